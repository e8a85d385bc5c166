import * as z from "zod/mini";
import { memoize } from "../base/memoize.ts";
import { instantSchema } from "../base/schema.ts";
import { hasAnswered } from "../cross/decide/awaiting.ts";
import { quoteFields } from "../cross/model/commands.ts";
import { LAPSE_CAUSES } from "../cross/model/events.ts";
import { brokerOf } from "../cross/model/intervention.ts";
import { crowdRoleSchema, DEFAULT_USUAL_SIZE } from "../cross/model/option-class.ts";
import { type Cross, isMarketInEffect, isTakingQuotes, type Round } from "../cross/model/state.ts";
import { isNet, requestWords } from "../cross/model/ticket.ts";
import { tieSchema } from "../cross/model/tie.ts";
import { contraAt } from "../cross/pricing/contra-orders.ts";
import { marketSoFar } from "../cross/pricing/crowd-market.ts";
import { startingMarket } from "../cross/pricing/fed-market.ts";
import { interestAt } from "../cross/pricing/split.ts";
import type { CrossRecord } from "../cross/record/record.ts";
import { INCREMENTS } from "../market/increments.ts";
import { marketSchema, priceSchema, sideSchema } from "../market/schemas.ts";
import { crowdTradeSchema } from "./crowd-trade.ts";
import { isInCrowd } from "./roles.ts";
import { hasPartIn, tradeFor } from "./trade-for-member.ts";

// All that a crowd member is ever told of a cross is built here and in `trade-for-member.ts`, field by field. Until the
// proposal it must not reveal the order's side, limit or contra order. So it leaves out time priority and customers'
// orders, which both depend on the side, and also hashes and event counts.

const { badge, bid, offer } = quoteFields;

const shownQuoteSchema = z.object({ badge, bid, offer });
const soFarSchema = z.object({ bid: z.optional(priceSchema), offer: z.optional(priceSchema) });

const askedSchema = z.object({
  round: z.int(),
  /** When the market was requested or, once it has lapsed, when it did. */
  at: instantSchema,
  quantity: z.int(),
  role: crowdRoleSchema,
  usualSize: z.int(),
  quotes: z.array(shownQuoteSchema),
  /** The market in effect, or the best bid and offer so far. */
  market: soFarSchema,
  /** Until someone quotes: where the feed suggests that a quote starts. */
  fedMarket: z.optional(marketSchema),
  deadline: z.optional(instantSchema),
  /** The member's quote in an earlier round, to confirm. */
  lastQuote: z.optional(z.object({ bid, offer })),
  /** The member has declined to quote in this round. */
  hasPassed: z.optional(z.literal(true)),
  lapse: z.optional(z.enum(LAPSE_CAUSES)),
  proposal: z.optional(
    z.object({
      side: sideSchema,
      price: priceSchema,
      isContraCustomer: z.boolean(),
      hasAnswered: z.boolean(),
      mine: z.optional(z.object({ side: sideSchema, size: z.int() })),
    }),
  ),
});

export const requestSchema = z.object({
  id: z.string(),
  number: z.int(),
  series: z.string(),
  isNet: z.boolean(),
  /** The stock that goes with the options. `buyerStock` follows from the legs, and not from the order's side. */
  tie: z.optional(tieSchema),
  increments: z.enum(INCREMENTS),
  /** While the crowd is being asked, or its market has just lapsed. */
  asked: z.optional(askedSchema),
  /** The trades that the member had a part in. */
  trades: z.array(crowdTradeSchema),
  /** The trades in the member's class that the record gives them no part in. They may still dispute one. */
  missed: z.optional(z.array(crowdTradeSchema)),
});

/** One member's new quote, and the market with it. For everyone else, that is all that a quote changes. */
export const quoteNewsSchema = z.object({ quote: shownQuoteSchema, market: soFarSchema });
export type QuoteNews = z.infer<typeof quoteNewsSchema>;

export type CrowdRequest = z.infer<typeof requestSchema>;
export type Asked = z.infer<typeof askedSchema>;

// These parts are the same for every member, so each is computed once.
const disclosureOf = memoize(requestWords);
const quotedIn = memoize(
  (round: Round): Pick<Asked, "quotes" | "market"> => ({
    quotes: round.quotes.map(({ badge, bid, offer }) => ({ badge, bid, offer })),
    market: round.established?.market ?? marketSoFar(round),
  }),
);

const interestIn = memoize(({ round, ticket }: Cross) =>
  round?.proposal === undefined ? [] : interestAt(round, ticket.side, round.proposal),
);

function proposalFor(cross: Cross, round: Round, badge: string): Asked["proposal"] {
  const { ticket, phase } = cross;
  if (phase !== "proposed" || round.proposal === undefined) return undefined;
  const mine = interestIn(cross).find((each) => each.badge === badge);
  return {
    side: ticket.side,
    price: round.proposal,
    isContraCustomer: contraAt(cross, round.number, round.proposal).kind === "customer",
    hasAnswered: hasAnswered(round, badge),
    mine: mine && { side: mine.side, size: mine.size },
  };
}

const lastQuotesIn = memoize(
  ({ entries }: CrossRecord) =>
    new Map(entries.flatMap(({ event }) => (event.type === "QuoteEntered" ? [[event.badge, event] as const] : []))),
);

function lastQuoteOf(record: CrossRecord, badge: string): Asked["lastQuote"] {
  const { bid, offer } = lastQuotesIn(record).get(badge) ?? {};
  return bid || offer ? { bid, offer } : undefined;
}

function askedOf(record: CrossRecord, round: Round, badge: string): Asked {
  const { phase } = record.cross;
  const isMine = (each: { badge: string }): boolean => each.badge === badge;
  const member = round.optionClass.roster.find(isMine);
  const quote = round.quotes.find(isMine);
  return {
    round: round.number,
    at: round.lapse?.at ?? round.requestedAt,
    quantity: round.quantity,
    role: (member ?? quote ?? round.responses.find(isMine))?.role ?? "market-maker",
    usualSize: member?.usualSize ?? DEFAULT_USUAL_SIZE,
    ...quotedIn(round),
    fedMarket: phase === "requested" && round.quotes.length === 0 ? startingMarket(record.cross, round) : undefined,
    deadline: isMarketInEffect(phase) ? round.established?.deadline : undefined,
    lastQuote: quote || round.number === 1 ? undefined : lastQuoteOf(record, badge),
    hasPassed: round.passed?.includes(badge) || undefined,
    lapse: round.lapse?.cause,
    proposal: proposalFor(record.cross, round, badge),
  };
}

/**
 * A cross as one crowd member may see it, if they may see it at all. The request of a revoked broker, whom nobody can
 * answer, is left out.
 */
export function requestFor(
  record: CrossRecord,
  badge: string,
  revokedBrokers: readonly string[] = [],
): CrowdRequest | undefined {
  const { id, cross } = record;
  const isAsking =
    (isTakingQuotes(cross.phase) || cross.phase === "lapsed") && !revokedBrokers.includes(brokerOf(cross));
  const asked = isAsking && cross.round && isInCrowd(cross.round, badge) ? cross.round : undefined;
  const trades = cross.trades.filter((trade) => hasPartIn(cross, trade, badge));
  const missed = cross.trades.filter((trade) => !trades.includes(trade) && isInCrowd(trade.round, badge));
  const round = asked ?? (trades.at(-1) ?? missed.at(-1))?.round;
  return (
    round && {
      id,
      number: cross.number,
      series: disclosureOf(cross.ticket),
      isNet: isNet(cross.ticket),
      tie: cross.ticket.tie,
      increments: round.optionClass.settings.increments,
      asked: asked && askedOf(record, asked, badge),
      trades: trades.map((trade) => tradeFor(cross, trade, badge)),
      missed: missed.length > 0 ? missed.map((trade) => tradeFor(cross, trade, badge)) : undefined,
    }
  );
}

/** The news in a record's last entry, if that is a quote. */
export function quoteNewsIn({ cross: { round }, entries }: CrossRecord): QuoteNews | undefined {
  const event = entries.at(-1)?.event;
  if (!round || event?.type !== "QuoteEntered" || !(event.bid || event.offer)) return undefined;
  return { quote: { badge: event.badge, bid: event.bid, offer: event.offer }, market: quotedIn(round).market };
}

/** A request after another member's quote. */
export function withQuoteNews(request: CrowdRequest, { quote, market }: QuoteNews): CrowdRequest {
  if (!request.asked) return request;
  const { fedMarket, quotes, ...asked } = request.asked;
  const place = quotes.findIndex(({ badge }) => badge === quote.badge);
  return {
    ...request,
    asked: { ...asked, market, quotes: place < 0 ? [...quotes, quote] : quotes.with(place, quote) },
  };
}
