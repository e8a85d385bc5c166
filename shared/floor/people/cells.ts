import { accept, allOf, mapResult, type Result, refuse } from "../../base/result.ts";
import { quoted, tidy } from "../../base/text.ts";
import { parseRoot } from "../../notation/instrument.ts";
import { MAX_PERSON_NAME_LENGTH } from "../protocol.ts";
import { EVERY_CLASS, type Listed } from "./list.ts";

export type Field = "badge" | "name" | "firstName" | "lastName" | "role" | "classes" | "usualSize";
type Role = NonNullable<Listed["role"]>;

const HEADINGS: [Field, RegExp][] = [
  ["badge", /^((member|trader|floor)?(badge|acronym)s?(id|no|number|code)?|initials)$/],
  ["firstName", /^(first|given|fore)name$|^first$/],
  ["lastName", /^(last|family|sur)name$|^last$/],
  ["name", /^((full|member|trader|display)?names?|person)$/],
  ["role", /^(floor|member)?(roles?|type)$/],
  ["classes", /^(options?|assigned|appointed)?(class|classes|symbols?|roots?|tickers?|rosters?|appointments?)$/],
  ["usualSize", /^(usual|default|quote|typical)?(sizes?|qty|quantity|contracts|lots)$/],
];

/** These name a field only in a row that has one of the headings above, and none for that field. */
const WEAK_HEADINGS: [Field, RegExp][] = [
  ["badge", /^(member|trader|user)?(id|code)$/],
  ["name", /^(member|trader|employee|who)$/],
  ["role", /^(position|job|title|jobtitle|function|capacity)$/],
  ["classes", /^(products?|underlyings?|pits?|crowds?)$/],
];

const ROLES: [Role, RegExp][] = [
  ["broker", /^((floor|executing)?brokers?|fb|brkr)$/],
  ["market-maker", /^((floor|options?)?(market|mkt)?(makers?|mkr)|mms?|(floor)?traders?|locals?|crowd)$/],
  ["dpm", /^(dpms?|[lp]mm|(designatedprimary|designated|primary|lead)marketmakers?|specialists?)$/],
  ["official", /^((floor|orderbook|trading|exchange)?officials?|obo|fo)$/],
];

/** Without case, punctuation or a remark in brackets. */
function bare(text: string): string {
  return tidy(text)
    .toLowerCase()
    .replace(/(?<=.)[([].*[)\]]/, "")
    .replace(/[^\p{L}\d]/gu, "");
}

/** What each heading names. Numbered columns, like "Class 2", count as their field. */
export function fieldsOfHeader(cells: readonly string[]): (Field | undefined)[] {
  const headings = cells.map((cell) => bare(cell).replace(/\d+$/, ""));
  const named = (table: [Field, RegExp][], heading: string): Field | undefined =>
    table.find(([, pattern]) => pattern.test(heading))?.[0];
  const fields = headings.map((heading) => named(HEADINGS, heading));
  if (!fields.some(Boolean)) return fields;
  for (const [index, heading] of headings.entries()) {
    const weak = named(WEAK_HEADINGS, heading);
    if (!fields.includes(weak)) fields[index] ??= weak;
  }
  return fields;
}

export function roleNamed(text: string): Role | undefined {
  const word = bare(text);
  return ROLES.find(([, pattern]) => pattern.test(word))?.[0];
}

export function readRole(text: string): Result<Role> {
  const role = roleNamed(text);
  if (role) return accept(role);
  if (/^admin|feed$|^monitor$/.test(bare(text)))
    return refuse("invalid", "A list cannot make an administrator, a feed or a monitor. Take this row out.");
  return refuse("invalid", `${quoted(text)} is not a role. Give broker, market maker, DPM or official.`);
}

/** A name keeps its own letters and punctuation. Only spacing and invisible marks are tidied. */
export function readName(typed: string): Result<string> {
  const name = typed
    .normalize("NFC")
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return name.length > MAX_PERSON_NAME_LENGTH
    ? refuse("too-long", `The name ${quoted(name)} is over ${MAX_PERSON_NAME_LENGTH} characters.`)
    : accept(name);
}

/** ALL in capitals is a ticker. */
export function readClasses(typed: string): Result<string[]> {
  const text = tidy(typed);
  if (/^(\*|[Aa]ll)$/.test(text) || /^(all classes|every class)$/i.test(text)) return accept([EVERY_CLASS]);
  const words = text.split(/[\s,;|/&+]+/).filter((word) => word !== "" && word !== "and");
  const roots = words.map((word) => {
    const root = parseRoot(word);
    return root.ok ? root : refuse("invalid", `${quoted(word)} is not a class's symbol, like XYZ.`);
  });
  return mapResult(allOf(roots), (all) => [...new Set(all)]);
}
