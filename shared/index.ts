export type { Allocation, Case } from "./allocation/allocate.ts";
export { allocate } from "./allocation/library.ts";
export type { Refusal, Result } from "./base/result.ts";
export type { Series } from "./market/series.ts";
export type { Order } from "./notation/order-terms.ts";
export { parseOrder, parseSeries } from "./notation/parse-order.ts";
export { parsePrice } from "./notation/parse-price.ts";
