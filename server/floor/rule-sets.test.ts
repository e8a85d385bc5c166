import { afterAll, expect, test } from "vitest";
import { ruleSetName } from "../../shared/allocation/cboe/rule-set.ts";
import { fixture } from "../../shared/base/testing/fixture.ts";
import { defaultClass, SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { TICKET, TO_MARKET } from "../../shared/cross/testing/pit.ts";
import { backupOf } from "../store/backup/backup.ts";
import { restore } from "../store/backup/restore.ts";
import { readRecord } from "../store/records.ts";
import { peopleOf } from "../testing/device.ts";
import { serveHere } from "../testing/in-process.ts";
import { cleanUp } from "../testing/outcry.ts";

afterAll(cleanUp);

const BACKUP = fixture("floor-backup-rule-sets.jsonl");

async function linesOf(store) {
  let backup = "";
  for await (const part of backupOf(store, JSON.parse(BACKUP.split("\n")[0]).madeAt)) backup += part;
  return backup.split("\n");
}

test("rule sets come back from a backup, and programs that know nothing of them go on working", async () => {
  const outcry = await serveHere();
  const { ADMIN, BRK } = await peopleOf(outcry, { BRK: "broker" });
  expect((await linesOf(outcry.store))[0]).toContain('"version":1');
  expect((await restore(outcry.store, BACKUP.split("\n"))).value).toMatchObject({ classes: 1, faults: [] });
  expect((await linesOf(outcry.store)).slice(0, 2)).toEqual(BACKUP.split("\n").slice(0, 2));

  const { defaultName } = (await BRK.call("GET", "rule-sets")).body;
  const nameAfter = async (device, saved) => ruleSetName((await device.call("PUT", "classes", saved)).body.settings);
  expect(await nameAfter(BRK, { ...SAMPLE_CLASS, root: "NEW" })).toBe(defaultName);
  const [, follower, existing] = (await ADMIN.call("GET", "classes")).body;
  expect([ruleSetName(follower.settings), existing]).toEqual([defaultName, SAMPLE_CLASS]);
  expect(await nameAfter(ADMIN, { ...follower, settings: { ...follower.settings, dpmRate: 5 } })).toBe("Own figures");
  expect((await BRK.call("PUT", "classes", defaultClass("NEW"))).status).toBe(403);
});

test("a feed's price reaches every root of its underlying, by whichever name it is posted", async () => {
  const outcry = await serveHere();
  const { BRK, FEED } = await peopleOf(outcry, { BRK: "broker", FEED: "feed" });
  const roots = ["BRKB", "XYZ", "XYZ1", "QRS"];
  for (const root of roots) {
    const ticket = { ...TICKET, legs: [{ ...TICKET.legs[0], symbol: `${root}270917C00080000` }] };
    await BRK.run(root, { type: "stageTicket", ticket }, ...TO_MARKET);
  }
  const prices = [
    { root: "BRK.B", price: "90" },
    { root: "XYZ1", price: "70" },
  ];
  expect((await FEED.call("POST", "prices", { prices })).status).toBe(200);
  const noted = await Promise.all(
    roots.map(async (id) => (await readRecord(outcry.store, id)).value.cross.underlying.price),
  );
  expect(noted).toEqual(["90", "70", "70", "80"]);
});
