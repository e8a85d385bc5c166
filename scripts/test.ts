import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findTestBrowser } from "./chromium.ts";
import { findPgBouncer, findPostgres } from "./postgres.ts";
import { hasWebKit } from "./webkit.ts";

type Count = { passed: number; failed: number };
type VitestReport = { numPassedTests: number; numFailedTests: number };
type PlaywrightReport = { stats: { expected: number; unexpected: number; flaky: number } };

const reports = mkdtempSync(join(tmpdir(), "outcry-test-"));
const total: Count = { passed: 0, failed: 0 };

/** A stage that fails without a failing test, as the linter does, counts as one failure. */
function stage(command: string, count?: () => Count, env: NodeJS.ProcessEnv = {}): void {
  console.log(`\n> ${command}`);
  const { status } = spawnSync(command, { shell: true, stdio: "inherit", env: { ...process.env, ...env } });
  const { passed, failed } = count?.() ?? { passed: 0, failed: 0 };
  total.passed += passed;
  total.failed += status === 0 ? failed : Math.max(failed, 1);
}

function fromReport<Report>(file: string, read: (report: Report) => Count): () => Count {
  return () => (existsSync(file) ? read(JSON.parse(readFileSync(file, "utf8"))) : { passed: 0, failed: 1 });
}

const unit = join(reports, "unit.json");
const browser = join(reports, "browser.json");

stage("biome check --error-on-warnings");
stage("tsc");
stage("node scripts/ready.mjs --built");
stage(
  `vitest run --reporter=default --reporter=json --outputFile.json="${unit}"`,
  fromReport<VitestReport>(unit, (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests })),
);
stage(
  "playwright test -c e2e --reporter=list,json",
  fromReport<PlaywrightReport>(browser, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
  })),
  { OUTCRY_CHROMIUM: findTestBrowser(), PLAYWRIGHT_JSON_OUTPUT_FILE: browser },
);

rmSync(reports, { recursive: true });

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
