import { memo, type ReactElement, useCallback, useLayoutEffect, useMemo, useRef, useState } from "react";
import { ladderPrices } from "../../../shared/cross/pricing/ladder.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { formatPrice, type PriceStyle } from "../../../shared/market/price.ts";
import { Figure } from "../../ui/figure.tsx";
import { useReveal } from "../../ui/use-reveal.ts";
import { Term } from "../../ui/words/term.tsx";
import { useLateModel, useModel, useScreen } from "../screen-context.ts";
import { ladderOf, type RungTerms, termsAt } from "./ladder-model.ts";

const COLUMNS = "grid grid-cols-[1fr_3.4rem_1.3fr] items-center gap-1 px-2";
/** The height of a rung, with the gap under it. */
const RUNG_PIXELS = 48;
/** Each rung's terms cost one allocation, so they are computed for only this many rungs around those in view. */
const RUNGS_WITH_TERMS = 32;
const RUNGS_PER_PAGE = 8;

type RungProps = RungTerms & { price: Price; style: PriceStyle; isPicked: boolean; onTap: (price: Price) => void };

const RungButton = memo(function RungButton(props: RungProps): ReactElement {
  const { price, style, firm, saving, note, isBarred, isPicked, onTap } = props;
  return (
    <button
      type="button"
      aria-pressed={isPicked}
      className={`${COLUMNS} h-11 shrink-0 rounded-lg text-left leading-tight aria-pressed:bg-pressed aria-pressed:inset-ring-2 aria-pressed:inset-ring-ink ${isBarred ? "text-soft" : "bg-raised"}`}
      onClick={() => onTap(price)}
    >
      <span className="whitespace-nowrap font-semibold text-lg">
        <Figure>{formatPrice(price, style)}</Figure>
      </span>{" "}
      {note && <span className={`col-span-2 text-right text-xs ${isBarred ? "" : "font-medium"}`}>{note}</span>}
      {firm && (
        <>
          <span className="text-right font-medium">
            <span className="sr-only">guarantee </span>
            {firm}
          </span>{" "}
          <span className="text-right">
            <span className="sr-only">saves </span>
            {saving}
          </span>
        </>
      )}
    </button>
  );
});

function scrollToPicked(list: HTMLElement): void {
  const picked = list.querySelector<HTMLElement>("[aria-pressed=true]");
  if (!picked) return;
  const top = picked.offsetTop - list.scrollTop;
  if (top < 0 || top + picked.offsetHeight > list.clientHeight)
    list.scrollTop = picked.offsetTop - (list.clientHeight - picked.offsetHeight) / 2;
}

/** Keeps the picked price in view when the tablet is rotated. */
function followResize(list: HTMLElement): () => void {
  const observer = new ResizeObserver(() => scrollToPicked(list));
  observer.observe(list);
  return () => observer.disconnect();
}

export function LadderPanel(): ReactElement {
  const { tap } = useScreen();
  const { range, picked, style, isOpen, claim, hasLongFigures } = useModel(ladderOf);
  const prices = useMemo(() => (range ? ladderPrices(range) : []), [range]);
  const [page, setPage] = useState(0);
  const first = Math.max(0, Math.min((page - 1) * RUNGS_PER_PAGE, prices.length - RUNGS_WITH_TERMS));
  const terms = useLateModel(
    useCallback((view) => termsAt(view, prices.slice(first, first + RUNGS_WITH_TERMS)), [prices, first]),
  );

  const list = useRef<HTMLDivElement>(null);
  const tapped = useRef<Price>(undefined);
  const pick = useCallback(
    (price: Price): void => {
      tapped.current = price;
      tap({ place: "rung", price });
    },
    [tap],
  );
  // Scroll to the picked price, unless it was picked by a tap here: the list must not move under a finger.
  useLayoutEffect(() => {
    if (list.current && picked !== tapped.current) scrollToPicked(list.current);
    tapped.current = undefined;
  }, [picked]);
  useLayoutEffect(() => (list.current ? followResize(list.current) : undefined), []);
  useReveal(
    list,
    useModel(({ view }) => view.cross.phase === "in-effect"),
    "nearest",
  );

  return (
    <section aria-label="Price ladder" className="panel flex min-h-0 flex-1 flex-col p-2">
      <div className={`${COLUMNS} caption py-1.5`}>
        <h2>Price</h2>
        <Term of="Guarantee" className="term-label -ml-8 text-right" />
        <span className="text-right">Saving</span>
      </div>
      <div
        ref={list}
        className={`relative flex min-h-0 flex-1 scroll-mb-52 flex-col gap-1 overflow-y-auto max-md:max-h-64 ${hasLongFigures ? "text-xs tracking-tight" : ""}`}
        onScroll={({ currentTarget }) => setPage(Math.floor(currentTarget.scrollTop / RUNG_PIXELS / RUNGS_PER_PAGE))}
      >
        {prices.map((price) => (
          <RungButton
            key={price}
            price={price}
            style={style}
            isPicked={price === picked}
            onTap={pick}
            {...terms[price]}
          />
        ))}
        {!range && (
          <p className="px-2 py-1 text-[13px] text-soft">
            While there is a market, each price shows the firm's guarantee and the customer's saving.
          </p>
        )}
      </div>
      {isOpen && (
        <div className="mt-2 grid grid-cols-2 gap-1.5 text-[13px]">
          <button
            type="button"
            data-control="claim"
            className="button px-1"
            onClick={() => tap({ place: "subject", subject: { kind: "claim" } })}
          >
            {claim}
          </button>
          <button
            type="button"
            className="button px-1"
            disabled={!range}
            onClick={() => tap({ place: "subject", subject: { kind: "price" } })}
          >
            Key a price
          </button>
        </div>
      )}
    </section>
  );
}
