import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { allocate } from "../shared/allocation/allocate.ts";
import { CIRCULAR_EXAMPLE } from "../shared/allocation/cboe/examples.ts";
import { COMPLEX_EXAMPLES } from "../shared/allocation/complex/examples.ts";
import { expectationOf } from "../shared/allocation/expectation.ts";
import { ISE_BOOK_EXAMPLES } from "../shared/allocation/ise-book/examples.ts";
import { writeCaseFile } from "../shared/cross/record/case-file.ts";
import { disputed } from "../shared/cross/testing/disputed.ts";

function outcry(words, input = "") {
  return spawnSync(process.execPath, ["dist/node/server/main.js", ...words], { input, encoding: "utf8" });
}

const GOOD = JSON.stringify(CIRCULAR_EXAMPLE);
const BARRED = JSON.stringify({ ...CIRCULAR_EXAMPLE, price: "6" });
const ANSWER = `${JSON.stringify(allocate(CIRCULAR_EXAMPLE))}\n`;

test.each([
  ["one case", JSON.stringify(CIRCULAR_EXAMPLE, null, 2), 1],
  ["an array", `[${GOOD},${GOOD}]`, 2],
  ["JSON Lines from Windows", `\ufeff${GOOD}\r\n\r\n${GOOD}\r\n`, 2],
  ["UTF-16", Buffer.from(`\ufeff${GOOD}`, "utf16le"), 1],
])("allocate --json reads %s", (_, input, count) => {
  expect(outcry(["allocate", "--json", "-"], input)).toMatchObject({ status: 0, stdout: ANSWER.repeat(count) });
});

test("a refusal exits 1, and the other cases are still answered", () => {
  const { status, stdout } = outcry(["allocate", "--json"], `${BARRED}\n${GOOD}`);
  expect([
    status,
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).ok),
  ]).toEqual([1, [false, true]]);
});

test.each([
  [["nowhere.json"], "", "there is no such file"],
  [["-"], "", "it is empty"],
  [["-"], `${GOOD}\n{oops`, "line 2 is not JSON"],
])("an unreadable file exits 2 and names the cause (%#)", (words, input, cause) => {
  expect(outcry(["allocate", ...words], input)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test("the table gives each reason, and users' text cannot steer the terminal", () => {
  const { stdout } = outcry(["allocate"], JSON.stringify({ ...CIRCULAR_EXAMPLE, name: "\u001b[2J" }));
  expect(stdout).toMatch(/contra +160 +5 1\/4 +20% of the 800 left/);
  expect(stdout).toContain("House rule: time order");
  expect(stdout).not.toContain("\u001b");
});

test("the package exports allocate and the three readers", () => {
  const script = 'console.log(Object.keys(await import("outcry")).join())';
  expect(spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" }).stdout).toBe(
    "allocate,parseOrder,parsePrice,parseSeries\n",
  );
});

test("complex answers as JSON and as a table", () => {
  const input = JSON.stringify(COMPLEX_EXAMPLES[1].situation);
  expect(JSON.parse(outcry(["complex", "--json"], input).stdout)).toMatchObject({
    ok: true,
    strategy: "spread",
    priority: false,
    legPrices: ["5", "3.2"],
  });
  expect(outcry(["complex"], input).stdout).toContain("It has priority at 1.85.");
});

test("small-orders reports on a list of cases", () => {
  const { stdout } = outcry(["small-orders"], JSON.stringify(ISE_BOOK_EXAMPLES.map(({ situation }) => situation)));
  expect(stdout).toContain("took 3 of 105 contracts: 2.9%");
});

test("drills repeat from a seed, and allocate agrees with each one's expect", () => {
  const { stdout } = outcry(["drills", "--json", "--seed", "9", "--count", "40"]);
  expect(outcry(["drills", "--json", "--seed", "9", "--count", "5"]).stdout).toBe(
    `${stdout.split("\n").slice(0, 5).join("\n")}\n`,
  );
  const lines = (text) =>
    text
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  expect(lines(outcry(["allocate", "--json"], stdout).stdout).map(expectationOf)).toEqual(
    lines(stdout).map((drill) => drill.expect),
  );
  expect(outcry(["drills", "--count", "0"])).toMatchObject({ status: 2, stderr: expect.stringContaining("too small") });
});

test("verify tells an intact case file from an edited one, and from something else", async () => {
  const file = writeCaseFile((await disputed()).record);
  const answers = [file, file.replace("owed 180", "owed 280"), GOOD].map((text) => outcry(["verify", "-"], text));
  expect(answers.map(({ status }) => status)).toEqual([0, 1, 2]);
  expect(answers[1].stdout).toBe("Not intact: Event 11 was changed after it was recorded.\n");
});
