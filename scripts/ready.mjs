// Plain JavaScript, because it runs before anything is installed.
// It reports on standard error only: `npm run -s outcry` must leave both other streams to the command.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const SOURCES = ["shared", "web", "server", "public", "index.html", "vite.config.ts", "package-lock.json"];

/** @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesUnder(join(path, name))) : [path];
}

/**
 * Does the work unless the stamp shows that it was done for these same inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} work
 */
function whenChanged(stamp, inputs, work) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  work();
  writeFileSync(stamp, digest);
}

whenChanged("node_modules/.outcry-installed", ["package-lock.json"], () =>
  run("npm ci --include=dev --no-audit --no-fund --loglevel=error"),
);

const [mode] = process.argv.slice(2);
if (mode === "--rebuild") rmSync("dist", { recursive: true, force: true });
if (mode === "--rebuild" || mode === "--built") {
  whenChanged("dist/.built", SOURCES, () => {
    run("npx tsc -p server");
    run("npx vite build --logLevel warn");
  });
}
