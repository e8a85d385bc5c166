import { parseJson } from "../../../shared/base/json.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";

const VERSION = "1.";
export const GARBLED = refuse("bad-link", "This link is cut short or garbled. Ask for it again, and copy all of it.");

export function toBase64Url(bytes: Uint8Array): string {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the text is not base64url. */
export function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}

/** A JSON value as one path segment: the format's version, a dot, and base64url. */
export function encodeLink(value: unknown): string {
  return VERSION + toBase64Url(new TextEncoder().encode(JSON.stringify(value)));
}

export function decodeLink(link: string): Result<unknown> {
  if (/^\d+\./.test(link) && !link.startsWith(VERSION))
    return refuse("bad-link", "This link is from a newer Outcry. Update this one to open it.");
  try {
    const value = parseJson(new TextDecoder().decode(fromBase64Url(link.slice(VERSION.length))));
    return value === undefined ? GARBLED : accept(value);
  } catch {
    return GARBLED;
  }
}
