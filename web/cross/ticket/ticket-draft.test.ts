import { expect, test } from "vitest";
import { readBack } from "../../../shared/cross/entry/read-back.ts";
import { defaultClass } from "../../../shared/cross/model/option-class.ts";
import { listedCalendar } from "../../../shared/notation/parse-order.ts";
import { FormReader } from "../../ui/form/form-reader.ts";
import { readTicketDraft } from "./read-draft.ts";
import { BLANK_DRAFT, nextDraft, resumedDraft, withLine } from "./ticket-draft.ts";

const CALENDAR = listedCalendar("2026-12-21");
const NAMES = { firm: "FRM", giveUp: "GUP" };
const CARRIED = { ...BLANK_DRAFT, ...NAMES, position: "close", "contra.kind": "solicited" };
const typed = (draft) => withLine(draft, "B 1000 XYZ SEP 80 C", CALENDAR);

test("only the firm and the give-up carry over", () => {
  expect(nextDraft({ ...typed(CARRIED), account: "A1", allOrNone: true })).toEqual({ ...BLANK_DRAFT, ...NAMES });
});

test("a stored draft keeps Solicited and Close only along with an order", () => {
  expect(resumedDraft(CARRIED)).toEqual({ ...BLANK_DRAFT, ...NAMES });
  for (const draft of [typed(CARRIED), { ...CARRIED, quantity: "5" }]) expect(resumedDraft(draft)).toEqual(draft);
});

const ticketOf = (draft) => readTicketDraft(draft, CALENDAR, new FormReader());
const fromLine = (line, draft = BLANK_DRAFT) => withLine(draft, line, CALENDAR);
const saidBack = (draft, root = "XYZ") => readBack(ticketOf(draft), defaultClass(root), CALENDAR.today);

test.each([
  [BLANK_DRAFT, "to open. Facilitation, with a guarantee."],
  [CARRIED, "to close. Solicited contra. A solicited order has no guarantee."],
  [
    { ...BLANK_DRAFT, allOrNone: true, "contra.kind": "customer" },
    "to open, all or none. Customer contra, with a guarantee.",
  ],
  [
    { ...BLANK_DRAFT, capacity: "professional", "contra.kind": "none" },
    "to open, for a professional. No contra order: it trades with the crowd.",
  ],
])("the read-back names each term (%#)", (draft, terms) => {
  expect(saidBack(typed(draft))).toEqual({ text: `Buy 1,000 XYZ Sep 17, 2027 $80 call (Fri), no limit, ${terms}` });
});

test("the read-back gives a tie's shares, says why there is no guarantee, and warns of a closed day", () => {
  expect(saidBack(fromLine("STC 300 XYZ 7/5/27 70 P 1.2 vs 81.17 28d"))).toEqual({
    text: "Sell 300 XYZ Jul 5, 2027 $70 put (Mon), limit 1.20, to close, tied to 81.17, 28 delta (sell 8,400 shares). Facilitation, no guarantee: 300 is under this class's 500.",
    warning: "Nothing expires on Jul 5, 2027: it is Independence Day.",
  });
});

test("the read-back warns of a series that has expired", () => {
  expect(saidBack(fromLine("B 500 XYZ 20 Mar 2026 80 C")).warning).toBe("It expired on Mar 20, 2026.");
});

test("a sold iron condor stays a sale at its own price", () => {
  const draft = fromLine("S 500 SPY Jan 570/580/620/630 IC 3.10");
  expect(ticketOf(draft)).toMatchObject({ side: "sell", limit: "3.1" });
  expect(saidBack(draft, "SPY").text).toContain("Sell 500 SPY Jan 570/580/620/630 iron condor");
});

test("a line with no side fills the rest, and cannot be staged until one is chosen", () => {
  const draft = { ...fromLine("XYZ Apr 65p 300x @ 1.15"), line: "" };
  expect(draft).toMatchObject({ side: "", quantity: "300", limit: "1.15" });
  expect(ticketOf(draft)).toBeUndefined();
  expect(ticketOf({ ...draft, side: "sell" })).toMatchObject({ side: "sell", quantity: 300 });
});

test("terms that a line had set go when its words do, and terms set by hand stay", () => {
  const tied = fromLine("BTC 10 XYZ SEP 80 C AON vs 81 30d");
  expect(fromLine("B 10 XYZ SEP 80 C", tied)).toMatchObject({ position: "open", allOrNone: false, "tie.price": "" });
  expect(fromLine("B 20 XYZ SEP 80 C", { ...typed(CARRIED), allOrNone: true })).toMatchObject({
    position: "close",
    allOrNone: true,
  });
});

test("a tied straddle must say which way its stock goes", () => {
  const draft = fromLine("S 500 XYZ SEP 80 straddle 9 vs 81 6d");
  expect(ticketOf(draft)).toBeUndefined();
  expect(ticketOf({ ...draft, "tie.stock": "buy" }).tie).toEqual({ price: "81", delta: "0.06", buyerStock: "sell" });
});
