import { expect, test } from "vitest";
import { allocate } from "../allocation/allocate.ts";
import { CONTRA_ID } from "../allocation/case.ts";
import { wrongSplits } from "../allocation/cboe/misreadings/diagnose.ts";
import { runStages } from "../allocation/cboe/rulebook.ts";
import { sum } from "../base/lists.ts";
import { auditFile } from "../review/audit/audit.ts";
import { readClasses } from "../review/audit/settings.ts";
import { allocationDrill } from "./drills/drill.ts";
import { splitQuestion } from "./drills/questions/split-question.ts";

/** A drill as a file of fills, with a row for each party. */
function fileOf({ order, contra, market, price, interest }, { fills, contraFills }) {
  const firm = { id: CONTRA_ID, role: "firm", price, size: contra.quantity ?? order.quantity };
  const rows = [firm, ...interest].map((party) => ({
    Cross: "T-1",
    Date: "2026-12-14",
    Symbol: "XYZ270115C00080000",
    Side: order.side,
    Quantity: order.quantity,
    "Leg Ratios": order.legRatios?.join("x"),
    Contra: contra.kind,
    Claim: contra.claim,
    "Firm is DPM": contra.firmIsDpm,
    Bid: market.bid,
    Offer: market.offer,
    "DPM Bid": market.dpmBid,
    "DPM Offer": market.dpmOffer,
    Price: price,
    Party: party.id,
    Role: party.role,
    "Party Side": party.side,
    "Party Price": party.price,
    Standing: party.standing,
    Size: party.size,
    Filled: sum([...fills, ...contraFills], ({ id, quantity }) => (id === party.id ? quantity : 0)),
  }));
  return Buffer.from([Object.keys(rows[0]), ...rows.map(Object.values)].join("\n"));
}

/** The claim equals the book, so misreadings of the firm's share and of the DPM's give the same wrong split. */
const AMBIGUOUS = {
  rulebook: "cboe-2000",
  settings: {},
  order: { side: "buy", quantity: 1000 },
  contra: { kind: "facilitation", claim: 100 },
  market: { bid: "5", offer: "5.25" },
  price: "5.25",
  interest: [
    { id: "BOOK", role: "customer", price: "5.25", size: 100 },
    { id: "DPM", role: "dpm", price: "5.25", size: 500 },
    { id: "ABC", role: "market-maker", price: "5.25", size: 900 },
  ],
};

test("the audit and the trainer name the same misreading for the same wrong split", async () => {
  let compared = 0;
  for (const drill of [AMBIGUOUS, ...Array.from({ length: 90 }, (_, index) => allocationDrill(3, index))]) {
    const due = allocate(drill);
    if (!due.ok) continue;
    const classes = readClasses(drill.settings).value;
    const question = splitQuestion(drill, "prices");
    for (const { method, checked, totals } of wrongSplits(drill, due.totals)) {
      const file = fileOf(drill, runStages({ ...checked, ...method.override }, method.stages));
      const [audited] = (await auditFile(file, { classes })).value.crosses;
      expect(audited.cause?.name, String(file)).toBe(question.grade(totals).mistakes[0].name);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(300);
});
