import { accept, type Result, refuse } from "../base/result.ts";
import { quoted, tidy } from "../base/text.ts";

/** Reads "9:30", "09:30:15" or "2:05 pm" as HH:MM:SS. */
export function parseTimeOfDay(typed: string): Result<string> {
  const text = tidy(typed);
  const [, hours, minutes, seconds = "00", half] =
    /^(\d{1,2}):([0-5]\d)(?::([0-5]\d))? ?(?:([ap])m?)?$/i.exec(text) ?? [];
  if (hours === undefined || Number(hours) > (half ? 12 : 23)) {
    return refuse("not-a-time", `${quoted(text)} is not a time. Type it like 09:30 or 14:05:30.`);
  }
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return accept(`${String(hour).padStart(2, "0")}:${minutes}:${seconds}`);
}
