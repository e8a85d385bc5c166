import type { InterestRow } from "../case.ts";
import type { Example } from "../example.ts";
import type { CboeCase } from "./case.ts";

const CIRCULAR = "CBOE circular of June 23, 2000";
const BOOK: InterestRow = { id: "BOOK", role: "customer", price: "5.25", size: 200 };

/** The sources give totals only, so the badges and their sizes are ours. */
function crowdAt(price: string, dpmSize: number, size: number): InterestRow[] {
  return [
    { id: "DPM", role: "dpm", price, size: dpmSize },
    { id: "ABC", role: "market-maker", price, size },
    { id: "JKL", role: "market-maker", price, size },
  ];
}

export const CIRCULAR_EXAMPLE: CboeCase = {
  rulebook: "cboe-2000",
  settings: { increments: "fractions" },
  order: { side: "buy", quantity: 1000 },
  contra: { kind: "facilitation" },
  market: { bid: "5", offer: "5.25" },
  price: "5.25",
  interest: [BOOK, ...crowdAt("5.25", 500, 300)],
};

export const CBOE_EXAMPLES: Example<CboeCase>[] = [
  { name: "At the offer", source: `${CIRCULAR}, first example`, situation: CIRCULAR_EXAMPLE },
  {
    name: "Between the quotes",
    source: `${CIRCULAR}, second example`,
    situation: {
      ...CIRCULAR_EXAMPLE,
      settings: { increments: "fractions", bookAtMarket: "first" },
      price: "5.125",
      interest: [BOOK, ...crowdAt("5.125", 160, 160)],
    },
  },
  {
    name: "Empty book",
    source: "SEC Release 34-42835, note 15",
    situation: { ...CIRCULAR_EXAMPLE, interest: crowdAt("5.25", 500, 300) },
  },
];
