import { type ReactElement, useEffect, useMemo, useRef } from "react";
import { ladder, type Rung } from "../../shared/cross/ladder.ts";
import type { View } from "../../shared/cross/view.ts";
import { formatDollars } from "../../shared/market/price.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { Figure } from "../ui/figure.tsx";
import { useAfterPaint } from "../ui/use-after-paint.ts";
import { useReveal } from "../ui/use-reveal.ts";
import type { Controls } from "./entry/controls.ts";

const BARS: Record<string, string> = {
  "off-increment": "Off the increment",
  "through-limit": "Through a limit",
  "outside-market": "Through a better order",
  "must-improve": "No guarantee: must improve",
  "customer-ahead": "A customer is ahead",
};
const COLUMNS = "grid grid-cols-[1fr_3.6rem_1.3fr] items-center gap-1 px-2";

function Terms({ rung }: { rung: Rung }): ReactElement {
  if (rung.barred)
    return <span className="col-span-2 text-right text-soft text-xs">{BARS[rung.barred.code] ?? "Not allowed"}</span>;
  if (rung.legTrouble && !rung.endsMarket)
    return <span className="col-span-2 text-right font-medium text-xs">{rung.legTrouble}</span>;
  if (rung.endsMarket)
    return (
      <span className="col-span-2 text-right font-medium text-xs">Ends the market: {rung.endsMarket.by} answered</span>
    );
  return (
    <>
      <span className="text-right font-medium">
        <span className="sr-only">firm </span>
        {formatQuantity(rung.firmGuarantee)}
      </span>{" "}
      <span className="text-right">
        <span className="sr-only">saves </span>
        {formatDollars(rung.saving)}
      </span>
    </>
  );
}

export function LadderPanel({ view, controls }: { view: View; controls: Controls }): ReactElement {
  const { cross, priced, open, show } = view;
  // Each rung is an allocation, so they are worked out after the split has been painted.
  const { cross: laddered, priced: around } = useAfterPaint(view);
  const rungs = useMemo(
    () => (around ? ladder(laddered, around.round, around.market, around.price) : []),
    [laddered, around],
  );
  const list = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the picked rung is found in the page
  useEffect(() => {
    const box = list.current;
    // Observing fires at once, and again when the tablet is turned.
    const observer = new ResizeObserver(() => {
      const picked = box?.querySelector<HTMLElement>("[aria-pressed=true]");
      const isHidden =
        box &&
        picked &&
        (picked.offsetTop < box.scrollTop || picked.offsetTop + picked.offsetHeight > box.scrollTop + box.clientHeight);
      if (isHidden) box.scrollTo({ top: picked.offsetTop - (box.clientHeight - picked.offsetHeight) / 2 });
    });
    if (box) observer.observe(box);
    return () => observer.disconnect();
  }, [around?.price]);
  useReveal(list, cross.phase === "in-effect", "nearest");
  return (
    <section
      aria-label="Price ladder"
      className={`panel flex min-h-0 flex-1 flex-col p-2 max-md:order-3 ${open ? "" : "max-md:hidden"}`}
    >
      <div className={`${COLUMNS} caption py-1.5`}>
        <h2>Price</h2>
        <span className="text-right">Firm</span>
        <span className="text-right">Saving</span>
      </div>
      <div
        ref={list}
        className={`relative flex min-h-0 flex-1 scroll-mb-52 flex-col gap-1 overflow-y-auto max-md:max-h-64 ${cross.ticket.quantity > 9999 ? "text-xs tracking-tight" : ""}`}
      >
        {rungs.map((rung) => (
          <button
            key={rung.price}
            type="button"
            aria-pressed={rung.price === priced?.price}
            className={`${COLUMNS} min-h-11 shrink-0 rounded-lg text-left leading-tight aria-pressed:bg-pressed aria-pressed:inset-ring-2 aria-pressed:inset-ring-ink ${rung.barred ? "text-soft" : "bg-raised"}`}
            onClick={() => controls.act({ type: "pickPrice", price: rung.price })}
          >
            <span className="whitespace-nowrap font-semibold text-lg">
              <Figure>{show(rung.price)}</Figure>
            </span>{" "}
            <Terms rung={rung} />
          </button>
        ))}
        {!priced && (
          <p className="px-2 py-1 text-[13px] text-soft">
            While there is a market, each price shows the firm's guarantee and the customer's saving.
          </p>
        )}
      </div>
      {open && (
        <div className="mt-2 grid grid-cols-2 gap-1.5 text-[13px]">
          <button type="button" className="button px-1" onClick={() => controls.select({ kind: "claim" })}>
            {open.claim === undefined ? "Claim less" : `Claim: ${formatQuantity(open.claim)}`}
          </button>
          <button
            type="button"
            className="button px-1"
            disabled={!priced}
            onClick={() => controls.select({ kind: "price" })}
          >
            Key a price
          </button>
        </div>
      )}
    </section>
  );
}
