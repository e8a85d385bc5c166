import { Fragment, type ReactElement } from "react";
import { capitalized } from "../../../shared/base/text.ts";
import { rulingInWords } from "../../../shared/cross/model/dispute.ts";
import type { Flag } from "../../../shared/cross/record/flags.ts";
import { type Summary, type TradeSummary, URGENCY } from "../../../shared/cross/record/summary.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { formatPrice, type PriceStyle } from "../../../shared/market/price.ts";
import { FLAG_NAMES } from "../../../shared/review/findings/finding.ts";
import { Age } from "../../cross/status/age.tsx";
import { Figure } from "../../ui/figure.tsx";

const MAX_PRICES = 2;

type Priced = Pick<TradeSummary, "price" | "adjustedPrice" | "ruling">;

function TradePrice({ price, adjustedPrice, ruling, style }: Priced & { style: PriceStyle }): ReactElement {
  const traded = <Figure>{formatPrice(price, style)}</Figure>;
  if (ruling !== "nullify" && adjustedPrice === undefined) return traded;
  return (
    <>
      <s className="font-normal text-soft">{traded}</s>
      {ruling !== "nullify" && adjustedPrice !== undefined && (
        <>
          <span className="sr-only"> adjusted to</span> <Figure>{formatPrice(adjustedPrice, style)}</Figure>
        </>
      )}
    </>
  );
}

/** The price of each of a ticket's trades, and when it traded. A price that a ruling took away is struck out. */
export function Prices({ summary }: { summary: Summary }): ReactElement {
  const { price, style } = summary;
  const trades = summary.trades?.filter(({ quantity }) => quantity > 0);
  const priced: Priced[] = trades ?? (price === undefined ? [] : [{ price }]);
  const [first, second] = trades ?? [];
  return (
    <span className="whitespace-nowrap text-right">
      <span className="block font-semibold">
        {priced.length > 0 && <span className="sr-only">at </span>}
        {priced.slice(0, MAX_PRICES).map((trade, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a ticket's trades keep their order
          <Fragment key={index}>
            {index > 0 && ", "}
            <TradePrice {...trade} style={style} />
          </Fragment>
        ))}
        {priced.length > MAX_PRICES && ", …"}
      </span>{" "}
      {first && (
        <span className="block text-soft text-xs max-md:sr-only">
          {second ? `${priced.length} trades` : `Traded ${formatTime(first.at)}`}
        </span>
      )}
    </span>
  );
}

/** How a ticket's disputes ended, each way once. */
function endingsOf({ trades, flags }: Summary): string[] {
  if (!trades) return flags.includes("ruled") ? [FLAG_NAMES.ruled] : [];
  return [
    ...new Set(trades.flatMap(({ ruling }) => (ruling ? capitalized(rulingInWords({ decision: ruling }).verb) : []))),
  ];
}

export function EndingTags({ summary }: { summary: Summary }): ReactElement[] {
  return endingsOf(summary).map((ending) => (
    <span key={ending} className="tag text-focus">
      {ending}{" "}
    </span>
  ));
}

type FlagProps = { flag: Flag; summary: Summary; className?: string };

/** An open dispute's tag has its age. Once a cross has had all its rulings, its findings are grey. */
export function FlagTag({ flag, summary, className = "" }: FlagProps): ReactElement {
  const { disputedAt, flags, urgency } = summary;
  const isSettled = flags.includes("ruled") && urgency === URGENCY.none && flag !== "legs-unpriced";
  const isDispute = flag === "open-dispute";
  return (
    <span className={`tag gap-1 ${isDispute ? "text-bad" : isSettled ? "text-soft" : "text-warn"} ${className}`}>
      {FLAG_NAMES[flag]}
      {isDispute && disputedAt !== undefined && <Age at={disputedAt} isBrief />}{" "}
    </span>
  );
}
