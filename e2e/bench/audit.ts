import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { allocateCboe } from "../../shared/allocation/cboe/rulebook.ts";
import { SAMPLE } from "../../shared/review/audit/sample.ts";

type Run = { time: number; megabytes: number };
type Figure = { work: string; against: string; time: number; baseline: number; goal: number; unit?: string };

const ROUNDS = 5;
const ROLES = { customer: "Customer", dpm: "DPM", "market-maker": "Market Maker" };

/** No two are alike. In one of every twenty the firm takes its share before the book. */
function rowsOfCross(index: number): string[] {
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
  const beforeBook = Math.floor((quantity * (index % 7 === 0 ? 2 : 1)) / 5);
  const taken = index % 20 === 0 ? Math.max(0, Math.min(beforeBook - due.totals.firm, due.totals.crowd)) : 0;
  const filled = [due.totals.customer, due.totals.dpm, due.totals.crowd - taken];
  const date = new Date(Date.UTC(2026, 0, 1 + Math.floor(index / 400))).toISOString().slice(0, 10);
  const symbol = `XYZ270115${index % 3 ? "C" : "P"}${String(1000 * (20 + (index % 211))).padStart(8, "0")}`;
  const facts = [`T-${index}`, date, symbol, side, quantity, "Facilitation", market.bid, market.offer, price];
  return [
    [...facts, "FRM", "Firm", price, quantity, due.totals.firm + taken].join(),
    ...interest.map((row, place) => [...facts, row.id, ROLES[row.role], price, row.size, filled[place]].join()),
  ];
}

function fileOfCrosses(count: number): string {
  return [SAMPLE.split("\n")[0], ...Array.from({ length: count }, (_, index) => rowsOfCross(index)).flat()].join("\n");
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
const auditing = (file: string): Run =>
  timed(
    'import { auditFile } from "./dist/node/shared/review/audit/audit.js"',
    `const { counts } = (await auditFile(bytes)).value.summary;
    if (counts.unreadable + counts.barred > 0 || counts.differs === 0) throw new Error(JSON.stringify(counts))`,
    file,
  );

export function auditSpeed(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "outcry-"));
  try {
    const [large, small] = [join(folder, "large.csv"), join(folder, "small.csv")];
    writeFileSync(large, fileOfCrosses(100_000));
    writeFileSync(small, fileOfCrosses(10_000));
    const rounds = Array.from({ length: ROUNDS }, () => ({
      large: auditing(large),
      parse: parsing(large),
      small: auditing(small),
    }));
    const median = (kind: "large" | "parse" | "small"): number =>
      rounds.map((round) => round[kind].time).sort((a, b) => a - b)[Math.floor(ROUNDS / 2)] ?? Number.NaN;
    const [work, time] = ["audit, 100,000 crosses, CPU time", median("large")];
    const peak = Math.max(...rounds.map((round) => round.large.megabytes));
    return [
      { work, against: "papaparse alone", time, baseline: median("parse"), goal: 4 },
      { work, against: "10,000 crosses", time, baseline: median("small"), goal: 12 },
      { work: "audit, 100,000 crosses, peak memory", against: "1 GB", time: peak, baseline: 1000, goal: 1, unit: "MB" },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
