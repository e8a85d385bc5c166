import { expect, test, vi } from "vitest";
import { refuse } from "../../shared/base/result.ts";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { Unreachable } from "../../shared/cross/store/cross-store.ts";
import { memoryStore } from "../../shared/cross/store/memory-store.ts";
import { saveClassChoice } from "./class-choice.ts";

const NICKELS = { root: "QRS", increments: "nickels", classes: [SAMPLE_CLASS] };
const messageFor = async (store, choice) => (await saveClassChoice(store, { ...NICKELS, ...choice }))?.refusal.message;
const incrementsIn = async (store) => (await store.listClasses()).map(({ settings }) => settings.increments);

test("a save that fails or is refused is named, and can be tried again", async () => {
  const store = memoryStore(Date.now);
  vi.spyOn(store, "saveClass")
    .mockRejectedValueOnce(new DOMException("", "QuotaExceededError"))
    .mockResolvedValueOnce(refuse("forbidden", "Not yours."));
  expect(await messageFor(store)).toMatch(/^QRS is not set to nickels, so nothing is staged. .*storage is full/);
  expect(await messageFor(store)).toBe("QRS is not set to nickels, so nothing is staged. Not yours.");
  expect([await messageFor(store), await incrementsIn(store)]).toEqual([undefined, ["nickels", "fractions"]]);
});

test("before the classes are read, the choice makes a new class and leaves a known one", async () => {
  const store = memoryStore(Date.now);
  for (const root of ["QRS", "XYZ"]) expect(await messageFor(store, { root, classes: undefined })).toBeUndefined();
  expect(await incrementsIn(store)).toEqual(["nickels", "fractions"]);
});

test("a class set up elsewhere meanwhile is kept, and named", async () => {
  const store = memoryStore(Date.now);
  expect(await messageFor(store, { root: "XYZ", classes: [] })).toMatch(/^XYZ has just been set up in fractions/);
  expect(await store.listClasses()).toEqual([SAMPLE_CLASS]);
});

test.each(["saveClass", "listClasses"])("with no floor to answer %s, a new class trades in pennies", async (method) => {
  const store = memoryStore(Date.now);
  vi.spyOn(store, method).mockRejectedValue(new Unreachable("The floor did not answer."));
  expect(await messageFor(store)).toBe(
    "The floor is out of reach, so QRS can trade only in pennies. Choose Pennies to stage it now.",
  );
  expect(await messageFor(store, { increments: "pennies" })).toBeUndefined();
});
