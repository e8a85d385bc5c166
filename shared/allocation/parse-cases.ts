import { accept, type Result, refuse } from "../base/result.ts";

function readJsonCase(text: string): Result<unknown> {
  try {
    return accept(JSON.parse(text));
  } catch (error) {
    return refuse("unreadable", (error instanceof Error ? error.message : String(error)).replace(/\s+/g, " "));
  }
}

/** One case, an array of cases, or JSON Lines. */
export function parseCases(text: string): Result<unknown[]> {
  if (text.trim() === "") return refuse("unreadable", "it is empty");
  const whole = readJsonCase(text);
  if (whole.ok) return accept(Array.isArray(whole.value) ? whole.value : [whole.value]);
  const cases: unknown[] = [];
  for (const [index, line] of text.split(/\r\n|\r|\n/).entries()) {
    if (line.trim() === "") continue;
    const parsed = readJsonCase(line);
    if (parsed.ok) cases.push(parsed.value);
    else if (cases.length === 0) return refuse("unreadable", `it is not JSON (${whole.refusal.message})`);
    else return refuse("unreadable", `line ${index + 1} is not JSON (${parsed.refusal.message})`);
  }
  return accept(cases);
}
