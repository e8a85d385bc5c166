import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { allocateCboe } from "../../shared/allocation/cboe/rulebook.ts";
import type { Totals } from "../../shared/allocation/outcome.ts";
import { SAMPLE } from "../../shared/review/audit/sample.ts";
import { compiled } from "./compiled.ts";

type Run = { time: number; megabytes: number };
type Figure = { work: string; against: string; time: number; baseline: number; goal: number; unit?: string };

const ROUNDS = 5;
const ROLES = { customer: "Customer", dpm: "DPM", "market-maker": "Market Maker" };

/** Contracts that go to the wrong party, out of the crowd's. */
function mistakeIn(kind: number, quantity: number, due: Totals, isBetween: boolean): { firm: number; dpm: number } {
  const beforeBook = Math.floor((quantity * (isBetween ? 2 : 1)) / 5) - due.firm;
  const doubled = isBetween ? -Math.ceil(due.firm / 2) : due.firm;
  const mistakes = [
    { firm: beforeBook, dpm: 0 },
    { firm: doubled, dpm: 0 },
    { firm: 0, dpm: -due.dpm },
    // No misreading explains these two, so every one that could has to be tried.
    { firm: Math.min(7, due.crowd), dpm: 0 },
    { firm: 3, dpm: -11 },
  ];
  const mistake = mistakes[kind % mistakes.length];
  return mistake.firm > due.crowd
    ? { firm: mistake.firm, dpm: -mistake.firm }
    : mistake.firm || mistake.dpm
      ? mistake
      : mistakes[4];
}

/** No two are alike. One of every `wrongEvery` is split wrongly, in one of five ways. */
function rowsOfCross(index: number, wrongEvery: number): string[] {
  const dollars = (cents: number): string => `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
  const low = 100 + 5 * (index % 397);
  const market = { bid: dollars(low), offer: dollars(low + 20) };
  const side = index % 2 ? "buy" : "sell";
  const price = index % 7 === 0 ? dollars(low + 10) : side === "buy" ? market.offer : market.bid;
  const quantity = 500 + (index % 2503);
  const interest = [
    { id: "BOOK", role: "customer", price, size: 10 + (index % 191) },
    { id: "DPM", role: "dpm", price, size: 300 + (index % 499) },
    { id: `M${index % 89}`, role: "market-maker", price, size: 1500 + (index % 997) },
  ] as const;
  const due = allocateCboe({
    rulebook: "cboe-2000",
    order: { side, quantity },
    contra: { kind: "facilitation" },
    market,
    price,
    interest,
  });
  if (!due.ok) throw new Error(due.refusal.message);
  const { firm, dpm } =
    index % wrongEvery === 0
      ? mistakeIn(index / wrongEvery, quantity, due.totals, index % 7 === 0)
      : { firm: 0, dpm: 0 };
  const filled = [due.totals.customer, due.totals.dpm + dpm, due.totals.crowd - firm - dpm];
  const date = new Date(Date.UTC(2026, 0, 1 + Math.floor(index / 400))).toISOString().slice(0, 10);
  const symbol = `XYZ270115${index % 3 ? "C" : "P"}${String(1000 * (20 + (index % 211))).padStart(8, "0")}`;
  const facts = [`T-${index}`, date, symbol, side, quantity, "Facilitation", market.bid, market.offer, price];
  return [
    [...facts, "FRM", "Firm", price, quantity, due.totals.firm + firm].join(),
    ...interest.map((row, place) => [...facts, row.id, ROLES[row.role], price, row.size, filled[place]].join()),
  ];
}

function fileOfCrosses(count: number, wrongEvery: number): string {
  const rows = Array.from({ length: count }, (_, index) => rowsOfCross(index, wrongEvery));
  return [SAMPLE.split("\n")[0], ...rows.flat()].join("\n");
}

/**
 * Each run has a process of its own, on the built code, so that no run pays for another's garbage.
 * Its time is processor time, the collector's threads included, which other work on the machine disturbs least.
 */
function timed(setup: string, work: string, file: string): Run {
  const script = `${setup}; import { readFileSync } from "node:fs";
    const bytes = readFileSync(process.argv[1]);
    const start = process.cpuUsage();
    ${work};
    const { user, system } = process.cpuUsage(start);
    console.log(JSON.stringify({ time: (user + system) / 1000, megabytes: process.resourceUsage().maxRSS / 1024 }));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script, file], { encoding: "utf8" }));
}

const parsing = (file: string): Run => timed('import Papa from "papaparse"', "Papa.parse(bytes.toString())", file);
const auditing = (file: string, wrong: number): Run =>
  timed(
    `import { auditFile } from "${compiled("shared/review/audit/audit.ts")}"`,
    `const { counts } = (await auditFile(bytes)).value.summary;
    if (counts.unreadable + counts.barred > 0 || counts.differs !== ${wrong}) throw new Error(JSON.stringify(counts))`,
    file,
  );

export function auditSpeed(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "outcry-"));
  try {
    const [large, wrong, small] = ["large", "wrong", "small"].map((name) => join(folder, `${name}.csv`));
    writeFileSync(large, fileOfCrosses(100_000, 10));
    writeFileSync(wrong, fileOfCrosses(100_000, 1));
    writeFileSync(small, fileOfCrosses(10_000, 10));
    const rounds = Array.from({ length: ROUNDS }, () => ({
      large: auditing(large, 10_000),
      wrong: auditing(wrong, 100_000),
      parse: parsing(large),
      small: auditing(small, 1000),
    }));
    const median = (kind: keyof (typeof rounds)[number]): number =>
      rounds.map((round) => round[kind].time).sort((a, b) => a - b)[Math.floor(ROUNDS / 2)] ?? Number.NaN;
    const tenth = { work: "audit, 100,000 crosses, a tenth wrong, CPU time", time: median("large") };
    const all = { work: "audit, 100,000 crosses, all wrong, CPU time", time: median("wrong") };
    const peak = Math.max(...rounds.map((round) => round.wrong.megabytes));
    return [
      { ...tenth, against: "papaparse alone", baseline: median("parse"), goal: 4 },
      { ...tenth, against: "10,000 crosses", baseline: median("small"), goal: 12 },
      { ...all, against: "papaparse alone", baseline: median("parse"), goal: 4 },
      { ...all, against: "a tenth wrong", baseline: tenth.time, goal: 1.5 },
      { work: "audit, all wrong, peak memory", against: "1 GB", time: peak, baseline: 1000, goal: 1, unit: "MB" },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
