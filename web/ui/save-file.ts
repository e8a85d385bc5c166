import { isSampleOpen } from "./sample-address.ts";

/** A file that is saved from the sample day says so in its name. */
export function saveFile(name: string, parts: BlobPart[], type = "application/json"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type }));
  link.download = isSampleOpen() ? `sample-${name}` : name;
  link.click();
  // Safari reads the address after the click returns.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
