import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { parseJson } from "../../../shared/base/json.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { resultFile } from "../../../shared/training/exam/files.ts";
import type { Paper } from "../../../shared/training/exam/paper.ts";
import type { HandIn } from "../../../shared/training/exam/rows.ts";
import { encodeLink, fromBase64Url, GARBLED, toBase64Url } from "../../data/local/link.ts";

const VERSION = "1.";
/** Several times what the longest test's result needs. */
const MAX_LINK_LENGTH = 8000;

export function testPath(paper: Paper): string {
  return `/training/test/${encodeLink(paper)}`;
}

export function classPath(testId: string, resultId?: string): string {
  return `/training/tests/${testId}${resultId ? `/${resultId}` : ""}`;
}

/** A result is deflated, as some mail programs cut a link at about 2,000 characters. */
export function resultPath(handIn: HandIn): string {
  return `/training/test-result/${VERSION}${toBase64Url(deflateSync(strToU8(JSON.stringify(resultFile(handIn)))))}`;
}

/** Deflated data marks its own end, so whatever follows the link is ignored. */
export function decodeResultLink(link: string): Result<unknown> {
  const [, version, data = ""] = /^(\d+\.)([\w-]*)/.exec(link.slice(0, MAX_LINK_LENGTH)) ?? [];
  if (version && version !== VERSION)
    return refuse("newer", "This link is from a newer Outcry. Update this one to open it.");
  try {
    // No base64 has one character left over, so such a character is not the link's.
    const value = parseJson(strFromU8(inflateSync(fromBase64Url(data.length % 4 === 1 ? data.slice(0, -1) : data))));
    return value === undefined ? GARBLED : accept(value);
  } catch {
    return GARBLED;
  }
}

/** The result links in any text, even where mail has wrapped them, quoted them, or put them inside another address. */
export function resultLinksIn(text: string): string[] {
  const unwrapped = text.replace(/[\s>=\p{Cf}]|<wbr>/gu, "");
  return unwrapped.split(/training(?:\/|%2F)test-result(?:\/|%2F)/i).slice(1);
}
