// Plain JavaScript, because it runs before anything is installed.
// It reports on standard error only: `npm run -s outcry` must leave both other streams to the command.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "./build.mjs";
import { refillGlobalFolder, restoreGlobalFolder } from "./global-from-git.mjs";
import { run } from "./run.mjs";

const SOURCES = [
  "shared",
  "web",
  "server",
  "public",
  "index.html",
  "vite.config.ts",
  "scripts/build.mjs",
  "scripts/command.vite.config.ts",
  "scripts/compress.mjs",
  "tsconfig.json",
  "package-lock.json",
];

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

/** @param {string} flags */
function npmCi(flags, folder = ".") {
  // These flags outrank the settings that an outer `npm install --global` or `npm pack --dry-run` hands down.
  const here = "--global=false --location=project --dry-run=false";
  process.env.OUTCRY_INSTALLING = "1";
  run(`npm ci ${here} ${flags} --no-audit --no-fund --loglevel=error`, folder);
}

/** Whether the npm that runs the prepare script has just installed this folder's dependencies, the build tools too. */
function npmHasInstalled() {
  const { npm_command: command = "", npm_config_global: global, npm_config_local_prefix: project } = process.env;
  return /^(install|ci)$/.test(command) && !global && project === resolve(".") && existsSync("node_modules/vite");
}

const [mode] = process.argv.slice(2);

// The `npm ci` above runs the prepare script, which is this file again.
if (mode === "--prepare" && process.env.OUTCRY_INSTALLING) process.exit();

// This comes before `npm ci`, which fails if the outer npm is still unpacking into this clone through the link.
const globalFolder = mode === "--prepare" ? restoreGlobalFolder() : undefined;

whenChanged("node_modules/.outcry-installed", ["package-lock.json"], () => {
  if (mode !== "--prepare" || !npmHasInstalled()) npmCi("--include=dev");
});

if (mode === "--rebuild") rmSync("dist/.built", { force: true });
if (mode) whenChanged("dist/.built", SOURCES, build);
// Naming an --include replaces the inherited one, which has dev and would outrank --omit.
if (globalFolder)
  refillGlobalFolder(globalFolder, (folder) => npmCi("--include=optional --omit=dev --ignore-scripts", folder));
