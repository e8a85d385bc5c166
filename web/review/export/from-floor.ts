import { parseJson } from "../../../shared/base/json.ts";
import type { Refusal } from "../../../shared/base/result.ts";
import { Unreachable } from "../../../shared/cross/store/cross-store.ts";
import { type ExportTally, readEndLine } from "../../../shared/review/export/tally.ts";

export type ExportedFile = { content: Blob; tally: ExportTally };

/** More than an end line can take. */
const TAIL_BYTES = 65_536;
const BROKE_OFF = "The export broke off, so nothing was saved. Try again.";

/** Fetches a floor's export. Its end line is the proof that all of it came, whatever a proxy did to the connection. */
export async function exportFromFloor(address: URL, options: RequestInit): Promise<ExportedFile> {
  address.searchParams.set("end", "line");
  const unreachable = (message: string) => (cause: unknown) => Promise.reject(new Unreachable(message, { cause }));
  const response = await fetch(address, options).catch(unreachable("The floor did not answer."));
  const body = await response.blob().catch(unreachable(BROKE_OFF));
  if (!response.ok) {
    const answer = parseJson(await body.text()) as { refusal?: Refusal } | null | undefined;
    throw new Unreachable(answer?.refusal?.message ?? "The floor did not answer.");
  }
  const tail = await body.slice(-TAIL_BYTES).text();
  const line = tail.slice(tail.lastIndexOf("\n", tail.length - 2) + 1);
  const tally = readEndLine(line);
  if (!tally) throw new Unreachable(BROKE_OFF);
  return { content: body.slice(0, body.size - new Blob([line]).size), tally };
}
