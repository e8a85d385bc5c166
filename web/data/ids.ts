import { bytesToHex } from "@noble/hashes/utils.js";

/** `crypto.randomUUID` is missing on plain HTTP, and `getRandomValues` is not. */
export function newId(): string {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(12)));
}
