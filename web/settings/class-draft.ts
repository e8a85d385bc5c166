import { CBOE_DEFAULTS } from "../../shared/allocation/cboe/case.ts";
import { checkClass, MAX_MEMBERS, type OptionClass, parseBadge } from "../../shared/cross/model/option-class.ts";
import { CROWD_ROLE_NAMES, optionsOf } from "../cross/labels.ts";
import { CBOE_SETTING_SPECS } from "../cross/rule-specs.ts";
import { besideField, type Errors, FormReader } from "../ui/form/form-reader.ts";
import type { RowLayout } from "../ui/form/row-table.tsx";
import { type RowTexts, readRows, readSpecs, rowsOf, type Spec, type Texts, textsOf } from "../ui/form/spec.ts";

/** `base` is the class as it was when the typing began. */
export type ClassDraft = { texts: Texts; rows: RowTexts[]; base?: OptionClass };

export const MARKET_SPECS: Spec[] = [
  {
    path: "marketLifeSeconds",
    label: "Market life, seconds",
    hint: "How long the quotes stand",
    kind: "whole",
    least: 5,
    most: 3600,
  },
  { path: "moveThresholdPercent", label: "Move that ends it, %", hint: "In the underlying's price", kind: "rate" },
  { path: "multiplier", label: "Multiplier", hint: "Shares to a contract", kind: "whole", least: 1, most: 10_000 },
];

export const ROSTER: RowLayout = {
  path: "roster",
  noun: "Member",
  most: MAX_MEMBERS,
  columns: "1fr 1.6fr 1fr",
  specs: [
    { path: "badge", label: "Badge", kind: "text" },
    { path: "role", label: "Role", kind: "choice", options: optionsOf(CROWD_ROLE_NAMES) },
    { path: "usualSize", label: "Usual size", kind: "whole", least: 1 },
  ],
  blank: () => ({ badge: "", role: "market-maker", usualSize: "100" }),
};

export const CLASS_SPECS: Spec[] = [...CBOE_SETTING_SPECS, ...MARKET_SPECS];

export function classDraftOf(optionClass: OptionClass): ClassDraft {
  return {
    texts: textsOf(CLASS_SPECS, optionClass, "decimal"),
    rows: rowsOf(ROSTER.specs, optionClass.roster, "decimal"),
  };
}

export function readClassDraft(root: string, { texts, rows }: ClassDraft, reader: FormReader): OptionClass | undefined {
  const { settings, ...market } = readSpecs(CLASS_SPECS, texts, reader);
  const roster = readRows(ROSTER.specs, rows, reader, ROSTER.path).map((member, index) => ({
    ...member,
    badge: reader.take(`roster[${index}].badge`, parseBadge(String(member.badge ?? ""))),
  }));
  if (!reader.isClean) return undefined;
  const checked = checkClass({ root, ...market, settings: Object.assign({}, CBOE_DEFAULTS, settings), roster });
  if (checked.ok) return checked.value;
  Object.assign(reader.errors, besideField(checked.refusal));
  return undefined;
}

export function errorsInDraft(root: string, draft: ClassDraft | undefined): Errors {
  const reader = new FormReader();
  if (draft) readClassDraft(root, draft, reader);
  return reader.errors;
}
