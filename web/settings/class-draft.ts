import { CBOE_DEFAULTS } from "../../shared/allocation/cboe/case.ts";
import { withFigures } from "../../shared/allocation/cboe/rule-set.ts";
import { checkClass, MAX_MEMBERS, type OptionClass, parseBadge } from "../../shared/cross/model/option-class.ts";
import type { ExpiryCalendar } from "../../shared/market/calendar.ts";
import { productOf } from "../../shared/market/products.ts";
import { CROWD_ROLE_NAMES, optionsOf } from "../cross/labels.ts";
import { type FiguresDraft, labelOf, ruleSetIn } from "../cross/rule-set-field.tsx";
import { FIGURE_SPECS, PRODUCT_SPECS } from "../cross/rule-specs.ts";
import { besideField, type Errors, FormReader } from "../ui/form/form-reader.ts";
import type { RowLayout } from "../ui/form/row-table.tsx";
import { type RowTexts, readRows, readSpecs, rowsOf, type Spec, textsOf } from "../ui/form/spec.ts";

/** `base` is the class as it was when the typing began. */
export type ClassDraft = FiguresDraft & { rows: RowTexts[]; base?: OptionClass };

export const MARKET_SPECS: Spec[] = [
  {
    path: "marketLifeSeconds",
    label: "Market life, seconds",
    hint: "How long the quotes stand",
    kind: "whole",
    min: 5,
    max: 3600,
  },
  { path: "moveThresholdPercent", label: "Move that ends it, %", hint: "In the underlying's price", kind: "rate" },
  { path: "multiplier", label: "Multiplier", hint: "Shares to a contract", kind: "whole", min: 1, max: 10_000 },
];

export const ROSTER: RowLayout = {
  path: "roster",
  noun: "Member",
  maxRows: MAX_MEMBERS,
  columns: "1fr 1.6fr 1fr",
  specs: [
    { path: "badge", label: "Badge", kind: "text" },
    { path: "role", label: "Role", kind: "choice", options: optionsOf(CROWD_ROLE_NAMES) },
    { path: "usualSize", label: "Usual size", kind: "whole", min: 1 },
  ],
  blank: () => ({ badge: "", role: "market-maker", usualSize: "100" }),
};

const CALENDAR_NAMES: Record<ExpiryCalendar, string> = { standard: "Third Friday", vix: "VIX Wednesday" };

/** What the class trades. Left empty, the underlying and the calendar are the product table's. */
export function productSpecs(root: string): Spec[] {
  const { underlying, calendar } = productOf(root);
  return [
    ...PRODUCT_SPECS,
    {
      path: "underlying",
      label: "Underlying",
      hint: "Classes with one underlying share its price",
      kind: "text",
      width: 2,
      whenEmpty: underlying,
    },
    {
      path: "calendar",
      label: "Monthly expiry",
      hint: "For a month that is typed without its day",
      kind: "choice",
      width: 2,
      options: [["", `As listed: ${CALENDAR_NAMES[calendar]}`], ...optionsOf(CALENDAR_NAMES)],
    },
  ];
}

export function classSpecs(root: string): Spec[] {
  return [...FIGURE_SPECS, ...productSpecs(root), ...MARKET_SPECS];
}

export function classDraftOf(optionClass: OptionClass): ClassDraft {
  return {
    texts: textsOf(classSpecs(optionClass.root), optionClass, "decimal"),
    ruleSet: ruleSetIn(optionClass.settings),
    rows: rowsOf(ROSTER.specs, optionClass.roster, "decimal"),
  };
}

export function readClassDraft(root: string, draft: ClassDraft, reader: FormReader): OptionClass | undefined {
  const texts = { ...draft.texts, underlying: (draft.texts.underlying ?? "").toUpperCase() };
  const { settings, ...market } = readSpecs(classSpecs(root), texts, reader);
  const roster = readRows(ROSTER.specs, draft.rows, reader, ROSTER.path).map((member, index) => ({
    ...member,
    badge: reader.take(`roster[${index}].badge`, parseBadge(String(member.badge ?? ""))),
  }));
  if (!reader.isClean) return undefined;
  const typed = Object.assign({}, CBOE_DEFAULTS, settings);
  const ruleSet = labelOf(draft);
  const checked = checkClass({
    root,
    ...market,
    settings: { ...withFigures(typed, typed), ...(ruleSet && { ruleSet }) },
    roster,
  });
  if (checked.ok) return checked.value;
  Object.assign(reader.errors, besideField(checked.refusal));
  return undefined;
}

export function errorsInDraft(root: string, draft: ClassDraft | undefined): Errors {
  const reader = new FormReader();
  if (draft) readClassDraft(root, draft, reader);
  return reader.errors;
}
