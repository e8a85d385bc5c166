import { expect, test } from "vitest";
import { defaultClass, SAMPLE_CLASS } from "../model/option-class.ts";
import { classToSave } from "./class-merge.ts";

const member = (badge, usualSize = 100, role = "market-maker") => ({ badge, role, usualSize });
const [A, B, C] = ["ABC", "JKL", "77"].map((badge) => member(badge));
const BASE = { ...SAMPLE_CLASS, roster: [A, B] };
const settings = (changes) => ({ settings: { ...BASE.settings, ...changes } });
const save = (theirs, ours) => classToSave({ ...BASE, ...theirs }, { ...BASE, ...ours }, BASE);

test.each([
  [
    "two settings",
    settings({ dpmRate: 25 }),
    settings({ firmImproved: 35 }),
    settings({ dpmRate: 25, firmImproved: 35 }),
  ],
  ["a member and a field", { roster: [A, B, C] }, { multiplier: 10 }, { roster: [A, B, C], multiplier: 10 }],
  ["an addition and a removal", { roster: [A, B, C] }, { roster: [B] }, { roster: [B, C] }],
  ["a removal and an addition", { roster: [B] }, { roster: [A, B, C] }, { roster: [B, C] }],
  ["a field and a badge retyped in place", { multiplier: 10 }, { roster: [C, B] }, { roster: [C, B], multiplier: 10 }],
  ["the same save twice", { roster: [A, B, C] }, { roster: [A, B, C] }, { roster: [A, B, C] }],
])("both changes stand: %s", (_, theirs, ours, both) => {
  expect(save(theirs, ours).value).toEqual({ ...BASE, ...both });
});

test.each([
  [settings({ dpmRate: 25 }), settings({ dpmRate: 20 }), "also changed settings.dpmRate."],
  [{ roster: [B] }, { roster: [member("ABC", 5), B] }, "also changed ABC."],
  [{ roster: [A, B, member("D1", 1, "dpm")] }, { roster: [A, B, member("D2", 1, "dpm")] }, "is a second DPM"],
])("changes that clash are refused (%#)", (theirs, ours, words) => {
  expect(save(theirs, ours).refusal).toEqual({ code: "class-changed", message: expect.stringContaining(words) });
});

test("a new class never replaces one, and a removed class is not brought back by an edit", () => {
  expect(classToSave(BASE, defaultClass("XYZ"), "new").value).toBe(BASE);
  expect(classToSave(undefined, BASE, BASE).refusal.message).toBe("XYZ has been removed.");
  expect(classToSave(undefined, BASE, defaultClass("XYZ")).value).toEqual(BASE);
  expect(classToSave(BASE, BASE, defaultClass("QRS")).refusal.field).toBe("base.root");
});
