import type { Example } from "../example.ts";
import type { ChxCase } from "./rulebook.ts";

const source = "SEC Release 34-42442, which gives the rule and no figures";
const buying: ChxCase = {
  rulebook: "chx-supermax-2000",
  order: { side: "buy", quantity: 300 },
  market: { bid: "20", offer: "20.125" },
};

export const CHX_EXAMPLES: Example<ChxCase>[] = [
  { name: "Improved by 1/64", source, situation: buying },
  { name: "Where the readings differ", source, situation: { ...buying, market: { bid: "20", offer: "20.03125" } } },
  { name: "A better order at the post", source, situation: { ...buying, manualPrice: "20.0625" } },
];
