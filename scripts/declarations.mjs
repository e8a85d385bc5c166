import { execSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";

/**
 * tsc declares every file that it compiles. This removes the declarations that the library's entry never reaches.
 * @param {string} folder
 * @param {string} entry
 */
export function keepDeclarationsOf(folder, entry) {
  const listed = execSync(`tsc --ignoreConfig --listFilesOnly --module nodenext ${folder}/${entry}`, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", 2],
  });
  const reached = new Set(listed.split(/\r?\n/).map((file) => resolve(file)));
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const file = resolve(folder, name);
    if (file.endsWith(".d.ts") && !reached.has(file)) rmSync(file);
  }
}
