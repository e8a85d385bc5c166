import { isSame } from "../../base/canonical.ts";
import { memoize } from "../../base/memoize.ts";
import { styleOf } from "../../market/increments.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { allDisputes, type CrowdTrade, dealIn, standingFills } from "../crowd-trade.ts";
import { dayOfTrade, type OwnTrade, ownTrades, tradeKey } from "../fills/day.ts";
import { dealInWords, decisionInWords, isAdjusted, MARK_NAMES, marksOf } from "../fills/marks.ts";
import type { CrowdRequest } from "../request.ts";
import { type Alert, type Inbox, type Known, type Update, withNews, without } from "./inbox.ts";

type News = { key: string; known: Known; alert?: Alert };

/** The request or proposal that waits for the member's answer, if one does. */
function callIn({ id, number, series, increments, asked }: CrowdRequest, badge: string): News | undefined {
  if (!asked || asked.lapse) return undefined;
  const { round, at, proposal, quotes } = asked;
  const size = formatQuantity(asked.quantity);
  const call = (kind: Alert["kind"], key: string, title: string): News => ({
    key,
    known: { at },
    alert: { key, kind, cross: id, title, detail: `Ticket ${number} · ${series}` },
  });
  if (!proposal)
    return asked.hasPassed || quotes.some((quote) => quote.badge === badge)
      ? undefined
      : call("request", `${id}/${round}/request`, `Market wanted for ${size}`);
  const terms = `${proposal.side} ${size} at ${formatPrice(proposal.price, styleOf(increments))}`;
  return proposal.hasAnswered ? undefined : call("proposal", `${id}/${round}/${terms}`, `Proposed: ${terms}`);
}

/** A device that has slept longer than this may have missed a trade, so it cannot say that there was none. */
const WITHDRAWAL_IS_NEWS_MILLISECONDS = 5 * 60_000;

/** Follows the requests in which the member has a quote or an answer, to say when one ends with no trade. */
function standingNews(inbox: Inbox, requests: readonly CrowdRequest[], badge: string, now: number): News[] {
  const standing = requests.flatMap(({ id, number, asked }) => {
    const isIn = asked?.proposal?.mine?.size || asked?.quotes.some((quote) => quote.badge === badge);
    if (!asked || asked.lapse || !isIn) return [];
    return { key: `${id}/${asked.round}/in`, known: { at: asked.at, live: { cross: id, number, round: asked.round } } };
  });
  const ended = Object.entries(inbox.known).flatMap(([key, { at, live }]): News[] => {
    if (!live || standing.some((each) => each.key === key)) return [];
    const request = requests.find(({ id }) => id === live.cross);
    const isExplained = request?.asked || request?.trades.some(({ round }) => round === live.round);
    if (isExplained || now - at > WITHDRAWAL_IS_NEWS_MILLISECONDS) return [{ key, known: { at } }];
    const detail = `Ticket ${live.number} · Nothing traded, and your quote is off`;
    return [
      { key, known: { at }, alert: { key, kind: "no-fill", cross: live.cross, title: "Request withdrawn", detail } },
    ];
  });
  return [...standing.filter(({ key }) => !inbox.known[key]?.live), ...ended];
}

const knownOf = memoize(
  (trade: CrowdTrade): Known => ({
    at: trade.changedAt ?? trade.at,
    deal: dealIn(standingFills(trade))
      .map(({ side, quantity, price }) => `${side} ${quantity} ${price}`)
      .join(),
    isDouble: trade.isDouble ?? false,
    decisions: Object.fromEntries(
      allDisputes(trade).flatMap(({ number, decisions }) => (decisions ? [[number, decisions]] : [])),
    ),
  }),
);

/** What to say of a trade, given what was last known of it. A member who was not in at its price hears nothing. */
function wordsFor(
  { request, trade }: OwnTrade,
  was: Known | undefined,
  since: number,
): Pick<Alert, "kind" | "title" | "detail"> | undefined {
  const ticket = `Ticket ${request.number}`;
  const detail = `${ticket} · ${request.series}`;
  if (!trade.counterparty && trade.disputes.length === 0)
    return trade.wasIn && !was ? { kind: "no-fill", title: "Traded, with none left for you", detail } : undefined;
  const deal = dealInWords(standingFills(trade), request);
  const outcome = deal.toLowerCase() || "no fill";
  const decided = allDisputes(trade).findLast(
    ({ number, decisions = 0 }) => decisions !== (was?.decisions?.[number] ?? 0),
  );
  const hasChanged = was ? was.deal !== knownOf(trade).deal : isAdjusted(trade) || deal === "";
  if (decided) {
    const title = `${decided.ruling ? "Ruling" : "Ruling reversed"}: ${outcome}${hasChanged || !deal ? "" : " stands"}`;
    return { kind: "ruling", title, detail: `${ticket} · ${decisionInWords(decided) ?? request.series}` };
  }
  if (!trade.counterparty || (!was && (trade.recordedAt ?? trade.at) < since)) return undefined;
  if (was?.deal && !hasChanged)
    return trade.isDouble && !was.isDouble
      ? { kind: "ruling", title: `Executed twice: ${outcome}`, detail }
      : undefined;
  if (was?.deal || (hasChanged && deal === ""))
    return {
      kind: "ruling",
      title: trade.voided ? "Your fill did not trade" : `Changed by the broker: ${outcome}`,
      detail,
    };
  const marks = marksOf(trade).map((mark) => MARK_NAMES[mark]);
  return deal ? { kind: "fill", title: deal, detail: [...marks, detail].join(" · ") } : undefined;
}

function newsOf(own: OwnTrade, inbox: Inbox): News[] {
  const [key, known] = [tradeKey(own), knownOf(own.trade)];
  const was = inbox.known[key];
  if (was && (was === known || isSame(was, known))) return [];
  const words = was || known.at >= inbox.since ? wordsFor(own, was, inbox.since) : undefined;
  return [{ key, known, alert: words && { ...words, key, cross: own.request.id, day: dayOfTrade(own.trade) } }];
}

/**
 * What to tell a member, given all that their device now holds. It goes by what has changed, and not by how the device
 * heard of it. So a reconnection repeats nothing, and brings out whatever happened meanwhile.
 */
export function crowdAlerts(inbox: Inbox, requests: readonly CrowdRequest[], badge: string, now: number): Update {
  const calls = requests.flatMap((request) => callIn(request, badge) ?? []);
  const news = [
    ...ownTrades(requests)
      .flatMap((own) => newsOf(own, inbox))
      .sort((a, b) => a.known.at - b.known.at),
    ...standingNews(inbox, requests, badge, now),
    ...calls.filter(({ key }) => !inbox.known[key]),
  ];
  const fresh = news.flatMap(({ alert }) => alert ?? []);
  const isOver = ({ kind, key }: Alert): boolean =>
    kind === "no-fill"
      ? fresh.length > 0
      : (kind === "request" || kind === "proposal") && !calls.some((call) => call.key === key);
  const learned = Object.fromEntries(news.map(({ key, known }) => [key, known]));
  return withNews(without(inbox, isOver), learned, fresh, now);
}
