import type { ReactElement } from "react";
import { allocate, type Case, type Outcome } from "../../shared/allocation/allocate.ts";
import { type ChxCase, SIXTY_FOURTH } from "../../shared/allocation/chx-supermax/rulebook.ts";
import { averagePrice } from "../../shared/allocation/compare.ts";
import { explain, partyNamesOf, styleOfCase } from "../../shared/allocation/explain.ts";
import { partyOf } from "../../shared/allocation/outcome.ts";
import { formatPrice, type PriceStyle } from "../../shared/market/price.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { OtherReadingNotice } from "../cross/split/other-reading.tsx";
import { Swatch } from "../cross/split/party.tsx";
import { Split } from "../cross/split/split.tsx";
import type { PartyNames } from "../cross/split/split-bar.tsx";
import { partyNames } from "../cross/split/terms.ts";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";

type Props = { situation: Case; outcome: Outcome; onSet: (path: string, text: string) => void };

export function namesIn(situation: Case): PartyNames {
  return { ...partyNamesOf(situation), ...partyNames(situation.contra?.kind) };
}

export function formatAverage(outcome: Outcome, style: PriceStyle): string {
  const average = averagePrice(outcome);
  return average ? formatPrice(average.times(64).isInteger() ? average : average.toDecimalPlaces(4), style) : "–";
}

function OtherSpread({ situation, outcome }: { situation: ChxCase; outcome: Outcome }): ReactElement | null {
  const isByText = situation.settings?.minimumSpread === SIXTY_FOURTH;
  const other = allocate({
    ...situation,
    settings: { ...situation.settings, minimumSpread: isByText ? "0.0625" : SIXTY_FOURTH },
  });
  if (!other.ok || other.fills[0]?.price === outcome.fills[0]?.price) return null;
  return (
    <Notice tone="info" className="text-xs">
      The filing reads two ways here. By {isByText ? "its explanation" : "the rule's text"}, the price is{" "}
      <Figure>{formatAverage(other, "fraction")}</Figure>.
    </Notice>
  );
}

function BookLeft({ book, style }: { book: NonNullable<Outcome["book"]>; style: PriceStyle }): ReactElement {
  if (book.length === 0) return <p className="border-t pt-2 text-soft">Nothing is left in the book.</p>;
  return (
    <table aria-label="Left in the book" className="data-table text-[13px]">
      <thead>
        <tr>
          <th>Left in the book</th>
          <th className="text-right">Size</th>
          <th className="text-right">Price</th>
        </tr>
      </thead>
      <tbody>
        {book.map(({ id, role, size, price }) => (
          <tr key={id}>
            <th scope="row" className="wrap-anywhere">
              <span className="flex items-center gap-1.5">
                <Swatch party={partyOf(role)} />
                {id}
              </span>
            </th>
            <td className="text-right">{formatQuantity(size)}</td>
            <td className="text-right">
              <Figure>{formatPrice(price, style)}</Figure>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function AllocationAnswer({ situation, outcome, onSet }: Props): ReactElement {
  const names = namesIn(situation);
  const style = styleOfCase(situation);
  const isStock = situation.rulebook === "chx-supermax-2000";
  const hasOnePrice = !isStock && outcome.fills.every(({ price }) => price === outcome.fills[0]?.price);
  return (
    <>
      <Split
        situation={situation}
        outcome={outcome}
        explain={explain}
        names={names}
        barClassName="max-xl:hidden"
        terms={{ style, multiplier: isStock ? 1 : 100, contraName: names.firm ?? "Firm" }}
      >
        {!hasOnePrice && (
          <p className="text-soft">
            {isStock ? "Price" : "Average price"}{" "}
            <span className="font-semibold text-ink text-lg">
              <Figure>{formatAverage(outcome, style)}</Figure>
            </span>
          </p>
        )}
        {situation.rulebook === "cboe-2000" && (
          <OtherReadingNotice situation={situation} onSwitch={(reading) => onSet("settings.bookAtMarket", reading)} />
        )}
        {isStock && <OtherSpread situation={situation} outcome={outcome} />}
      </Split>
      {outcome.book && <BookLeft book={outcome.book} style={style} />}
    </>
  );
}
