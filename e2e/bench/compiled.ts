import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

const done = new Set<string>();

/** Compiles a module that the build holds only inside the command's bundle. Returns its path, for an import. */
export function compiled(source: string): string {
  if (!done.has(source)) {
    const compilerOptions = { outDir: "bench", declaration: false };
    const config = { extends: "../server/tsconfig.json", compilerOptions, files: [`../${source}`] };
    writeFileSync("dist/bench.json", JSON.stringify(config));
    execFileSync("node_modules/.bin/tsc", ["-p", "dist/bench.json"], { stdio: "inherit" });
    done.add(source);
  }
  return `./dist/bench/${source.replace(/\.ts$/, ".js")}`;
}
