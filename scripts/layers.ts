import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const CROSS = ["model", "pricing", "decide", "record", "store", "queue", "entry"].map((room) => `shared/cross/${room}`);
const SHARED = ["shared/base", "shared/market", "shared/notation", "shared/allocation", "shared/glossary.ts", ...CROSS];
const RULES = [...SHARED, "shared/review", "shared/floor", "shared/review/sample"];
const FEATURES = ["floor", "market-maker", "calculator", "training", "review", "settings", "admin"].map(
  (feature) => `web/${feature}`,
);
const UNDER_FEATURES = [...RULES, "web/ui", "web/data", "web/cross"];

/** Each layer of a list may import those before it. */
function stacked(layers: string[], under: string[] = []): [string, string[]][] {
  return layers.map((layer, index) => [layer, [...under, ...layers.slice(0, index)]]);
}

/** Every folder of source, and the others that it may import. */
const LAYERS = new Map<string, string[]>([
  ...stacked(RULES),
  ["shared/training", SHARED],
  ["shared/index.ts", SHARED],
  ...stacked(["web/ui", "web/data", "web/cross"], RULES),
  ...FEATURES.map((feature): [string, string[]] => [feature, UNDER_FEATURES]),
  ["web/training", [...UNDER_FEATURES, "shared/training"]],
  ...stacked(["web/app", "web/main.tsx"], [...UNDER_FEATURES, ...FEATURES]),
  ...stacked(["server/store", "server/floor"], RULES),
  ...stacked(["server/command", "server/main.ts"], [...RULES, "shared/training", "server/store", "server/floor"]),
]);

/** `shared` runs in the browser and in Node, and is given its time and its chance. */
const SHARED_PACKAGES =
  /^(zod|decimal\.js|@noble\/hashes|lru-cache|papaparse|pure-rand|ts-fsrs|fflate|saxen|uqr)(\/|$)/;
const IMPURE = /\b(Date\.now|Math\.random|performance\.now|new Date\(\)|crypto\.\w+)/;

const IMPORT = /^(?:import|export)\s(?:[^;"]*?\sfrom )?"([^"]+)";|\bimport\("([^"]+)"\)/gm;

function layerOf(file: string): string | undefined {
  return [...LAYERS.keys()].findLast((layer) => file === layer || file.startsWith(`${layer}/`));
}

/** The first ring that each file's imports lead into, imports of types included. */
function cyclesIn(imports: Map<string, string[]>): string[] {
  const cycles: string[] = [];
  const finished = new Set<string>();
  function visit(file: string, path: string[]): void {
    if (finished.has(file)) return;
    if (path.includes(file)) {
      cycles.push(`A cycle: ${[...path.slice(path.indexOf(file)), file].join(" → ")}`);
      return;
    }
    for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
    finished.add(file);
  }
  for (const file of imports.keys()) visit(file, []);
  return cycles;
}

/** What is wrong with these sources, given as the text of each file by its path. */
export function layerFaults(sources: Map<string, string>): string[] {
  const faults: string[] = [];
  const imports = new Map<string, string[]>();
  for (const [file, text] of sources) {
    const layer = layerOf(file);
    if (!layer) faults.push(`${file} is in no layer`);
    const names = [...text.matchAll(IMPORT)].map(([, fixed, lazy]) => fixed ?? lazy ?? "");
    const ours = names.filter((name) => name.startsWith(".")).map((name) => posix.join(posix.dirname(file), name));
    imports.set(file, ours);
    const allowed = [layer, ...(LAYERS.get(layer ?? "") ?? [])];
    for (const target of ours) if (!allowed.includes(layerOf(target))) faults.push(`${file} may not import ${target}`);
    if (!file.startsWith("shared/")) continue;
    for (const name of names)
      if (!name.startsWith(".") && !SHARED_PACKAGES.test(name)) faults.push(`${file} may not import ${name}`);
    const [impure] = IMPURE.exec(text) ?? [];
    if (impure) faults.push(`${file} may not use ${impure}`);
  }
  return [...faults, ...cyclesIn(imports)];
}

export function readSources(): Map<string, string> {
  const files = ["shared", "web", "server"].flatMap((root) =>
    readdirSync(root, { recursive: true, encoding: "utf8" }).map((name) => `${root}/${name.replaceAll("\\", "/")}`),
  );
  const sources = files.filter((file) => /\.tsx?$/.test(file) && !/\.test\.ts$|\/testing\//.test(file));
  return new Map(sources.map((file) => [file, readFileSync(file, "utf8")]));
}
