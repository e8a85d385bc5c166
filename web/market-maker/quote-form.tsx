import { type ReactElement, useState } from "react";
import { isSame } from "../../shared/base/canonical.ts";
import { mapResult } from "../../shared/base/result.ts";
import { improves } from "../../shared/cross/model/lapse.ts";
import type { Asked, CrowdRequest } from "../../shared/floor/request.ts";
import { type Price, priceOf } from "../../shared/market/decimal.ts";
import { stepPrice, styleOf } from "../../shared/market/increments.ts";
import { formatPrice } from "../../shared/market/price.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { parsePrice } from "../../shared/notation/parse-price.ts";
import { parseQuantity } from "../../shared/notation/parse-quantity.ts";
import { FormReader } from "../ui/form/form-reader.ts";
import { Notice } from "../ui/notice.tsx";
import { AnswerBar } from "./answer-bar.tsx";
import { SizeStepper, Stepper } from "./stepper.tsx";
import { useAnswer } from "./use-answer.ts";

type Draft = { bid: string; offer: string; size: string };
/** Once one price is touched, the other stops following the crowd or the feed. */
type Pinned = { prices?: Pick<Draft, "bid" | "offer">; isFromFeed?: boolean };
type Props = { request: CrowdRequest; asked: Asked; badge: string; onPass(): void };

/** The form starts from the member's current quote, their last one, the crowd's or the feed's, so that one tap is enough. */
export function QuoteForm({ request: { id, increments, isNet }, asked, badge, onPass }: Props): ReactElement {
  const answering = useAnswer(id);
  const [typed, setTyped] = useState<Partial<Draft>>({});
  const [pinned, setPinned] = useState<Pinned>({});
  const { market, fedMarket, role, round, deadline } = asked;
  const show = (price: Price | undefined): string =>
    price === undefined ? "" : formatPrice(price, styleOf(increments));
  const mine = asked.quotes.find((quote) => quote.badge === badge);
  const own = mine ?? asked.lastQuote;
  const start = {
    bid: show(own ? own.bid?.price : (market.bid ?? fedMarket?.bid)),
    offer: show(own ? own.offer?.price : (market.offer ?? fedMarket?.offer)),
    size: formatQuantity((own?.bid ?? own?.offer)?.size ?? asked.usualSize),
  };
  // A price that was only copied from the feed goes when the feed's quote is stale, unless the crowd has quoted since.
  const isFeedGone = !fedMarket && asked.quotes.length === 0;
  const draft = { ...start, ...(pinned.isFromFeed && isFeedGone ? {} : pinned.prices), ...typed };

  const reader = new FormReader();
  const size = reader.take("size", parseQuantity(draft.size)) ?? 0;
  const [bid, offer] = (["bid", "offer"] as const).map((half) =>
    reader.optional(half, draft[half], (text) =>
      mapResult(parsePrice(text), (price) => ({ price: priceOf(price), size })),
    ),
  );
  const isMarket = bid?.price === market.bid && offer?.price === market.offer;
  const isUnchanged = isSame([bid, offer], [own?.bid, own?.offer]);
  const standing = deadline && market.bid && market.offer ? { bid: market.bid, offer: market.offer } : undefined;
  const endsMarket =
    standing && ((bid && improves(standing, "buy", bid.price)) || (offer && improves(standing, "sell", offer.price)));
  const prices =
    bid && offer
      ? `${show(bid.price)} – ${show(offer.price)}`
      : `${show((bid ?? offer)?.price)} ${bid ? "bid" : "offered"}`;
  const verb = isUnchanged ? (mine ? "Quoted" : "Confirm") : isMarket && !mine ? "Join" : "Quote";
  const isWhole = reader.isClean && (bid !== undefined || offer !== undefined);
  const wrong = ["bid", "offer", "size"].find((field) => reader.errors[field]);
  const lacking = wrong ? `Correct the ${wrong}` : "Enter a bid or an offer";

  async function quote(halves: Pick<Asked["quotes"][number], "bid" | "offer">): Promise<void> {
    if (!(await answering.answer({ type: "enterQuote", badge, role, round, ...halves }))) return;
    setTyped({});
    setPinned({});
  }

  async function pass(): Promise<void> {
    if (asked.hasPassed || (await answering.answer({ type: "enterQuote", badge, role, round }))) onPass();
  }

  function edit(changes: Partial<Draft>): void {
    answering.dismiss();
    setTyped({ ...typed, ...changes });
  }

  function priceStepper(half: "bid" | "offer", label: string, other: string): ReactElement {
    function stepped(direction: 1 | -1): string | undefined {
      const from = parsePrice(draft[half] || other);
      const next = from.ok ? stepPrice(from.value, direction, increments, isNet) : undefined;
      return next && (isNet || next.gte(0)) ? show(priceOf(next)) : undefined;
    }
    function change(text: string): void {
      if (!pinned.prices) setPinned({ prices: { bid: start.bid, offer: start.offer }, isFromFeed: fedMarket && !own });
      edit({ [half]: text });
    }
    return (
      <Stepper
        label={label}
        inputMode={isNet ? "text" : "decimal"}
        text={draft[half]}
        error={reader.errors[half]}
        nextLabel={half === "bid" ? "Offer" : undefined}
        stepped={stepped}
        onChange={change}
      />
    );
  }

  return (
    <>
      {priceStepper("bid", "Bid", draft.offer)}
      {priceStepper("offer", "Offer", draft.bid)}
      <SizeStepper text={draft.size} error={reader.errors.size} onChange={(text) => edit({ size: text })} />
      <AnswerBar
        answering={answering}
        terms={`${start.bid} ${start.offer}`}
        main={{
          label: isWhole ? `${verb} ${prices} for ${formatQuantity(size)}` : lacking,
          onTap: isWhole && verb !== "Quoted" ? () => quote({ bid, offer }) : undefined,
        }}
        other={
          mine
            ? { label: deadline ? "Firm" : "Withdraw", onTap: deadline ? undefined : () => quote({}) }
            : { label: "Pass", onTap: pass }
        }
      />
      {fedMarket && !own && <p className="text-soft text-xs">Nobody has quoted yet, so this starts from the feed.</p>}
      {isNet && <p className="text-soft text-xs">Net prices, for the package as listed. A credit is minus.</p>}
      {endsMarket && <Notice tone="warn">This betters the market, and so ends it.</Notice>}
      {standing && !mine && !endsMarket && (
        <p className="text-soft text-xs">The market is already in, so you would be late.</p>
      )}
      {!isMarket && market.bid && market.offer && (
        <button
          type="button"
          className="button button-quiet underline underline-offset-4"
          onClick={() => edit({ bid: show(market.bid), offer: show(market.offer) })}
        >
          Use the crowd's prices
        </button>
      )}
    </>
  );
}
