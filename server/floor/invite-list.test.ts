import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { inviteFrom } from "../command/floor/invite.ts";
import { Device } from "../testing/device.ts";
import { closeAll, serve, testStore } from "../testing/in-process.ts";
import { cleanUp, scratchFolder, sqliteFloor } from "../testing/outcry.ts";

afterEach(closeAll);
afterAll(cleanUp);

async function floorWith(roles = {}) {
  const floor = sqliteFloor();
  const store = await testStore(floor);
  const { ADMIN } = await serve(store, roles);
  const get = async (path) => (await ADMIN.call("GET", path)).body;
  return {
    floor,
    store,
    ADMIN,
    get,
    send: async (people, more) => (await ADMIN.call("POST", "people", { people, ...more })).body,
    placesOf: async (badge) =>
      (await get("classes")).flatMap(({ root, roster }) =>
        roster.filter((member) => member.badge === badge).map(({ usualSize }) => `${root} ${usualSize}`),
      ),
    state: async () => [await get("people"), await get("classes"), await get("history")],
  };
}

const STU = { badge: "STU", name: "<b>=West</b>", role: "market-maker", classes: ["XYZ", "SPY"], usualSize: 250 };
const LIST = [STU, { badge: "BRK", role: "broker" }];

test("a list is previewed, done whole, and changes nothing the second time", async () => {
  const { ADMIN, send, get, state, placesOf, store } = await floorWith();
  const allow = ["addClasses"];
  const before = await state();
  expect((await send(LIST)).refusal.message).toBe("Nothing was changed. Row 1: There is no class SPY.");
  const preview = await send(LIST, { allow, dryRun: true });
  expect(preview.rows[0].changes).toEqual(["Invited", "Adds class SPY", "Joins XYZ and SPY at size 250"]);
  expect(preview.newClasses).toEqual(["SPY"]);
  expect(await state()).toEqual(before);

  const { rows, invitations } = await send(LIST, { allow, days: 3 });
  expect(rows).toEqual(preview.rows);
  expect(invitations).toMatchObject([{ name: STU.name, expiresAt: store.now() + 3 * 86_400_000 }, { badge: "BRK" }]);
  expect(await placesOf("STU")).toEqual(["SPY 250", "XYZ 250"]);
  expect(await get("people")).toContainEqual(expect.objectContaining({ badge: "STU", name: STU.name }));
  await new Device(ADMIN.address).join(invitations[0].token);

  const after = await state();
  expect((await send(LIST, { allow })).invitations).toEqual([]);
  expect(await state()).toEqual(after);

  const [fresh, ...others] = (await send(LIST, { allow: ["newCodes"] })).invitations;
  const joins = async ({ token }) => (await new Device(ADMIN.address).call("POST", "join", { token })).status;
  expect([fresh.badge, others, await joins(invitations[1]), await joins(fresh)]).toEqual(["BRK", [], 409, 200]);
});

test("an old list does not let a revoked badge back in unless it is told to", async () => {
  const { ADMIN, send, placesOf } = await floorWith({ STU: "broker" });
  await ADMIN.call("DELETE", "people/STU");
  const list = [{ ...STU, classes: ["*"] }];
  expect(await send(list)).toMatchObject({ invitations: [], relevant: ["readmit"] });
  expect(await placesOf("STU")).toEqual([]);
  expect((await send(list, { allow: ["readmit"] })).invitations).toMatchObject([{ badge: "STU", classes: ["XYZ"] }]);
});

test("a list renames someone who has joined only if it is told to", async () => {
  const { ADMIN, send, get } = await floorWith({ BRK: "broker" });
  const named = (name) => ["BRK", "BRX"].map((badge) => ({ badge, role: "broker", name }));
  const names = async () => (await get("people")).slice(1).map(({ name }) => name);
  await send(named("North"));
  const { rows, relevant } = await send(named("South"), { dryRun: true });
  expect(rows.map(({ problem }) => problem)).toEqual([
    expect.stringMatching(/^BRK is the badge of “North”/),
    undefined,
  ]);
  expect(relevant).toContain("rename");
  await send(named("South"));
  expect(await names()).toEqual(["North", "North"]);
  await send(named("South"), { allow: ["rename"] });
  expect(await names()).toEqual(["South", "South"]);
  await ADMIN.call("DELETE", "people/BRK");
  expect((await send(named("East"), { allow: ["readmit"] })).refusal.message).toContain("badge of “South”");
});

test("a list's invitations are logged, and a revoked badge is listed until it is invited again", async () => {
  const { ADMIN, send, get, store } = await floorWith();
  const said = vi.spyOn(console, "error").mockImplementation(() => undefined);
  await send(LIST, { allow: ["addClasses"], dryRun: true });
  await send(LIST, { allow: ["addClasses"] });
  expect(said.mock.calls.map(([line]) => JSON.parse(line).msg)).toEqual([
    "STU (market-maker) was invited from a list",
    "BRK (broker) was invited from a list",
  ]);
  said.mockRestore();
  await ADMIN.call("DELETE", "people/STU");
  expect(await get("revoked")).toEqual([{ badge: "STU", role: STU.role, name: STU.name, endedAt: store.now() }]);
  await send(LIST, { allow: ["readmit"] });
  expect(await get("revoked")).toEqual([]);
});

test("rows are judged against the floor and each other", async () => {
  const { send } = await floorWith({ BRK: "broker" });
  const dpm = (badge) => ({ badge, role: "dpm", classes: ["XYZ"] });
  const list = [
    { badge: "BRK", role: "official" },
    { badge: "ADMIN" },
    { badge: "NEW" },
    dpm("ONE"),
    dpm("TWO"),
    { badge: "ONE", role: "broker" },
  ];
  const problems = async (allow) => (await send(list, { allow, dryRun: true })).rows.map(({ problem }) => problem);
  expect(await problems(["replaceDpms"])).toEqual([
    "BRK is already a broker. A badge has one role.",
    "ADMIN is already the administrator. A badge has one role.",
    "NEW has no role. Give broker, market maker, DPM or official.",
    undefined,
    "A class has one DPM, and row 4 gives XYZ to ONE.",
    "ONE is also in row 4, with another role. A badge has one role.",
  ]);
  expect((await problems([]))[3]).toBe("A class has one DPM, and XYZ's is DPM.");
  const crowd = Array.from({ length: 96 }, (_, index) => ({ badge: `M${index}`, classes: ["XYZ"] }));
  expect((await send(crowd)).refusal.message).toBe(
    "Nothing was changed. Row 96: XYZ's roster is full, at 100 members.",
  );
});

test("a member joins and leaves many classes at once, or not at all", async () => {
  const { ADMIN, send, placesOf } = await floorWith();
  await send([STU, { ...STU, badge: "VWX", classes: ["QRS", "IBM"] }], { allow: ["addClasses"] });
  const change = async (more) => (await ADMIN.call("PUT", "people", { badge: "STU", ...more })).status;
  expect(await change({ join: ["QRS", "NOPE"], leave: ["XYZ"] })).toBe(400);
  expect(await placesOf("STU")).toEqual(["SPY 250", "XYZ 250"]);
  expect(await change({ join: ["QRS", "IBM"], leave: ["XYZ"], usualSize: 40 })).toBe(200);
  expect(await placesOf("STU")).toEqual(["IBM 40", "QRS 40", "SPY 250"]);
});

test("the command writes a sheet beside a running server, and never makes a floor or loses a code", async () => {
  const { floor, get } = await floorWith();
  const said = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const folder = scratchFolder();
  const [list, sheet, typo] = ["list.csv", "sheet.html", "typo"].map((name) => join(folder, name));
  writeFileSync(list, "STU,<b>West</b>,MM,XYZ,250\n");
  const run = (flags, where = floor) =>
    inviteFrom(list, where, { publicUrl: new URL("https://pit.example/"), ...flags });

  await expect(run({}, { OUTCRY_DATA: typo })).rejects.toThrow("there is no floor there");
  expect(existsSync(typo)).toBe(false);
  expect((await run({ sheet: list })).refusal.message).toMatch(/^Nothing was changed. Cannot write .* it exists/);
  expect(await get("people")).toHaveLength(1);

  await run({ dryRun: true, publicUrl: new URL("http://127.0.0.1/") });
  expect(said.mock.lastCall[0]).toMatch(/^Any links would work only on this computer/);

  const [line] = (await run({ sheet })).value;
  expect(line).toMatch(/^STU https:\/\/pit.example\/#\/join\/[\w-]{43}$/);
  expect((await run({ sheet })).value).toEqual([]);
  expect(readFileSync(sheet, "utf8")).toContain(line.slice(4));
  expect(readFileSync(sheet, "utf8")).toContain("&#60;b&#62;West");
  expect((await get("history")).entries[0].by).toEqual({ via: "command", command: "invite" });
  said.mockRestore();
});
