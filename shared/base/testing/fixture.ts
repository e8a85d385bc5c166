import { readFileSync } from "node:fs";

/** A file that a release once wrote. It is never written again: a new format gets a new file beside it. */
export function fixture(name) {
  return readFileSync(new URL(`../../../e2e/fixtures/${name}`, import.meta.url), "utf8");
}
