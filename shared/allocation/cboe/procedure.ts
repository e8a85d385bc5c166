import { exchangeRule, houseRule } from "../citation.ts";

/** What the steps before a split rest on. The split's own citations are `RULES`, in `steps.ts`. */
export const PROCEDURE_RULES = {
  request: exchangeRule("CBOE Rule 6.74(a), (b) and (d)"),
  disclosure: exchangeRule("CBOE Rule 6.74(d)(iv)"),
  marketInEffect: exchangeRule("CBOE Rule 6.74(d)(i)"),
  publicCustomer: exchangeRule("CBOE Rule 6.74(b)"),
  firmIsDpm: exchangeRule("CBOE circular of June 23, 2000, note 2"),
  sideUntold: houseRule("the request does not tell the side"),
  marketLife: houseRule("the class sets how many seconds are reasonable"),
  moveThreshold: houseRule("the class sets how large a move is significant"),
  ownProposal: houseRule("the broker's own proposal is no improvement"),
  retreat: houseRule("a retreat ends the market"),
  increments: houseRule("the class's increments"),
  customerAhead: houseRule("no cross ahead of a customer on the order's own side"),
  tiedStock: houseRule("tied stock follows the options"),
} as const;
