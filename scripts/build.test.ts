import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { cleanUp, scratchFolder } from "../server/testing/outcry.ts";

const BUILD = `import { build } from "${pathToFileURL("scripts/build.mjs")}"; build();`;

/** The least that the real compiler and bundler will build. */
const PROJECT = {
  "server/tsconfig.json": JSON.stringify({
    compilerOptions: { declaration: true, rootDir: "..", types: [], lib: ["es5"] },
    files: ["../shared/index.ts"],
  }),
  "scripts/command.vite.config.ts": readFileSync("scripts/command.vite.config.ts", "utf8"),
  "server/main.ts": 'console.log("First command");',
  "shared/index.ts": "export const edition: number = 1;",
  "index.html": "<p>First edition</p>",
};

function buildWith(project: string, files: Record<string, string>): number | null {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), text);
  }
  return spawnSync(process.execPath, ["--input-type=module", "--eval", BUILD], { cwd: project }).status;
}

function builtFiles(project: string): Record<string, string> {
  const dist = join(project, "dist");
  const names = readdirSync(dist, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(dist, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(dist, name), "latin1")]));
}

afterAll(cleanUp);

test("a build that fails leaves dist as it was, and one that passes replaces it", () => {
  const project = scratchFolder();
  symlinkSync(resolve("node_modules"), join(project, "node_modules"), "junction");
  expect(buildWith(project, { ...PROJECT, "dist/web/stale.js": "" })).toBe(0);
  const served = builtFiles(project);
  expect(served[join("web", "index.html")]).toContain("First edition");
  expect(served[join("node", "shared", "index.js")]).toContain("edition = 1");
  expect(served[join("node", "server", "main.js")]).toContain("First command");
  expect(served[join("web", "stale.js")]).toBeUndefined();

  const typeError = { "shared/index.ts": 'export const edition: number = "2";' };
  expect(buildWith(project, typeError)).not.toBe(0);
  expect(builtFiles(project)).toEqual(served);

  const bundlerError = {
    "shared/index.ts": "export const edition: number = 2;",
    "index.html": '<script type="module" src="/missing.ts"></script>',
  };
  expect(buildWith(project, bundlerError)).not.toBe(0);
  expect(builtFiles(project)).toEqual(served);
});
