import { parseJson } from "../../../shared/base/json.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";

const VERSION = "1.";
const GARBLED = refuse("bad-link", "This link is cut short or garbled. Ask for it again, and copy all of it.");

/** A JSON value as one path segment: the format's version, a dot, and base64url. */
export function encodeLink(value: unknown): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(value)), (byte) => String.fromCharCode(byte));
  return VERSION + btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function decodeLink(link: string): Result<unknown> {
  if (/^\d+\./.test(link) && !link.startsWith(VERSION))
    return refuse("bad-link", "This link is from a newer Outcry. Update this one to open it.");
  try {
    const bytes = atob(link.slice(VERSION.length).replaceAll("-", "+").replaceAll("_", "/"));
    const value = parseJson(new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))));
    return value === undefined ? GARBLED : accept(value);
  } catch {
    return GARBLED;
  }
}
