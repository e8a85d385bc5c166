import { type ReactElement, use, useMemo } from "react";
import { Link, useLocation } from "wouter";
import { capitalized } from "../../../shared/base/text.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { decimal } from "../../../shared/market/decimal.ts";
import { formatDollars } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { crossesCsv } from "../../../shared/review/patterns/csv.ts";
import type { TradeFacts } from "../../../shared/review/patterns/facts.ts";
import { formatCrosses, formatWait } from "../../../shared/review/patterns/format.ts";
import { DIMENSIONS, periodNames } from "../../../shared/review/patterns/groups.ts";
import type { Patterns } from "../../../shared/review/patterns/patterns.ts";
import { figureInWords, type Selection, select } from "../../../shared/review/patterns/selection.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Figure } from "../../ui/figure.tsx";
import { pauser } from "../pauser.ts";
import { ShareBar } from "./charts/share-bar.tsx";
import { SaveCsv, useShowMore } from "./section.tsx";
import { addressOf, OPENED, ViewContext } from "./view-context.tsx";

const CROSSES_AT_FIRST = 50;

function titleOf({ by, bands, accounts }: Patterns, selection: Selection): string {
  const nameIn = (all: { key: string; name: string }[], key: string | undefined): string | undefined =>
    all.find((each) => each.key === key)?.name ?? key;
  const parts = [
    ...DIMENSIONS.map(
      (each) => selection[each] !== undefined && `${capitalized(each)}: ${nameIn(by[each], selection[each])}`,
    ),
    nameIn(accounts, selection.account),
    selection.period && periodNames(selection.period).name,
    selection.band && `Time given: ${nameIn(bands, selection.band)?.toLowerCase()}`,
    selection.finding,
  ];
  return parts.filter(Boolean).join(" · ") || "The crosses";
}

function shiftsInWords({ stakes }: TradeFacts, which: "off" | "moved"): string {
  const [more, fewer] = which === "off" ? ["over", "short"] : ["more", "fewer"];
  return stakes
    .flatMap(({ name, [which]: shift }) => {
      if (!shift) return [];
      const { contracts, dollars, onPrice } = shift;
      const words = [
        contracts !== 0 &&
          `${formatQuantity(Math.abs(contracts))} ${contracts > 0 ? more : fewer} (${formatDollars(decimal(dollars).abs())})`,
        onPrice !== "0" &&
          `${decimal(onPrice).gt(0) ? "gained" : "lost"} ${formatDollars(decimal(onPrice).abs())} on price`,
      ];
      return `${name} ${words.filter(Boolean).join(" and ")}`;
    })
    .join("; ");
}

function Row({ trade }: { trade: TradeFacts }): ReactElement {
  const { id, row, name, order, day, time, broker, firm, share, givenMilliseconds, improvement, findings } = trade;
  const place = [
    `${formatDay(day)} ${time ?? ""}`,
    row && `row ${row}`,
    broker && `broker ${broker}`,
    firm && `firm ${firm}`,
  ];
  const figures = [
    givenMilliseconds !== undefined && `${formatWait(givenMilliseconds)} given`,
    improvement && improvement !== "0" && `${formatDollars(decimal(improvement))} improvement`,
  ];
  const [off, moved] = [shiftsInWords(trade, "off"), shiftsInWords(trade, "moved")];
  const content = (
    <>
      <span className="min-w-0 normal-nums">
        <span className="block font-semibold">
          <span className="font-normal text-soft">{name}</span> <Figure>{order}</Figure>
        </span>{" "}
        <span className="block text-soft text-xs">{place.filter(Boolean).join(" · ")}</span>
      </span>{" "}
      <span>
        <span className="flex h-5 empty:max-md:hidden">{share && <ShareBar share={share} />}</span>{" "}
        <span className="block text-soft text-xs md:text-right">{figures.filter(Boolean).join(" · ")}</span>
      </span>{" "}
      {(findings.length > 0 || off || moved) && (
        <span className="col-span-full flex flex-wrap items-center gap-1 text-xs">
          {findings.map(({ name, isFault, isSettled }) => (
            <span key={name} className={`tag whitespace-normal ${isFault && !isSettled ? "text-warn" : "text-soft"}`}>
              {name}
              {isSettled && ", settled"}{" "}
            </span>
          ))}
          {off && <span className="w-full">As traded: {off}. </span>}
          {moved && <span className="w-full">By ruling: {moved}.</span>}
        </span>
      )}
    </>
  );
  const look = "-mx-2 grid gap-x-6 gap-y-1.5 rounded-lg px-2 py-2.5 wrap-anywhere md:grid-cols-[1fr_15rem]";
  return id ? (
    <Link href={`/review/cross/${id}`} className={`${look} hover:bg-raised`}>
      {content}
    </Link>
  ) : (
    <div className={look}>{content}</div>
  );
}

export function CrossesDialog({ patterns, selection }: { patterns: Patterns; selection: Selection }): ReactElement {
  const view = use(ViewContext);
  const [, navigate] = useLocation();
  const trades = useMemo(() => select(patterns.trades, selection), [patterns, selection]);
  const [shown, more] = useShowMore(trades, CROSSES_AT_FIRST);
  const close = (): void =>
    history.state === OPENED ? history.back() : navigate(addressOf({ ...view, open: undefined }), { replace: true });
  return (
    <Dialog isWide title={titleOf(patterns, selection)} onClose={close}>
      <div className="flex items-center justify-between gap-3 pb-2">
        <p className="text-soft">
          <strong className="font-semibold text-ink">{formatCrosses(trades.length)}</strong> {figureInWords(selection)}
        </p>
        {trades.length > 0 && <SaveCsv what="crosses" make={() => crossesCsv(trades, view.source, pauser())} />}
      </div>
      <ul className="divide-y border-t">
        {shown.map((trade) => (
          <li key={`${trade.id ?? trade.row} ${trade.name}`}>
            <Row trade={trade} />
          </li>
        ))}
      </ul>
      {more}
    </Dialog>
  );
}
