import { expect, test } from "vitest";
import { layerFaults, readSources } from "./layers.ts";

test("imports run one way with no cycle, and shared is pure", () => {
  expect(layerFaults(readSources())).toEqual([]);
});

test.each([
  [{ "shared/review/a/b/c.ts": 'import { x } from "../../../training/x.ts";' }, "may not import shared/training/x.ts"],
  [{ "web/floor/a.tsx": 'const x = import("../review/x.tsx");' }, "may not import web/review/x.tsx"],
  [{ "server/store/a.ts": 'export { x } from "../../web/data/x.ts";' }, "may not import web/data/x.ts"],
  [{ "shared/base/a.ts": 'import {\n  readFile,\n} from "node:fs";' }, "may not import node:fs"],
  [{ "shared/base/a.ts": "const now = Date.now();" }, "may not use Date.now"],
  [{ "shared/training/a.ts": "const roll = Math.random;" }, "may not use Math.random"],
  [{ "shared/odd/a.ts": "" }, "is in no layer"],
  [{ "web/ui/a.ts": 'import type { B } from "./b.ts";', "web/ui/b.ts": 'import "./a.ts";' }, "A cycle"],
])("the check finds a fault in %j", (sources, fault) => {
  expect(layerFaults(new Map(Object.entries(sources)))).toEqual([expect.stringContaining(fault)]);
});
