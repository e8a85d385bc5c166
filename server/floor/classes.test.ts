import { afterAll, expect, test } from "vitest";
import { defaultClass, SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { quote, TICKET } from "../../shared/cross/testing/pit.ts";
import { backupOf } from "../store/backup/backup.ts";
import { restore } from "../store/backup/restore.ts";
import { findClass } from "../store/classes.ts";
import { onCross } from "../store/cross-store.ts";
import { Device, peopleOf } from "../testing/device.ts";
import { serveHere } from "../testing/in-process.ts";
import { cleanUp } from "../testing/outcry.ts";

afterAll(cleanUp);

const QRS = { ...TICKET, legs: [{ ...TICKET.legs[0], symbol: "QRS270917C00080000" }] };
const member = (badge) => ({ badge, role: "market-maker", usualSize: 100 });
const badgesOf = ({ roster }) => roster.map(({ badge }) => badge).join(" ");
const rostersAt = async (device) =>
  Object.fromEntries((await device.call("GET", "classes")).body.map((each) => [each.root, badgesOf(each)]));

test("a new floor's classes start empty, so nobody sees a request uninvited and a real DPM can be invited", async () => {
  const outcry = await serveHere();
  const admin = await new Device(outcry.address).join(outcry.invitation);
  const [broker, jkl] = [await admin.invite("BRK", "broker"), await admin.invite("JKL", "market-maker", [])];
  for (const [id, ticket] of Object.entries({ x: TICKET, q: QRS })) {
    await broker.run(id, { type: "stageTicket", ticket }, { type: "requestMarket" });
    expect((await jkl.send(id, quote("JKL", 300))).status).toBe(404);
  }
  expect([(await jkl.call("GET", "requests")).body, await rostersAt(admin)]).toEqual([[], { QRS: "", XYZ: "" }]);
  await admin.invite("VWX", "dpm", ["QRS", "XYZ"]);
  expect(await rostersAt(admin)).toEqual({ QRS: "VWX", XYZ: "VWX" });
  const asFirstReleased = await broker.call("PUT", "classes", { ...SAMPLE_CLASS, root: "NEW" });
  expect(asFirstReleased.body).toEqual({ ...SAMPLE_CLASS, root: "NEW", roster: [] });
});

test("a stored sample roster outlasts a restart and a move, and an invitation can replace its DPM", async () => {
  const outcry = await serveHere();
  const { ADMIN } = await peopleOf(outcry, {});
  expect(await findClass((await serveHere(outcry)).store, "XYZ")).toEqual(SAMPLE_CLASS);
  const { store: moved } = await serveHere();
  let backup = "";
  for await (const part of backupOf(outcry.store, 0)) backup += part;
  await restore(moved, backup.split("\n"));
  expect(await findClass(moved, "XYZ")).toEqual(SAMPLE_CLASS);

  const invite = (replaces) =>
    ADMIN.call("POST", "invitations", { badge: "VWX", role: "dpm", classes: ["XYZ"], replaces });
  expect((await invite(["ABC"])).body.refusal.message).toMatch(/^XYZ's DPM is DPM\./);
  expect((await invite(["DPM"])).status).toBe(200);
  expect(await rostersAt(ADMIN)).toEqual({ XYZ: "ABC JKL MNO PQR VWX" });
});

test("saving a class keeps a member invited since it was opened, for the administrator and for a broker", async () => {
  const { ADMIN, BRK } = await peopleOf(await serveHere(), { BRK: "broker" });
  const save = (device, changes) => device.call("PUT", "classes", { ...SAMPLE_CLASS, ...changes, base: SAMPLE_CLASS });
  await ADMIN.invite("STU", "market-maker");
  expect((await save(ADMIN, { marketLifeSeconds: 90 })).status).toBe(200);
  const { body } = await save(BRK, { roster: [...SAMPLE_CLASS.roster, member("VWX")] });
  expect([body.marketLifeSeconds, badgesOf(body)]).toEqual([90, "DPM ABC JKL MNO PQR STU VWX"]);
  expect((await save(BRK, { multiplier: 10 })).status).toBe(403);
  expect((await save(BRK, { roster: [] })).status).toBe(403);
  expect(await save(ADMIN, { marketLifeSeconds: 30 })).toMatchObject({
    status: 409,
    body: { refusal: { code: "class-changed" } },
  });
  expect((await ADMIN.call("GET", "classes")).body).toEqual([body]);
});

test("the default class that staging writes never replaces one made meanwhile", async () => {
  const outcry = await serveHere();
  await peopleOf(outcry, {});
  await onCross(outcry.store, "x", (transaction) => transaction.saveClass(defaultClass("XYZ")));
  expect(await findClass(outcry.store, "XYZ")).toEqual(SAMPLE_CLASS);
});

test("a class that a newer build saved is left as it is, asks for an update, and stops no other", async () => {
  const outcry = await serveHere();
  const { ADMIN, BRK } = await peopleOf(outcry, { BRK: "broker" });
  const row = { root: "QRS", settings: JSON.stringify({ ...defaultClass("QRS"), unheard: 1 }) };
  const { database } = outcry.store;
  await database.insertInto("classes").values(row).execute();
  expect(Object.keys(await rostersAt(ADMIN))).toEqual(["XYZ"]);
  const answers = [
    await BRK.send("q", { type: "stageTicket", ticket: QRS }),
    await ADMIN.call("PUT", "classes", defaultClass("QRS")),
  ];
  expect(answers.map(({ body }) => body.refusal.code)).toEqual(["newer", "newer"]);
  expect(await database.selectFrom("classes").selectAll().where("root", "=", "QRS").execute()).toEqual([row]);
});
