import "./market/compiled-checks.ts";

export { type Allocation, allocate, type Case } from "./allocation/allocate.ts";
export { parsePrice } from "./market/price.ts";
export type { Refusal, Result } from "./market/result.ts";
export { parseSeries, type Series } from "./market/series.ts";
