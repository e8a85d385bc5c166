import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findTestBrowser } from "./chromium.ts";
import { findPgBouncer, findPostgres } from "./postgres.ts";
import { hasWebKit } from "./webkit.ts";

type Count = { passed: number; failed: number };
type VitestReport = { numPassedTests: number; numFailedTests: number };
type PlaywrightReport = { stats: { expected: number; unexpected: number; flaky: number } };

type Stage = {
  command: string;
  count?: () => Count;
  env?: NodeJS.ProcessEnv;
  /** Stages run side by side, so only one prints as it goes. The others print all at once when they end. */
  isLive?: boolean;
};

const reports = mkdtempSync(join(tmpdir(), "outcry-test-"));
const total: Count = { passed: 0, failed: 0 };
const outcomes: string[] = [];

/** A stage that fails without a failing test, as the linter does, counts as one failure. */
async function run({ command, count, env, isLive }: Stage): Promise<void> {
  const started = performance.now();
  const output: Buffer[] = [];
  if (isLive) console.log(`\n> ${command}`);
  const child = spawn(command, { shell: true, stdio: isLive ? "inherit" : "pipe", env: { ...process.env, ...env } });
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (data: Buffer) => output.push(data));
  const [status] = await once(child, "close");
  const seconds = Math.round((performance.now() - started) / 1000);
  if (!isLive) process.stdout.write(`\n> ${command}\n${Buffer.concat(output)}`);
  outcomes.push(`${status === 0 ? "ok    " : "FAILED"} ${command.split(" --")[0]} (${seconds} s)`);

  const { passed, failed } = count?.() ?? { passed: 0, failed: 0 };
  total.passed += passed;
  total.failed += status === 0 ? failed : Math.max(failed, 1);
}

function fromReport<Report>(file: string, read: (report: Report) => Count): () => Count {
  return () => (existsSync(file) ? read(JSON.parse(readFileSync(file, "utf8"))) : { passed: 0, failed: 1 });
}

const unit = join(reports, "unit.json");
const browser = join(reports, "browser.json");

await Promise.all([
  run({ command: "node scripts/ready.mjs --built", isLive: true }),
  run({ command: "biome check --error-on-warnings" }),
  run({ command: "tsc" }),
  run({ command: "knip --no-progress" }),
]);

// The suites reach only loopback. Reading extra root certificates would add a tenth of a second to each start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;

// Each suite keeps two cores busy by itself. Run together, they take longer than one after the other.
await run({
  command: `vitest run --reporter=default --reporter=json --outputFile.json="${unit}"`,
  count: fromReport<VitestReport>(unit, (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests })),
  isLive: true,
});
await run({
  command: "playwright test -c e2e --reporter=list,json",
  count: fromReport<PlaywrightReport>(browser, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
  })),
  env: { OUTCRY_CHROMIUM: findTestBrowser(), PLAYWRIGHT_JSON_OUTPUT_FILE: browser },
  isLive: true,
});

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
