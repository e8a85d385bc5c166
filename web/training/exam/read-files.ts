import { decodeText } from "../../../shared/base/decode.ts";
import { describeJsonError, parseJson } from "../../../shared/base/json.ts";
import { type Result, refuse } from "../../../shared/base/result.ts";
import { readTestFile, type TestFile } from "../../../shared/training/exam/files.ts";
import type { Opened } from "../../../shared/training/exam/receive.ts";
import { decodeResultLink, resultLinksIn } from "./links.ts";

const MAX_FILE_MEGABYTES = 5;

export function openResultLink(link: string): Result<TestFile> {
  const decoded = decodeResultLink(link);
  return decoded.ok ? readTestFile(decoded.value) : decoded;
}

function whyUnreadable(text: string): string {
  if (text === "") return "It is empty.";
  if (/^[[{]/.test(text)) return `It is cut short or damaged. ${describeJsonError(text)} Ask for it again.`;
  return text.includes("/training/test/")
    ? "It has a link to a test, but none to a result. A student gets that link after finishing."
    : "This is not an Outcry test or result, and has no link to a result.";
}

/** A test or a result as JSON, alone or amid text, a list of them, or any text with result links in it. */
export function openText(source: string, whole: string): Opened[] {
  const text = whole.trim();
  const json = parseJson(text) ?? parseJson(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1));
  const links = resultLinksIn(text).map(openResultLink);
  const values: unknown[] = Array.isArray(json) && json.length > 0 ? json : [json];
  const files = json === undefined ? [] : values.map(readTestFile);
  const reads = links.length > 0 && !files.some(({ ok }) => ok) ? links : files;
  if (reads.length === 0) return [{ source, read: refuse("unreadable", whyUnreadable(text)) }];
  const part = reads === links ? "link" : "item";
  return reads.map((read, index) => ({ source: reads.length > 1 ? `${source}, ${part} ${index + 1}` : source, read }));
}

export async function openFile(file: File): Promise<Opened[]> {
  const source = file.name;
  if (file.size > MAX_FILE_MEGABYTES * 1e6)
    return [{ source, read: refuse("too-large", `It is over ${MAX_FILE_MEGABYTES} MB, so it is no test or result.`) }];
  // A folder that was dropped fails here.
  return file.arrayBuffer().then(
    (bytes) => openText(source, decodeText(new Uint8Array(bytes))),
    (error: Error) => [{ source, read: refuse("unreadable", `It could not be read as a file: ${error.message}`) }],
  );
}
