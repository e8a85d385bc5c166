import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { CIRCULAR_EXAMPLE } from "../../shared/allocation/cboe/examples.ts";
import { COMPLEX_EXAMPLES } from "../../shared/allocation/complex/examples.ts";
import { ISE_BOOK_EXAMPLES } from "../../shared/allocation/ise-book/examples.ts";
import { writeCaseFile } from "../../shared/cross/record/case-file.ts";
import { disputed } from "../../shared/cross/testing/disputed.ts";
import { SAMPLE } from "../../shared/review/audit/sample.ts";
import { sqliteFloor } from "../testing/outcry.ts";
import { program } from "./program.ts";

const MAIN = "dist/node/server/main.js";
/** A backup is refused where there is no floor, so each starts from one that has been made. */
function environment([command]) {
  const env = { ...process.env, ...sqliteFloor() };
  if (command === "backup") spawnSync(process.execPath, [MAIN, "admin-link"], { env });
  return env;
}

function outcry(words, input = "", nodeFlags = []) {
  return spawnSync(process.execPath, [...nodeFlags, MAIN, ...words], {
    input,
    encoding: "utf8",
    env: environment(words),
  });
}

/** Runs the command with nobody reading one of its streams, and gives what it wrote to the other. */
async function withClosed(stream, words, input = "") {
  const child = spawn(process.execPath, [MAIN, ...words], { env: environment(words) });
  child[stream].destroy();
  child.stdin.end(input);
  const [other, [status]] = await Promise.all([
    text(stream === "stdout" ? child.stderr : child.stdout),
    once(child, "exit"),
  ]);
  return { status, other };
}

const GOOD = JSON.stringify(CIRCULAR_EXAMPLE);
const BARRED = JSON.stringify({ ...CIRCULAR_EXAMPLE, price: "6" });
const EMPTY_BACKUP = '{"format":"outcry-floor-backup","version":1,"madeAt":0}\n{"kind":"end","count":0}\n';

test("--version and --help answer on standard output", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(outcry(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(outcry(["--help"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: outcry /), stderr: "" });
  expect(outcry(["serve", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--port") });
});

test.each([
  [[], "Usage: outcry "],
  [["alocate"], "Did you mean allocate?"],
  [["allocate", "--jsno"], "unknown option"],
  [["backup"], "missing required argument"],
])("the command line %j exits 2, and says why on standard error", (words, why) => {
  expect(outcry(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(why) });
});

test("the manual has a row for every command, with each of its flags", () => {
  const rows = readFileSync("docs/command.md", "utf8").split("\n");
  for (const command of program.commands) {
    const row = rows.filter((line) => line.startsWith(`| \`outcry ${command.name()} `)).join();
    expect(row, command.name()).not.toBe("");
    for (const { long } of command.options) expect(row).toContain(long);
  }
});

test("--version loads no command's code, and allocate loads no other's", () => {
  // The bundler heads each module in a file with its path, in a comment.
  const hooks = `import { writeSync } from "node:fs";
    export async function load(url, context, next) {
      const loaded = await next(url, context);
      writeSync(2, [url, ...(String(loaded.source).match(/^[/]{2}.+[.][jt]s$/gm) ?? []), ""].join("\\n"));
      return loaded;
    }`;
  const asModule = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
  const tracing = ["--import", asModule(`(await import("node:module")).register(${JSON.stringify(asModule(hooks))})`)];
  expect(outcry(["--version"], "", tracing).stderr).not.toMatch(/shared\/allocation|zod|kysely/);
  const loaded = outcry(["allocate"], GOOD, tracing).stderr;
  expect(loaded).toContain("shared/allocation/allocate.ts");
  expect(loaded).not.toMatch(/training\/drills|papaparse|kysely|fastify/);
});

test.each([
  [["--help"], ""],
  [["allocate"], GOOD],
  [["complex"], JSON.stringify(COMPLEX_EXAMPLES[1].situation)],
  [["small-orders"], JSON.stringify(ISE_BOOK_EXAMPLES.map(({ situation }) => situation))],
  [["drills", "--count", "100000"], ""],
  [["audit"], SAMPLE.replace(/^T-10[23].*\n/gm, "")],
  [["verify", "-"], writeCaseFile((await disputed()).record)],
  [["serve", "--port", "0", "--log-level", "warn"], ""],
  [["backup", "-"], ""],
  [["restore", "-"], EMPTY_BACKUP],
  [["admin-link"], ""],
])("%j ends quietly when its reader has gone", async (words, input) => {
  expect(await withClosed("stdout", words, input)).toEqual({ status: 0, other: "" });
});

test("a closed pipe stops the work: a refusal later in the file is never reached", async () => {
  expect(await withClosed("stdout", ["allocate"], `${GOOD}\n${BARRED}`)).toEqual({ status: 0, other: "" });
});

test("a closed standard error does not change the exit code", async () => {
  expect(await withClosed("stderr", ["allocate", "nowhere.json"])).toEqual({ status: 2, other: "" });
});

test("restore reads what backup writes, through a pipe", () => {
  expect(outcry(["restore", "-"], outcry(["backup", "-"]).stdout)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Crosses: 0."),
  });
});
