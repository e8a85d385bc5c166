import type { InterestRow, Role } from "../case.ts";
import type { Example } from "../example.ts";
import type { IseBookCase } from "./rulebook.ts";

function example(name: string, quantity: number, ...bids: [string, Role, number][]): Example<IseBookCase> {
  const interest = bids.map(([id, role, size]): InterestRow => ({ id, role, price: "4", size }));
  return {
    name,
    source: "SEC Release 34-42472",
    situation: { rulebook: "ise-book-2000", order: { side: "sell", quantity }, interest },
  };
}

/** The filing gives no price, nor the other quote's size in the last two. Those are ours. */
export const ISE_BOOK_EXAMPLES: Example<IseBookCase>[] = [
  example("By size", 30, ["CUST", "customer", 10], ["BD", "broker-dealer", 60], ["CMM", "market-maker", 40]),
  example("PMM and one", 10, ["PMM", "dpm", 50], ["CMM", "market-maker", 50]),
  example("PMM and two", 10, ["PMM", "dpm", 50], ["ABC", "market-maker", 50], ["JKL", "market-maker", 50]),
  example("PMM's size", 50, ["PMM", "dpm", 20], ["CMM", "market-maker", 100]),
  example("Five-lot", 5, ["PMM", "dpm", 3], ["CMM", "market-maker", 100]),
];
