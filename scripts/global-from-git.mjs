import { copyFileSync, existsSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { basename, join } from "node:path";

/**
 * npm builds a git dependency by running a second npm in a temporary clone. Under `npm install --global`, that one
 * inherits the flag: it swaps the package's new folder, dependencies and all, for a link to the clone, which is then
 * deleted. This puts a real folder back, for the first npm to unpack into.
 * @returns {string | undefined} the folder, if it had to be put back
 */
export function restoreGlobalFolder() {
  const prefix = process.env.npm_config_global_prefix;
  const clone = realpathSync(".");
  // `npm link` and `npm install --global .` make the same link on purpose.
  if (!prefix || !basename(clone).startsWith("git-clone")) return;
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "outcry");
  if (!existsSync(folder) || realpathSync(folder) !== clone) return;
  rmSync(folder);
  // Recursive, because the first npm may be unpacking here already and have made the folder.
  mkdirSync(folder, { recursive: true });
  return folder;
}

/**
 * Replaces the dependencies that were lost with the package's folder.
 * @param {string} folder
 * @param {(folder: string) => void} installDependencies
 */
export function refillGlobalFolder(folder, installDependencies) {
  for (const file of ["package.json", "package-lock.json"]) copyFileSync(file, join(folder, file));
  installDependencies(folder);
  rmSync(join(folder, "package-lock.json"));
}
