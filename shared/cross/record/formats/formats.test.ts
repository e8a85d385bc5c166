import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SAMPLE_CLASS } from "../../model/option-class.ts";
import { BROKER, OPENING, pit, propose, TICKET, TO_MARKET } from "../../testing/pit.ts";
import { readBackup, writeBackup } from "../backup.ts";
import { readCaseFile, writeCaseFile } from "../case-file.ts";
import { openRecord, sealOf } from "../record.ts";
import { readClass } from "./stored-class.ts";
import { classV1, entryV1 } from "./v1.ts";

async function executed(ticket) {
  const floor = await pit([...TO_MARKET, propose("5.25")], ticket);
  await floor.run(floor.execute());
  return floor;
}
const itemOf = ({ id, entries }) => ({ kind: "cross", id, number: 1, ...sealOf(entries), entries });
const backupOf = (...items) => writeBackup(items, OPENING).join("");

test("the frozen format imports nothing of ours", () => {
  const source = readFileSync(new URL("v1.ts", import.meta.url), "utf8");
  expect(source.match(/from ".*"/g)).toEqual(['from "zod/mini"']);
});

test("all that the first release could understand is still written in its format, with no key that it does not know", async () => {
  const floor = await executed();
  await floor.run({ type: "voidTrade", reason: "Wrong ticket" });
  for (const entry of floor.record.entries) expect(entryV1.safeParse(entry).error).toBeUndefined();
  expect(classV1.safeParse(SAMPLE_CLASS).success).toBe(true);
  expect(JSON.parse(writeCaseFile(floor.record)).version).toBe(1);
  expect(JSON.parse(backupOf(itemOf(floor.record))).version).toBe(1);
});

test("only an entry that needs format 2 has it, and its files say so", async () => {
  const floor = await executed({ contra: { ...TICKET.contra, kind: "customer" } });
  const fills = [{ id: "ABC", party: "crowd", quantity: 10, price: "5.25" }];
  await floor.run({ type: "reportTrade", price: "5.25", fills, contraFills: [], tradedAt: OPENING, reason: "Heard" });
  const { record } = floor;
  expect(record.entries.map(({ format }) => format)).toEqual([...Array(10).fill(1), 2]);
  expect(JSON.parse(writeCaseFile(record)).version).toBe(2);
  expect(readCaseFile(writeCaseFile(record)).value).toEqual(record);
  expect(JSON.parse(backupOf(itemOf(record))).version).toBe(2);
  expect(readBackup(backupOf(itemOf(record))).value.records).toEqual([record]);
  const mislabelled = record.entries.with(10, { ...record.entries[10], format: 1 });
  expect(openRecord("x", mislabelled).refusal.message).toContain("Event 11 cannot be read");
});

test("data from a newer build is never called damaged", async () => {
  const { record } = await executed();
  const entries = record.entries.with(9, { ...record.entries[9], format: 3, event: { type: "Unheard" } });
  expect(openRecord("x", entries).refusal.code).toBe("newer");
  const newerClasses = [
    { ...SAMPLE_CLASS, unheard: 1 },
    { ...SAMPLE_CLASS, settings: { ...SAMPLE_CLASS.settings, unheard: 1 } },
    { ...SAMPLE_CLASS, format: 9, roster: "changed" },
  ];
  for (const optionClass of newerClasses) expect(readClass(optionClass).refusal.code).toBe("newer");
  expect(readClass({ ...SAMPLE_CLASS, multiplier: -1 }).refusal.code).toBe("invalid");
  const items = [
    itemOf({ id: "x", entries }),
    { kind: "class", optionClass: newerClasses[0] },
    { kind: "progress", row: { format: 9 } },
  ];
  for (const item of items) expect(readBackup(backupOf(item)).refusal.message).toContain("from a newer Outcry");
});

test.each([
  ["a name too long to read back", { actor: { ...BROKER, name: "B".repeat(41) } }, OPENING, "actor.name"],
  ["a role that no record has", { actor: { role: "clerk", name: "" } }, OPENING, "actor.role"],
  ["a clock between milliseconds", {}, OPENING + 0.5, "at"],
  ["a deadline past the last instant", {}, 4_102_444_799_000, "event.deadline"],
])("%s is refused, not acknowledged", async (_, submission, now, field) => {
  const floor = await pit(TO_MARKET.slice(0, -1));
  const before = floor.record;
  floor.now = now;
  const command = { type: "establishMarket" };
  const answer = await floor.store.submit({ id: "late", cross: "x", actor: BROKER, command, ...submission });
  expect(answer.refusal.message).toContain(`This cannot be recorded: ${field} `);
  expect((await floor.store.load("x")).value).toEqual(before);
});

test("a ticket whose id could not be read back is not staged", async () => {
  const { store } = await pit();
  const cross = "x".repeat(65);
  const answer = await store.submit({
    id: "s",
    cross,
    actor: BROKER,
    command: { type: "stageTicket", ticket: TICKET },
  });
  expect(answer.refusal.message).toContain("cross must be at most 64");
  expect((await store.load(cross)).refusal.code).toBe("not-found");
});
