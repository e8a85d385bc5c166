import type { Example } from "../example.ts";
import type { IseHandlingCase } from "./rulebook.ts";

const source = "SEC Release 34-44659, which gives the rule and no figures";
const spread: IseHandlingCase = {
  rulebook: "ise-handling-2001",
  order: { side: "buy", quantity: 500 },
  contra: { kind: "facilitation" },
  price: "2.1",
  interest: [{ id: "CMM", role: "market-maker", price: "2.1", size: 100, standing: "late" }],
};

export const ISE_HANDLING_EXAMPLES: Example<IseHandlingCase>[] = [
  { name: "40% at once", source, situation: spread },
  { name: "After 30 seconds", source, situation: { ...spread, elapsedSeconds: 30 } },
  { name: "Fill or kill", source, situation: { ...spread, timeInForce: "fill-or-kill" } },
  {
    name: "Rule 805",
    source,
    situation: { ...spread, contra: undefined, orderType: "single", enteredBy: "appointed-market-maker" },
  },
];
