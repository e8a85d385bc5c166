import fc from "fast-check";
import { describe, test } from "vitest";
import { anyJson, anyText, deepened, floods, survives } from "../shared/base/testing/garble.ts";
import { readQuote } from "../shared/cross/entry/editors/read-quote.ts";
import { SAMPLE_CLASS } from "../shared/cross/model/option-class.ts";
import { listedCalendar } from "../shared/notation/parse-order.ts";
import { answerTo, draftFromLink, draftOf, readDraft } from "./calculator/draft.ts";
import { FORMS } from "./calculator/forms/forms.ts";
import { readTicketDraft as readTicket } from "./cross/ticket/read-draft.ts";
import { BLANK_DRAFT, withLine } from "./cross/ticket/ticket-draft.ts";
import { decodeLink, encodeLink } from "./data/local/link.ts";
import { classDraftOf, readClassDraft } from "./settings/class-draft.ts";
import { FormReader } from "./ui/form/form-reader.ts";

const TODAY = "2026-12-21";
const CASES = FORMS.flatMap(({ examples }) => examples.map(({ situation }) => situation));

describe("any link gets an answer or a refusal", () => {
  const links = CASES.map(encodeLink);

  test("garbled", () => survives(decodeLink, anyText(links), 200, floods(links[0])));

  test("whole, and holding anything", () => {
    const deep = deepened(JSON.stringify({ name: "", expect: { totals: 0 }, ...CASES[0], settings: {} }));
    const deepLinks = deep.map((json) => `1.${Buffer.from(json).toString("base64url")}`);
    return survives(draftFromLink, anyJson(CASES).map(encodeLink), 200, deepLinks);
  });
});

describe("any text in any field of a form gets an answer or a message", () => {
  const asResult = (value, errors) => ({ ok: value !== undefined, refusal: { message: Object.values(errors).join() } });

  /** Types into one of the fields that `fieldsOf` finds in a copy of the draft. */
  function survivesTyping(draft, fieldsOf, read) {
    const typed = fieldsOf(draft).map(([holder, key], place) => fc.tuple(fc.constant(place), anyText([holder[key]])));
    const flooded = fieldsOf(draft).map((_, place) => [place, `1${" ".repeat(200_000)}!`]);
    function readTyped([place, text]) {
      const copy = structuredClone(draft);
      const [holder, key] = fieldsOf(copy)[place];
      holder[key] = text;
      return read(copy);
    }
    return survives(readTyped, fc.oneof(...typed), 60, flooded);
  }

  const fieldsIn = (...holders) => holders.flatMap((holder) => Object.keys(holder).map((key) => [holder, key]));
  const specFields = ({ texts, rows }) => fieldsIn(texts, rows[0]?.texts ?? {});

  test.each(FORMS)("the calculator's $id", (form) =>
    survivesTyping(draftOf(form, form.examples[0].situation), specFields, (draft) => {
      const { situation, errors } = readDraft(draft);
      return situation ? answerTo(situation) : asResult(situation, errors);
    }),
  );

  test("a class", () =>
    survivesTyping(classDraftOf(SAMPLE_CLASS), specFields, (draft) => {
      const reader = new FormReader();
      return asResult(readClassDraft("XYZ", draft, reader), reader.errors);
    }));

  test("a ticket", () => {
    const typedFields = (draft) =>
      fieldsIn(draft, draft.legRows[0]).filter(([holder, key]) => typeof holder[key] === "string" && key !== "side");
    return survivesTyping(
      withLine(BLANK_DRAFT, "B 500 XYZ SEP 80/85 CS 2 1/4", listedCalendar(TODAY)),
      typedFields,
      (draft) => {
        const reader = new FormReader();
        return asResult(readTicket(draft, listedCalendar(TODAY), reader), reader.errors);
      },
    );
  });

  test("a quote", () => survivesTyping({ bid: "5-5 1/4", offer: "5 1/4" }, fieldsIn, readQuote));
});
