import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { SAMPLE } from "../../shared/review/audit/sample.ts";

function audit(words, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/node/server/main.js", "audit", ...words], {
    input,
    encoding: "utf8",
  });
  return {
    status,
    stdout,
    stderr,
    verdicts: () =>
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).verdict),
  };
}

test("audit --json prints a line for each cross, and exits 1 unless all match", () => {
  const run = audit(["--json"], SAMPLE);
  expect([run.status, run.verdicts()]).toEqual([1, ["matches", "differs", "barred"]]);
  expect(audit([], SAMPLE).stdout).toContain("JKL  due 540  got 520  20 short ($5,000)");
});

test("a title and empty rows change no line of the output", () => {
  expect(audit(["--json"], `Fills\n\n${SAMPLE.replaceAll("\n", "\n\n")}`).stdout).toBe(
    audit(["--json"], SAMPLE).stdout,
  );
});

test("audit takes class settings and a column's name", () => {
  const folder = mkdtempSync(join(tmpdir(), "outcry-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "classes.json"), '{"XYZ":{"eligibleSize":50}}');
  const file = SAMPLE.replace(/^T-102.*\n/gm, "").replace("Filled", "Done");
  const run = audit(["--json", "--settings", join(folder, "classes.json"), "--column", "Filled=Done"], file);
  expect([run.status, run.verdicts()]).toEqual([0, ["matches", "matches"]]);
});

test("audit exits 2 when the file cannot be read", () => {
  expect(audit(["absent.csv"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("no such file"),
  });
  expect(audit([], SAMPLE.replace("Filled", "Done"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--column"),
  });
});

test("audit tells of rows passed over on standard error, and still exits 0", () => {
  const run = audit(["--json"], `${SAMPLE.replace(/^T-10[23].*\n/gm, "")}Total,1000`);
  expect([run.status, run.verdicts()]).toEqual([0, ["matches"]]);
  expect(run.stderr).toContain("Note: 1 row that holds no fill was passed over: row 6");
});
