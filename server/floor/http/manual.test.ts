import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, afterEach, expect, test } from "vitest";
import { defaultClass } from "../../../shared/cross/model/option-class.ts";
import { TICKET } from "../../../shared/cross/testing/pit.ts";
import { proposedSplitSchema } from "../../../shared/floor/proposed-split.ts";
import { closeAll, serve, testStore } from "../../testing/in-process.ts";
import { cleanUp, scratchFolder, sqliteFloor } from "../../testing/outcry.ts";

afterEach(closeAll);
afterAll(cleanUp);

const run = promisify(execFile);
const MANUAL = readFileSync("docs/api.md", "utf8");
const [, SCRIPT, PRINTED] = /```js\n(.*?)```\s+It prints `(.*?)`/s.exec(MANUAL);

/** Runs the script on a floor where `root` has a DPM of its own. */
async function runScript(root) {
  const { ADMIN } = await serve(await testStore(sqliteFloor()), {});
  await ADMIN.call("PUT", "classes", { ...defaultClass(root), roster: [{ badge: "LED", role: "dpm", usualSize: 50 }] });
  const { token } = (await ADMIN.call("POST", "invitations", { badge: "BRK", role: "broker" })).body;
  const file = join(scratchFolder(), "cross.mjs");
  writeFileSync(file, SCRIPT);
  const output = await run(process.execPath, [file, `${ADMIN.address}#/join/${token}`]).catch((error) => error);
  return { ...output, tickets: JSON.stringify((await ADMIN.call("GET", "search")).body) };
}

test("the manual's script runs a whole cross, on a floor with its own DPM", async () => {
  const { stdout, tickets } = await runScript("XYZ");
  expect(stdout.trim()).toBe(PRINTED);
  expect(tickets).toContain('"phase":"executed"');
});

test("the manual's script cancels its ticket if a step is refused", async () => {
  const { code, stderr, tickets } = await runScript("ZTEST");
  expect([code, stderr]).toEqual([1, expect.stringContaining("LED is this class's DPM.")]);
  expect(tickets).toContain('"phase":"cancelled"');
});

test("the split's fields are in the manual, and its refusals name the commands to send", async () => {
  for (const field of Object.keys(proposedSplitSchema.shape)) expect(MANUAL).toContain(`\n| \`${field}\` `);
  const { BRK } = await serve(await testStore(sqliteFloor()));
  await BRK.run("x", { type: "stageTicket", ticket: TICKET }, { type: "requestMarket" });
  const message = expect.stringMatching(/phase is requested. Send establishMarket and proposeCross/);
  expect(await BRK.call("GET", "crosses/x/split")).toMatchObject({
    status: 409,
    body: { refusal: { code: "out-of-turn", message } },
  });
});

test("the operator's shell function gives a command the service's database", async () => {
  const folder = scratchFolder();
  const url = "postgres://db/floor?sslmode=verify-full&sslrootcert=ca.crt";
  writeFileSync(join(folder, "environment"), `DATABASE_URL='${url}'\n`);
  writeFileSync(join(folder, "main.js"), "console.log(process.env.DATABASE_URL, process.argv.slice(2).join())");
  const defined = /^outcry\(\) \{.*?^\}/ms
    .exec(readFileSync("docs/operating.md", "utf8"))[0]
    .replace("sudo -u outcry", "")
    .replace(/\/etc\/outcry|\/opt\/outcry\/dist\/node\/server/g, folder);
  expect((await run("sh", ["-c", `${defined}\noutcry backup 'a b'`])).stdout).toBe(`${url} backup,a b\n`);
});
