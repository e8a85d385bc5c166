// Plain JavaScript, because it runs before anything is installed.
// It reports on standard error only: `npm run -s outcry` must leave both other streams to the command.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { keepDeclarationsOf } from "./declarations.mjs";

const SOURCES = [
  "shared",
  "web",
  "server",
  "public",
  "index.html",
  "vite.config.ts",
  "tsconfig.json",
  "package-lock.json",
];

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

function install() {
  // These flags outrank the settings that an outer `npm install --global` or `npm pack --dry-run` hands down.
  const here = "--global=false --location=project --prefix=. --dry-run=false";
  process.env.OUTCRY_INSTALLING = "1";
  run(`npm ci ${here} --include=dev --include=optional --no-audit --no-fund --loglevel=error`);
}

function build() {
  rmSync("dist", { recursive: true, force: true });
  run("npx tsc -p server");
  keepDeclarationsOf("dist/node", "shared/index.d.ts");
  run("npx vite build --logLevel warn");
}

const [mode] = process.argv.slice(2);

// The `npm ci` above runs the prepare script, which is this file again.
if (mode === "--prepare" && process.env.OUTCRY_INSTALLING) process.exit();

const npmHasJustInstalled =
  mode === "--prepare" && /^(install|ci)$/.test(process.env.npm_command ?? "") && existsSync("node_modules/vite");
whenChanged("node_modules/.outcry-installed", ["package-lock.json"], () => npmHasJustInstalled || install());

if (mode === "--rebuild") rmSync("dist/.built", { force: true });
if (mode) whenChanged("dist/.built", SOURCES, build);
