import type { Result } from "../../../../shared/base/result.ts";
import type { Dates } from "../../../../shared/review/export/dates.ts";
import type { FactsPage } from "../../../../shared/review/patterns/facts.ts";

/** `total` is how many tickets or crosses there are to read in all. */
type Reading = { dates: Dates; signal: AbortSignal; onPage(page: FactsPage, total: number): void };

/**
 * Reads the trades of some dates, a page at a time, and answers with any notices for the user. It rejects if it is
 * aborted, or if storage or the floor fails.
 */
export type Reader = (reading: Reading) => Promise<Result<string[]>>;
