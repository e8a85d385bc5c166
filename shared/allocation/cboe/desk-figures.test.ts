import { expect, test } from "vitest";
import { allocate } from "../allocate.ts";

const row = (id, role, size, more) => ({ id, role, size, price: "5.25", ...more });
const makers = (count) => Array.from({ length: count }, (_, index) => row(`M${index}`, "market-maker", 1000));
const cross = (changes) =>
  allocate({
    rulebook: "cboe-2000",
    order: { side: "buy", quantity: 1000 },
    contra: { kind: "facilitation" },
    market: { bid: "5", offer: "5.25" },
    price: "5.25",
    interest: [row("DPM", "dpm", 1000), ...makers(1)],
    ...changes,
  });
const citing = ({ steps }, kind) => steps.find((step) => step.kind === kind).rules[0].rule;

test("the DPM's limit is a setting, and a step that uses another cites the desk", () => {
  const outcome = cross({ settings: { dpmLimit: 10 } });
  expect([outcome.totals.dpm, citing(outcome, "dpm-guarantee")]).toEqual([80, "The desk's rule set"]);
  expect(cross({ settings: { dpmLimit: 25 } })).toEqual(cross({}));
});

test.each([
  [0, 500],
  [1, 500],
  [2, 400],
  [3, 300],
  [5, 300],
])("with %i market makers the DPM's rate gives it %i", (count, due) => {
  const others = [row("BD", "broker-dealer", 1000), row("LATE", "market-maker", 50, { standing: "late" })];
  const interest = [row("DPM", "dpm", 1000), ...makers(count), ...others];
  expect(cross({ contra: { kind: "none" }, settings: { dpmRates: [50, 40, 30] }, interest }).totals.dpm).toBe(due);
});

test("a broad index has the guarantee only where the rule set says so", () => {
  const ruleSet = { name: "Ours", date: "2026-01-02", source: "" };
  expect(cross({ settings: { product: "broad-index" } }).refusal.code).toBe("must-improve");
  const outcome = cross({ settings: { product: "broad-index", indexGuarantee: true, ruleSet } });
  expect([outcome.totals.firm, citing(outcome, "firm-guarantee")]).toEqual([200, "Rule set “Ours”"]);
});

test("with no contra order a small order trades at the quote, and the firm gets nothing", () => {
  const interest = [row("BOOK", "customer", 20), row("DPM", "dpm", 40), row("ABC", "market-maker", 30)];
  const { totals, steps } = cross({ order: { side: "buy", quantity: 120 }, contra: { kind: "none" }, interest });
  expect(totals).toEqual({ customer: 20, firm: 0, dpm: 40, crowd: 30, unfilled: 30 });
  expect(steps.find(({ kind }) => kind === "dpm-guarantee").quantity).toBe(30);
});

test("a professional's order may be facilitated", () => {
  expect(cross({ order: { side: "buy", quantity: 1000, capacity: "professional" } }).totals.firm).toBe(200);
});

test("an all-penny class takes a cent above $3", () => {
  expect(cross({ price: "5.13", settings: { increments: "pennies" } }).refusal.code).toBe("off-increment");
  expect(cross({ price: "5.13", settings: { increments: "all-pennies" } }).ok).toBe(true);
});
