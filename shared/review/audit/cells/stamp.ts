import { tidy } from "../../../base/text.ts";

/** A cell's date and time, parted but not yet read. Either may be empty. `reportedOn` is the date of a late report. */
export type Stamp = { date: string; time: string; isFix?: boolean; reportedOn?: string };

const WEEKDAY = /^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*\.?,? /;
const AS_OF = /[ ,;(]*(?:(?<![A-Z])AS[ _-]?OF|\bA\/O)[ :]*/;
/** FIX's UTCTimestamp, which names no zone. */
const FIX = /^(\d{8})-(\d\d:\d\d:\d\d(?:\.\d+)?)$/;
const BETWEEN = "(?:T|_|(?<=\\d{4}):| ?[-,;@|] ?(?:AT )?| AT | )";
const SHAPES = [
  // As Unix prints it: DEC 14 09:30:00 EST 2026.
  /^(?<date>[A-Z]{3} \d\d?) (?<time>\d\d:\d\d.*) (?<year>\d{4})$/,
  new RegExp(String.raw`^(?<date>[^:]{3,30}?[\d.日])${BETWEEN}(?<time>\d\d?:\d\d.*)$`),
  new RegExp(
    String.raw`^(?<date>20\d\d[01]\d[0-3]\d|\d{4}-\d\d-\d\d)${BETWEEN}?(?<time>\d{4}(?:\d\d(?:\d{3})*)?(?:\D.*)?)$`,
  ),
  new RegExp(String.raw`^(?<date>\w+[-/.]\w+[-/.]\d+)${BETWEEN}(?<time>\d\d?(?:\.\d\d.*| ?[AP]M.*)|\d{6}(?:\D.*)?)$`),
  /^(?<time>\d\d?:\d\d.*?),? (?:ON )?(?<date>\d{1,4}[-/.]\w+[-/.]\d{1,4})$/,
];

function parted(text: string): Stamp | undefined {
  const [, date, time] = FIX.exec(text) ?? [];
  if (date && time) return { date, time, isFix: true };
  for (const shape of SHAPES) {
    const { date, time, year } = shape.exec(text)?.groups ?? {};
    if (date && time) return { date: year ? `${date} ${year}` : date, time };
  }
  return undefined;
}

/**
 * Parts a cell into its date and its time. A cell with only one is taken for the kind that its column holds. A late
 * report, "12/15/2026 as of 12/14/2026", stands for the earlier date.
 */
export function stampIn(written: string, kind: "date" | "time"): Stamp {
  const text = tidy(written).toUpperCase();
  const read = (part: string, alone: "date" | "time"): Stamp => {
    const bare = part.replace(WEEKDAY, "");
    return parted(bare) ?? (alone === "date" ? { date: bare, time: "" } : { date: "", time: bare });
  };
  const [reported = "", traded] = text.includes("O") ? text.split(AS_OF) : [text];
  if (traded === undefined) return read(text, kind);
  const bare = traded.replace(/\)$/, "");
  if (bare === "") return read(reported, kind);
  return { ...read(bare, bare.includes(":") ? "time" : "date"), reportedOn: read(reported, "date").date };
}
