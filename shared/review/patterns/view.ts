import { isDay } from "../../market/calendar.ts";
import type { Dates } from "../export/dates.ts";
import type { Source } from "./csv.ts";
import { DIMENSIONS, type Dimension } from "./groups.ts";
import { SELECTORS, type Selection } from "./selection.ts";

/** All that the Patterns screen shows. `only` narrows the whole screen, and `open` lists the crosses behind one figure. */
export type View = {
  source: Source;
  /** Absent until the user chooses them. */
  dates?: Dates;
  by: Dimension;
  only: Partial<Record<Dimension, string>>;
  open?: Selection;
};

const OPEN = "open.";

function dimensionAtFirst(source: Source): Dimension {
  return source === "file" ? "firm" : "broker";
}

/** One part of an address. Routers decode a percent sign once, or twice, so a tilde stands in for it. */
export function formatView({ source, dates, by, only, open }: View): string {
  const fields: [string, string | undefined][] = [
    ["source", source === "file" ? source : undefined],
    ["from", dates?.from],
    ["to", dates?.to],
    ["by", by === dimensionAtFirst(source) ? undefined : by],
    ...DIMENSIONS.map((name): [string, string | undefined] => [name, only[name]]),
    ["open", open && "crosses"],
    ...SELECTORS.map((name): [string, string | undefined] => [OPEN + name, open?.[name]]),
  ];
  const given = fields.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]));
  return new URLSearchParams(given).toString().replaceAll("%", "~");
}

/** Whatever is not understood is left at its default, so that an address cut short still opens the screen. */
export function parseView(text: string): View {
  const fields = new URLSearchParams(text.replaceAll("~", "%"));
  const some = (names: readonly string[], prefix = ""): Selection =>
    Object.fromEntries(names.flatMap((name) => (fields.has(prefix + name) ? [[name, fields.get(prefix + name)]] : [])));
  const [from = "", to = ""] = [fields.get("from"), fields.get("to")].map((day) => (isDay(day) ? day : ""));
  const source = fields.get("source") === "file" ? "file" : "records";
  return {
    source,
    dates: fields.has("from") || fields.has("to") ? { from, to } : undefined,
    by: DIMENSIONS.find((name) => name === fields.get("by")) ?? dimensionAtFirst(source),
    only: some(DIMENSIONS),
    open: fields.has("open") ? some(SELECTORS, OPEN) : undefined,
  };
}
