import { expect, test } from "vitest";
import { FormReader } from "../../ui/form/form-reader.ts";
import { readBack } from "./read-back.ts";
import { BLANK_DRAFT, nextDraft, readTicketDraft, resumedDraft, withLine } from "./ticket-draft.ts";

const TODAY = "2026-12-21";
const NAMES = { firm: "FRM", giveUp: "GUP" };
const CARRIED = { ...BLANK_DRAFT, ...NAMES, position: "close", "contra.kind": "solicited" };
const typed = (draft) => withLine(draft, "B 1000 XYZ SEP 80 C", TODAY);

test("only the firm and the give-up carry over", () => {
  expect(nextDraft({ ...typed(CARRIED), account: "A1", allOrNone: true })).toEqual({ ...BLANK_DRAFT, ...NAMES });
});

test("a stored draft keeps Solicited and Close only along with an order", () => {
  expect(resumedDraft(CARRIED)).toEqual({ ...BLANK_DRAFT, ...NAMES });
  for (const draft of [typed(CARRIED), { ...CARRIED, quantity: "5" }]) expect(resumedDraft(draft)).toEqual(draft);
});

test.each([
  [BLANK_DRAFT, "no limit"],
  [CARRIED, "no limit, to close, solicited contra"],
  [{ ...BLANK_DRAFT, allOrNone: true, "contra.kind": "customer" }, "no limit, all or none, customer contra"],
])("the read-back names each unusual term (%#)", (draft, terms) => {
  const ticket = readTicketDraft(typed(draft), TODAY, new FormReader());
  expect(readBack(ticket)).toBe(`Buy 1,000 XYZ Sep 17, 2027 $80 call, ${terms}`);
});
