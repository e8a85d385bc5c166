import { allocateCboe } from "../../../allocation/cboe/rulebook.ts";
import type { Totals } from "../../../allocation/outcome.ts";
import { accept, invariant, type Result } from "../../../base/result.ts";
import type { Response } from "../../../cross/model/state.ts";
import type { Ticket } from "../../../cross/model/ticket.ts";
import { ladderPrices, ladderRange } from "../../../cross/pricing/ladder.ts";
import { situationAt } from "../../../cross/pricing/split.ts";
import type { Decimal, Price } from "../../../market/decimal.ts";
import type { Market } from "../../../market/market.ts";
import { opposite, quoteSide } from "../../../market/side.ts";
import { MARKET_IN, play, REQUEST, roleOf } from "../../play.ts";
import { commandForSaying } from "../calls.ts";
import type { Pit } from "../pit.ts";
import { answerScript, quoteOf, quoteScript } from "../script.ts";

/** The market that a crowd makes when all of it is heard and keyed rightly, and what each proposal would then trade. */
export type TrueMarket = {
  market: Market;
  prices: Price[];
  /** `contraQuantity` is the size on the ticket, if the broker has changed it. */
  totalsAt(price: Price, claim?: number, contraQuantity?: number): Result<Totals>;
};

export function trueMarket(pit: Pit, staged: Ticket, fair: Decimal): TrueMarket {
  const { cast } = pit;
  const quotes = quoteScript(cast, 1, staged.side, fair).flatMap((saying) => commandForSaying(saying) ?? []);
  const cross = play(pit.withLimit(staged, fair), pit.optionClass, [REQUEST, ...quotes, MARKET_IN]);
  const { round } = cross;
  invariant(round?.established, "the crowd makes a market");
  const { market } = round.established;
  const side = opposite(staged.side);
  return {
    market,
    prices: ladderPrices(ladderRange(cross, round, market)),
    totalsAt(price, claim, contraQuantity) {
      const members = cast.crowd.filter(
        (member) => member.isOnPhone || quoteOf(cast, member, fair).market[quoteSide(side)] !== price,
      );
      const responses = answerScript(cast, members, { side, price }, fair).flatMap((answer): Response[] => {
        if (answer.kind !== "answer") return [];
        const { who: badge, size, at } = answer;
        const place = cross.last.sequence + at;
        return [{ badge, role: roleOf(badge), side, price, size, place, latePlace: place }];
      });
      const situation = situationAt(cross, { ...round, responses, claim }, market, price);
      const contra = { ...situation.contra, quantity: contraQuantity ?? situation.contra.quantity };
      const outcome = allocateCboe({ ...situation, contra });
      return outcome.ok ? accept(outcome.totals) : outcome;
    },
  };
}
