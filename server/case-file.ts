import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { decodeText } from "../shared/market/decode.ts";
import { accept, type Result, refuse } from "../shared/market/result.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

function parseJson(text: string): Result<unknown> {
  try {
    return accept(JSON.parse(text));
  } catch (error) {
    return refuse("unreadable", (error instanceof Error ? error.message : String(error)).replace(/\s+/g, " "));
  }
}

/** One case, an array of cases, or JSON Lines. */
export function parseCases(text: string): Result<unknown[]> {
  if (text.trim() === "") return refuse("unreadable", "it is empty");
  const whole = parseJson(text);
  if (whole.ok) return accept(Array.isArray(whole.value) ? whole.value : [whole.value]);
  const cases: unknown[] = [];
  for (const [index, line] of text.split(/\r\n|\r|\n/).entries()) {
    if (line.trim() === "") continue;
    const parsed = parseJson(line);
    if (parsed.ok) cases.push(parsed.value);
    else if (cases.length === 0) return refuse("unreadable", `it is not JSON (${whole.refusal.message})`);
    else return refuse("unreadable", `line ${index + 1} is not JSON (${parsed.refusal.message})`);
  }
  return accept(cases);
}

export async function readCases(file: string): Promise<Result<unknown[]>> {
  if (file === "-" && process.stdin.isTTY) return refuse("unreadable", "nothing is piped to it. Name a file of cases");
  // `npm run` moves to the package's folder, and notes where the user was.
  const folder = process.env.npm_lifecycle_event === "outcry" ? (process.env.INIT_CWD ?? "") : "";
  try {
    return parseCases(decodeText(file === "-" ? await buffer(process.stdin) : await readFile(resolve(folder, file))));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return refuse("unreadable", CAUSES[code] ?? message);
  }
}
