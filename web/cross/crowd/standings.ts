import type { Member } from "../../../shared/cross/option-class.ts";
import { interestAt, sizeInTime } from "../../../shared/cross/split.ts";
import type { Quote, Response } from "../../../shared/cross/state.ts";
import type { View } from "../../../shared/cross/view.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { opposite, quoteSide } from "../../../shared/market/side.ts";
import type { Standing } from "./badge.tsx";

const ENDINGS = { one: "st", two: "nd", few: "rd", other: "th", zero: "th", many: "th" };
const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });

/** What each member's badge says: their quote until a cross is proposed, and their answer after. */
export function standings({ cross, show }: View): (member: Member) => Standing {
  const { round, ticket } = cross;
  const against = opposite(ticket.side);
  const answers =
    round?.proposal !== undefined && cross.phase !== "lapsed"
      ? interestAt(round, ticket.side, round.proposal)
      : undefined;
  const queue: (Quote | Response)[] = answers?.filter(({ size }) => size > 0) ?? round?.quotes ?? [];
  const places = [...new Set(queue.map(({ place }) => place))].sort((a, b) => a - b);

  return ({ badge, usualSize }) => {
    const quote = round?.quotes.find((each) => each.badge === badge);
    const answer = answers?.find((each) => each.badge === badge);
    const quoted = quote && [quote.bid, quote.offer].map((half) => (half ? show(half.price) : "none")).join(" – ");
    const place = queue.find((each) => each.badge === badge)?.place;
    if (!round || place === undefined)
      return { isIn: false, detail: answer ? "Passed" : (quoted ?? `Usually ${formatQuantity(usualSize)}`) };

    const side = answer?.side ?? (quote?.[quoteSide(against)] ? against : ticket.side);
    const size = answer?.size ?? quote?.[quoteSide(side)]?.size ?? 0;
    const inTime = sizeInTime(round, badge, side);
    const rank = places.indexOf(place) + 1;
    const mark = size <= inTime ? `${rank}${ENDINGS[ORDINALS.select(rank)]}` : inTime === 0 ? "late" : "part late";
    return {
      isIn: true,
      size: formatQuantity(size),
      detail: answer ? `${side}s ${show(answer.price)}` : (quoted ?? ""),
      mark,
    };
  };
}
