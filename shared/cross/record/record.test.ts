import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { canonical } from "../../base/canonical.ts";
import { SAMPLE_CLASS } from "../model/option-class.ts";
import { OPENING, pit, propose, TO_MARKET } from "../testing/pit.ts";
import { readBackup, writeBackup } from "./backup.ts";
import { entriesToAdd, openRecord, sealOf } from "./record.ts";

const floor = await pit([...TO_MARKET, propose("5.25")]);
await floor.run(floor.execute());
const { entries } = floor.record;

test("each hash is SHA-256 over the one before and the entry's canonical bytes", () => {
  expect(canonical({ b: [1, "é"], a: null, c: undefined })).toBe('{"a":null,"b":[1,"é"]}');
  const { hash, ...fields } = entries[1];
  expect(hash).toBe(
    createHash("sha256")
      .update(canonical([entries[0].hash, fields]))
      .digest("hex"),
  );
});

test.each([
  ["Event 4 was changed", (all) => all.with(3, { ...all[3], at: all[3].at + 1 })],
  ["Event 3 is out of order", (all) => all.with(2, all[3]).with(3, all[2])],
  ["Event 3 is missing", (all) => all.toSpliced(2, 1)],
  ["Event 2 cannot be read", (all) => all.with(1, { ...all[1], event: { type: "Unheard" } })],
  ["Event 1 was written by a newer Outcry", (all) => all.with(0, { ...all[0], format: 3 })],
  ["Event 10 is missing", (all) => all.slice(0, -1)],
])("damage is named: %s", (message, damage) => {
  expect(openRecord("x", damage(entries), sealOf(entries)).refusal.message).toContain(message);
});

test("histories continue or fork, and never merge", async () => {
  expect(entriesToAdd(entries.slice(0, 4), entries).value).toEqual(entries.slice(4));
  expect(entriesToAdd(entries, entries.slice(0, 4)).value).toEqual([]);
  const other = await pit([...TO_MARKET, propose("5.125")]);
  expect(entriesToAdd(entries, other.record.entries).refusal.message).toContain("at event 9");
});

describe("a backup", () => {
  const cross = { kind: "cross", id: "x", number: 1, ...sealOf(entries), entries };
  const text = writeBackup([cross, { kind: "class", optionClass: SAMPLE_CLASS }], OPENING).join("");
  const contents = (file) => {
    const { records, classes, setAside, missing } = readBackup(file).value;
    return [records.length, classes.length, setAside.map(({ name }) => name), missing];
  };

  test("reads back whole, however it is spaced", () => {
    expect(readBackup(text).value.records[0].cross).toEqual(floor.cross);
    expect(contents(JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n"))).toEqual([1, 1, [], 0]);
  });

  test("loses only what is damaged, and names it", () => {
    expect(contents(text.replace('"size":500', '"size":900'))).toEqual([0, 1, ["Ticket 1"], 0]);
    expect(contents(text.replace('"size":500', '"size"'))).toEqual([0, 1, ["Ticket 1"], 0]);
    expect(contents(text.slice(0, -30))).toEqual([1, 0, ["Class XYZ"], 0]);
    expect(contents(text.split("\n").slice(0, 2).join("\n"))).toEqual([1, 0, [], 1]);
    expect(contents(text.slice(5))).toEqual([1, 1, ["Item 1 of the backup"], 0]);
  });

  test.each([
    ["", "empty"],
    ["a,b\n1,2", "not an Outcry backup"],
    ["[]", "not an Outcry backup"],
    [text.replace('"version":1', '"version":3'), "newer Outcry"],
  ])("is refused when it is no backup that we can read (%#)", (file, message) =>
    expect(readBackup(file).refusal.message).toContain(message),
  );
});
