import { type ReactElement, useState } from "react";
import { listed } from "../../shared/base/text.ts";
import type { LapseCause } from "../../shared/cross/model/events.ts";
import type { Asked, CrowdRequest } from "../../shared/floor/request.ts";
import type { Price } from "../../shared/market/decimal.ts";
import { styleOf } from "../../shared/market/increments.ts";
import { formatPrice } from "../../shared/market/price.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { Countdown } from "../cross/status/countdown.tsx";
import { Figure } from "../ui/figure.tsx";
import { QuoteForm } from "./quote-form.tsx";
import { ResponseForm } from "./response-form.tsx";
import { useSpotlight } from "./spotlight.ts";

const LAPSES: Record<LapseCause, string> = {
  timer: "Time ran out.",
  underlying: "The underlying moved.",
  improved: "The market was improved.",
  retreat: "The broker moved away from an answered price.",
  "clock-set-back": "The floor's clock was set back.",
};

const MAX_NAMED = 4;

/** The member comes first, so that a large crowd never hides them. */
function quoters({ quotes }: Asked, badge: string): string {
  const others = quotes.map((quote) => quote.badge).filter((each) => each !== badge);
  const names = others.length < quotes.length ? ["You", ...others] : others;
  if (names.length === 0) return "";
  return listed(names.length > MAX_NAMED ? [...names.slice(0, 1), `${names.length - 1} others`] : names);
}

type Props = { request: CrowdRequest; asked: Asked; badge: string; isCurrent: boolean };

export function RequestCard({ request, asked, badge, isCurrent }: Props): ReactElement {
  const [isReconsidering, setReconsidering] = useState(false);
  const card = useSpotlight(request.id);
  const { market, quotes, deadline, lapse, proposal } = asked;
  const show = (price: Price | undefined): string =>
    price === undefined ? "none" : formatPrice(price, styleOf(request.increments));

  function form(): ReactElement {
    const hasQuoted = quotes.some((quote) => quote.badge === badge);
    if (lapse)
      return (
        <p className="text-soft">
          {LAPSES[lapse]}{" "}
          {hasQuoted ? "If the broker asks again, you can confirm your quote." : "The broker may ask again."}
        </p>
      );
    if (proposal)
      return (
        <ResponseForm
          key={proposal.price}
          id={request.id}
          asked={asked}
          proposal={proposal}
          shownPrice={show(proposal.price)}
          badge={badge}
        />
      );
    if (!asked.hasPassed || isReconsidering)
      return <QuoteForm request={request} asked={asked} badge={badge} onPass={() => setReconsidering(false)} />;
    return (
      <button type="button" className="button" onClick={() => setReconsidering(true)}>
        You passed. Quote after all
      </button>
    );
  }

  return (
    <section
      ref={card}
      tabIndex={-1}
      aria-label={`Request for ${request.series}`}
      className="panel flex scroll-m-2 flex-col gap-2 p-3"
    >
      <div className="flex items-start justify-between gap-3">
        <h2 className="font-semibold text-lg leading-tight">
          <span className="caption block pb-0.5">Ticket {request.number}</span>{" "}
          <span className="block">
            {formatQuantity(asked.quantity)} {request.isNet ? "package" : "contract"}
            {asked.quantity === 1 ? "" : "s"}
          </span>{" "}
          {request.series.split(/,? (?=[+−]\d|tied to )/).map((part) => (
            <span key={part} className="block">
              {part}{" "}
            </span>
          ))}
        </h2>
        {!isCurrent ? (
          <span className="tag text-warn">Last heard</span>
        ) : deadline ? (
          <Countdown deadline={deadline} className="font-semibold text-4xl leading-none tracking-tight" />
        ) : (
          <span className={`tag ${lapse ? "text-bad" : "text-focus"}`}>{lapse ? "Lapsed" : "Quoting"}</span>
        )}
      </div>
      {!lapse && (
        <p className="flex h-9 items-center gap-3 border-t pt-1">
          <span className="whitespace-nowrap font-semibold text-xl">
            <span className="sr-only">Market </span>
            <Figure>{quotes.length > 0 ? `${show(market.bid)} – ${show(market.offer)}` : "No quotes yet"}</Figure>
          </span>{" "}
          <span className="truncate text-soft text-xs">{quoters(asked, badge)}</span>
        </p>
      )}
      {/* Enter presses the main button, and so is held to the same guards as a tap. */}
      <form className="flex flex-col gap-2" onSubmit={(event) => event.preventDefault()}>
        {form()}
      </form>
    </section>
  );
}
