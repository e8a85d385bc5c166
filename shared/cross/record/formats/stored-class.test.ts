import { expect, test } from "vitest";
import { optionClassSchema, SAMPLE_CLASS } from "../../model/option-class.ts";
import { firstReleasePart, readClass, withFirstReleaseEdits } from "./stored-class.ts";

const ruleSet = { name: "Our desk", date: "2027-01-04", source: "" };
const later = { dpmLimit: 20, dpmRates: [50, 40, 30], indexGuarantee: true, increments: "all-pennies" };
const WHOLE = {
  ...SAMPLE_CLASS,
  underlying: "XYZ.B",
  calendar: optionClassSchema.shape.calendar.def.innerType.options[0],
  settings: { ...SAMPLE_CLASS.settings, ...later, ruleSet },
};
const PART = { ...SAMPLE_CLASS, settings: { ...SAMPLE_CLASS.settings, increments: "any" } };

test("the first release gets all of a class that it can read, and the rest comes back", () => {
  // A new setting fails here until WHOLE has it.
  expect(Object.keys(WHOLE).sort()).toEqual(Object.keys(optionClassSchema.shape).sort());
  expect(Object.keys(WHOLE.settings).sort()).toEqual(Object.keys(optionClassSchema.shape.settings.shape).sort());
  expect(firstReleasePart(WHOLE)).toEqual(PART);
  expect(firstReleasePart(SAMPLE_CLASS)).toEqual(SAMPLE_CLASS);
  expect(readClass(withFirstReleaseEdits(WHOLE, PART)).value).toEqual(WHOLE);
});

test("a FLEX class is hidden from the first release, and is not taken for one that it removed", () => {
  const flex = { ...SAMPLE_CLASS, root: "4SPY" };
  expect(firstReleasePart(flex)).toBeUndefined();
  expect(withFirstReleaseEdits(flex, undefined)).toEqual(flex);
  expect(withFirstReleaseEdits(WHOLE, undefined)).toBeUndefined();
});

test("the first release's edits carry over, and edited settings leave the rule set", () => {
  const edited = (settings) => withFirstReleaseEdits(WHOLE, { ...PART, settings: { ...PART.settings, ...settings } });
  expect(withFirstReleaseEdits(WHOLE, { ...PART, roster: [] })).toEqual({ ...WHOLE, roster: [] });
  expect(edited({ dpmRate: 10 })).toEqual({ ...WHOLE, settings: { ...SAMPLE_CLASS.settings, ...later, dpmRate: 10 } });
  expect(edited({ increments: "nickels" }).settings.increments).toBe("nickels");
});

test("a class from a newer build, or a damaged one, is still known for that", () => {
  expect(readClass(withFirstReleaseEdits({ ...WHOLE, unheard: 1 }, PART)).refusal.code).toBe("newer");
  expect(readClass(withFirstReleaseEdits(WHOLE, { ...PART, settings: null, roster: 1 })).ok).toBe(false);
});
