export { type Allocation, allocate, type Case } from "./allocation/allocate.ts";
export type { Refusal, Result } from "./base/result.ts";
export type { Series } from "./market/series.ts";
export { parsePrice } from "./notation/parse-price.ts";
export { parseSeries } from "./notation/parse-series.ts";
