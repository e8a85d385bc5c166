import { type Party, partyOf } from "../../../shared/allocation/outcome.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import type { View } from "../../../shared/cross/entry/view.ts";
import type { Member } from "../../../shared/cross/model/option-class.ts";
import type { Quote, Response } from "../../../shared/cross/model/state.ts";
import { marketSoFar } from "../../../shared/cross/pricing/crowd-market.ts";
import { interestAt, sizeInTime } from "../../../shared/cross/pricing/split.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { opposite, quoteSide } from "../../../shared/market/side.ts";

const ENDINGS = { one: "st", two: "nd", few: "rd", other: "th", zero: "th", many: "th" };
const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });

export type BadgeModel = {
  name: string;
  party: Party;
  /** `in` is on the market or in the cross. `off` has quoted some other price. `out` has not quoted, or has passed. */
  look: "in" | "off" | "out";
  size?: string;
  /** The detail reads `before`, `price`, `after`. A narrow badge has room only for the price. */
  before?: string;
  price?: string;
  after?: string;
  /** Their turn, as "2nd", or that they are late. */
  mark?: string;
  isSelected: boolean;
  /** Taken off the roster since the request. The badge keeps its place until the next one, so that no other moves. */
  isOffRoster?: boolean;
};

type BadgeDetail = Omit<BadgeModel, "name" | "party" | "isSelected">;

function quoteDetail({ cross, show }: View, { bid, offer }: Quote): Pick<BadgeDetail, "before" | "price" | "after"> {
  const [low, high] = [bid, offer].map((half) => (half ? show(half.price) : "none"));
  return cross.ticket.side === "buy" ? { before: `${low} – `, price: high } : { price: low, after: ` – ${high}` };
}

/** What each member's badge says: their quote until a cross is proposed, and their answer after. */
function badgeDetails(view: View): (member: Member) => BadgeDetail {
  const { round, ticket, phase } = view.cross;
  const against = opposite(ticket.side);
  const half = quoteSide(against);
  const answers =
    round?.proposal !== undefined && phase !== "lapsed" ? interestAt(round, ticket.side, round.proposal) : undefined;
  const inLine: (Quote | Response)[] = answers?.filter(({ size }) => size > 0) ?? round?.quotes ?? [];
  const places = [...new Set(inLine.map(({ place }) => place))].sort((a, b) => a - b);
  const best = round && !answers ? marketSoFar(round)[half] : undefined;

  return ({ badge, usualSize }) => {
    const quote = round?.quotes.find((each) => each.badge === badge);
    const answer = answers?.find((each) => each.badge === badge);
    const place = inLine.find((each) => each.badge === badge)?.place;
    if (answer?.size === 0) return { look: "out", price: "Passed" };
    // One who passed on the request may still answer the proposal.
    if (!answer && round?.passed?.includes(badge)) return { look: "out", price: answers ? "No quote" : "Passed" };
    if (!round || place === undefined)
      return {
        look: quote ? "off" : "out",
        ...(quote ? quoteDetail(view, quote) : { before: `Usually ${formatQuantity(usualSize)}` }),
      };

    const side = answer?.side ?? (quote?.[half] ? against : ticket.side);
    const size = answer?.size ?? quote?.[quoteSide(side)]?.size ?? 0;
    const inTime = sizeInTime(round, badge, side);
    const rank = places.indexOf(place) + 1;
    const turn = `${rank}${ENDINGS[ORDINALS.select(rank)]}`;
    const lateness = inTime === 0 ? "late" : "part late";
    return {
      look: answer || (best !== undefined && quote?.[half]?.price === best) ? "in" : "off",
      size: formatQuantity(size),
      ...(answer ? { before: `${side}s `, price: view.show(answer.price) } : quote && quoteDetail(view, quote)),
      mark: size <= inTime ? turn : lateness,
    };
  };
}

export function memberBadges({ view, state: { subject } }: Screen): BadgeModel[] {
  const detailOf = badgeDetails(view);
  const [asked, now] = [view.optionClass, view.liveClass].map(
    ({ roster }) => new Set(roster.map(({ badge }) => badge)),
  );
  return view.members.map((member) => ({
    name: member.badge,
    party: partyOf(member.role),
    isSelected: subject?.kind === "member" && subject.member.badge === member.badge,
    isOffRoster: asked?.has(member.badge) && !now?.has(member.badge),
    ...detailOf(member),
  }));
}

export function customerBadges({ view: { cross, show }, state: { subject } }: Screen): BadgeModel[] {
  const inTime = cross.round?.established?.customers;
  return (cross.round?.customers ?? []).map(({ id, standing, side, price, size }) => ({
    name: id,
    party: "customer",
    look: "in",
    size: formatQuantity(size),
    before: `${side}s `,
    price: show(price),
    mark: standing === "crowd" && inTime?.every((order) => order.id !== id) ? "late" : undefined,
    isSelected: subject?.kind === "customer" && subject.id === id,
  }));
}
