import { spawnSync } from "node:child_process";
import { delimiter, resolve } from "node:path";

// Not npx, which under an outer `npm install --global` looks for its programs elsewhere.
process.env.PATH = resolve("node_modules/.bin") + delimiter + process.env.PATH;

/**
 * Runs a command with its output on standard error. If the command fails, this process exits with its status.
 * @param {string} command
 */
export function run(command, cwd = ".") {
  const { status } = spawnSync(command, { cwd, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
