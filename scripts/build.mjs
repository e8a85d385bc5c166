import { existsSync, renameSync, rmSync } from "node:fs";
import { compressFolder } from "./compress.mjs";
import { keepDeclarationsOf } from "./declarations.mjs";
import { run } from "./run.mjs";

const STAGING = "dist/.staging";

function clearStaging() {
  rmSync(STAGING, { recursive: true, force: true });
}

/** A running server reads from dist, so the build is made beside it and moved in only when every step has passed. */
export function build() {
  // Any other value, such as a test runner's, would put React's slow development build into the app.
  process.env.NODE_ENV = "production";
  clearStaging();
  process.once("exit", clearStaging);
  run(`tsc -p server --outDir ${STAGING}/node`);
  keepDeclarationsOf(`${STAGING}/node`, "shared/index.d.ts");
  run(`vite build --config scripts/command.vite.config.ts --logLevel warn --outDir ${STAGING}/node/server`);
  run(`vite build --logLevel warn --outDir ${STAGING}/web`);
  compressFolder(`${STAGING}/web`);
  for (const part of ["node", "web"]) {
    if (existsSync(`dist/${part}`)) renameSync(`dist/${part}`, `${STAGING}/old-${part}`);
    renameSync(`${STAGING}/${part}`, `dist/${part}`);
  }
}
