import { ListFilter } from "lucide-react";
import { type ReactElement, type ReactNode, use } from "react";
import { Link, useLocation } from "wouter";
import { capitalized } from "../../../shared/base/text.ts";
import { formatDollars } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { figuresCsv } from "../../../shared/review/patterns/csv.ts";
import { type Amount, type Flow, median, volumeOf } from "../../../shared/review/patterns/figures.ts";
import { formatCrosses, formatNet, formatWait } from "../../../shared/review/patterns/format.ts";
import { DIMENSIONS } from "../../../shared/review/patterns/groups.ts";
import type { Group, Patterns } from "../../../shared/review/patterns/patterns.ts";
import type { FigureName } from "../../../shared/review/patterns/selection.ts";
import type { Standout } from "../../../shared/review/patterns/standouts.ts";
import { Segmented } from "../../ui/form/field.tsx";
import { ShareBar, ShareLegend } from "./charts/share-bar.tsx";
import { EmptyNote, SaveCsv, Section, useShowMore } from "./section.tsx";
import { addressOf, CrossesLink, ViewContext } from "./view-context.tsx";

const GROUPS_AT_FIRST = 12;

type Words = [figure: string | undefined, note: string] | false;

function amountInWords({ contracts, dollars }: Amount): Words {
  return contracts > 0 && [formatQuantity(contracts), formatDollars(dollars)];
}

/** A member's net change. For the others, the contracts that changed hands, or else the dollars that a new price moved. */
function movedInWords(moved: Flow, isMember: boolean): Words {
  const net = formatNet(moved);
  const notes = [net.dollars, net.onPrice && `${net.onPrice} on price`].filter(Boolean);
  if (isMember) return notes.length > 0 && [net.contracts, notes.join(", ")];
  const larger = moved.lost.contracts > moved.gained.contracts ? moved.lost : moved.gained;
  const onPrice = `${formatDollars(moved.gainedOnPrice)} on price`;
  return amountInWords(larger) || (moved.gainedOnPrice.gt(0) && [undefined, onPrice]);
}

const NONE = (
  <span className="block px-2 text-right text-soft">
    <span aria-hidden>–</span>
    <span className="sr-only">None</span>
  </span>
);

function Row({ group: { key, name, figures }, standout }: { group: Group; standout?: Standout }): ReactElement {
  const view = use(ViewContext);
  const { by, source } = view;
  const { crosses, share, improvement, faults, ledger } = figures;
  const given = median(figures.givenMilliseconds);
  const cell = (figure: FigureName | undefined, words: Words, isMarked?: boolean): ReactNode => (
    <td className="p-0!">
      {words ? (
        <CrossesLink
          selection={{ [by]: key, figure }}
          className="grid content-center px-2 py-1.5 text-right leading-tight"
        >
          <span className={isMarked ? "font-semibold text-bad" : "font-medium"}>{words[0]}</span>{" "}
          <span className="whitespace-nowrap text-soft text-xs">{words[1]}</span>
        </CrossesLink>
      ) : (
        NONE
      )}
    </td>
  );
  return (
    <tr>
      <th scope="row" className="sticky left-0 z-1 bg-panel p-0!">
        <Link
          href={addressOf({ ...view, only: { ...view.only, [by]: key } })}
          title={`Show only ${name}`}
          className="flex min-h-12 min-w-20 max-w-44 flex-wrap content-center items-center gap-x-1.5 rounded-lg pr-2 wrap-anywhere hover:bg-raised"
        >
          <ListFilter size={14} className="shrink-0 text-soft" />
          <span className="sr-only">Show only </span>
          <span className="min-w-0 flex-1 truncate">{name}</span>
          {standout && <span className="tag text-bad max-lg:sr-only"> Stands out</span>}
        </Link>
      </th>
      <td className="p-0!">
        {share.traded > 0 ? (
          <CrossesLink selection={{ [by]: key, figure: "share" }} className="flex min-w-38 pl-2">
            <ShareBar share={share} isMarked={standout?.isOver} />
          </CrossesLink>
        ) : (
          NONE
        )}
      </td>
      {source === "records" && cell("given", given !== undefined && [formatWait(given), "median"], standout?.isHasty)}
      {cell(undefined, [formatQuantity(volumeOf(figures)), formatCrosses(crosses)])}
      {cell(
        "improved",
        (improvement.improved > 0 || !improvement.dollars.isZero()) && [
          formatDollars(improvement.dollars),
          `${formatQuantity(improvement.improved)} of ${formatQuantity(improvement.priced)}`,
        ],
      )}
      {cell("faults", faults > 0 && [formatQuantity(faults), `of ${formatQuantity(crosses)}`])}
      {by === "member" && cell("over", amountInWords(ledger.off.gained))}
      {cell("short", amountInWords(ledger.off.lost), by === "member" && standout !== undefined)}
      {source === "records" && cell("moved", movedInWords(ledger.moved, by === "member"))}
    </tr>
  );
}

export function GroupTable({ patterns, standouts }: { patterns: Patterns; standouts: Standout[] }): ReactElement {
  const view = use(ViewContext);
  const [, navigate] = useLocation();
  const { by, source } = view;
  const standoutOf = ({ key }: Group): Standout | undefined =>
    standouts.find((each) => each.dimension === by && each.key === key);
  const all = patterns.by[by];
  const [groups, more] = useShowMore(
    [...all.filter(standoutOf), ...all.filter((each) => !standoutOf(each))],
    GROUPS_AT_FIRST,
  );
  const titles = [
    source === "records" && "Time given",
    "Contracts",
    "Improvement",
    "Faults",
    by === "member" && "Over",
    "Short",
    source === "records" && "By rulings",
  ].flatMap((title) => title || []);
  return (
    <Section
      title={`By ${by}`}
      note={
        by === "member"
          ? "Contracts, over, short and rulings are the member's own. The rest are of the crosses that it quoted or traded in."
          : "Tap a figure for the crosses behind it, or a name to narrow the whole screen."
      }
      actions={
        <div className="flex gap-1.5 max-md:w-full print:hidden">
          <Segmented
            label="Group by"
            isLabelHidden
            className="flex-1 max-md:[&_label]:px-1 md:w-76"
            value={by}
            options={DIMENSIONS.map((each) => [each, capitalized(each)])}
            onChange={(next) => navigate(addressOf({ ...view, by: next }))}
          />
          <SaveCsv what="figures" make={() => figuresCsv(patterns, source)} />
        </div>
      }
    >
      {groups.length === 0 ? (
        <EmptyNote>
          {by === "broker" ? "This file has no Broker column." : "No member quoted or traded in these crosses."}
        </EmptyNote>
      ) : (
        <>
          <div className="relative overflow-x-auto">
            <table className="data-table">
              <thead>
                <tr className="align-bottom leading-tight">
                  <th className="sticky left-0 z-1 bg-panel">{by}</th>
                  <th className="w-[30%]">Firm's share</th>
                  {titles.map((title) => (
                    <th key={title} className="pr-2! text-right">
                      {title}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {groups.map((group) => (
                  <Row key={group.key} group={group} standout={standoutOf(group)} />
                ))}
              </tbody>
            </table>
          </div>
          <p className="text-right text-soft text-xs md:hidden">Swipe the table for more figures.</p>
          {more}
          <ShareLegend />
        </>
      )}
    </Section>
  );
}
