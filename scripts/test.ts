import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { constants, setPriority, tmpdir } from "node:os";
import { join } from "node:path";
import { findTestBrowser } from "./chromium.ts";
import { findPgBouncer, findPostgres } from "./postgres.ts";
import { hasWebKit } from "./webkit.ts";

type Count = { passed: number; failed: number };
type VitestReport = { numPassedTests: number; numFailedTests: number };
type PlaywrightReport = { stats: { expected: number; unexpected: number; flaky: number } };

type Suite = { count: () => Count; env?: NodeJS.ProcessEnv };

const reports = mkdtempSync(join(tmpdir(), "outcry-test-"));
const total: Count = { passed: 0, failed: 0 };
const outcomes: string[] = [];

/** A stage that fails without a failing test, as the linter does, counts as one failure. */
async function record(command: string, child: ChildProcess, count?: () => Count): Promise<void> {
  const started = performance.now();
  const [status] = await once(child, "close");
  const seconds = Math.round((performance.now() - started) / 1000);
  outcomes.push(`${status === 0 ? "ok    " : "FAILED"} ${command.split(" --")[0]} (${seconds} s)`);

  const { passed, failed } = count?.() ?? { passed: 0, failed: 0 };
  total.passed += passed;
  total.failed += status === 0 ? failed : Math.max(failed, 1);
}

function run(command: string, suite?: Suite): Promise<void> {
  console.log(`\n> ${command}`);
  const child = spawn(command, { shell: true, stdio: "inherit", env: { ...process.env, ...suite?.env } });
  return record(command, child, suite?.count);
}

/** Runs a check in the processor time that the other stages leave over, and gives what it printed. */
async function runInBackground(command: string): Promise<string> {
  const child = spawn(command, { shell: true });
  if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data: Buffer) => output.push(data));
  await record(command, child);
  return `\n> ${command}\n${Buffer.concat(output)}`;
}

function fromReport<Report>(file: string, read: (report: Report) => Count): () => Count {
  return () => (existsSync(file) ? read(JSON.parse(readFileSync(file, "utf8"))) : { passed: 0, failed: 1 });
}

const unit = join(reports, "unit.json");
const browser = join(reports, "browser.json");

const checks = ["biome check --error-on-warnings", "tsc", "knip --no-progress"].map(runInBackground);
await run("node scripts/ready.mjs --built");

// The suites reach only loopback. Reading extra root certificates would add a tenth of a second to each start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;

// Each suite keeps two cores busy by itself. Run together, they take longer than one after the other.
await run(`vitest run --reporter=default --reporter=json --outputFile.json="${unit}"`, {
  count: fromReport<VitestReport>(unit, (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests })),
});
await run("playwright test -c e2e --reporter=list,json", {
  count: fromReport<PlaywrightReport>(browser, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
  })),
  env: { OUTCRY_CHROMIUM: findTestBrowser(), PLAYWRIGHT_JSON_OUTPUT_FILE: browser },
});
process.stdout.write((await Promise.all(checks)).join(""));

rmSync(reports, { recursive: true });
console.log(`\n${outcomes.join("\n")}`);

/** CI installs everything, so there a test that could not run is a failure. */
function missing(what: string): void {
  console.log(`\nNOT RUN: ${what}`);
  if (process.env.OUTCRY_TEST_ALL) total.failed += 1;
}
if (!findPostgres()) missing("the PostgreSQL tests. There is no PostgreSQL to use: install it, or put initdb on PATH.");
if (!findPgBouncer()) missing("the PgBouncer tests. They need pgbouncer on PATH, and PostgreSQL.");
if (!hasWebKit()) missing("the WebKit test. It needs Debian's webkit2gtk-driver, xvfb and xauth.");

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 ? 0 : 1;
