import { type ReactElement, use } from "react";
import { formatDollars } from "../../../../shared/market/price.ts";
import { formatQuantity } from "../../../../shared/market/quantity.ts";
import { accountsCsv } from "../../../../shared/review/patterns/csv.ts";
import type { Amount } from "../../../../shared/review/patterns/figures.ts";
import { formatNet } from "../../../../shared/review/patterns/format.ts";
import type { Account, Patterns } from "../../../../shared/review/patterns/patterns.ts";
import type { FigureName } from "../../../../shared/review/patterns/selection.ts";
import { PARTY_NAMES } from "../../../cross/labels.ts";
import { PARTY_FILLS, Swatch } from "../../../cross/split/party.tsx";
import { EmptyNote, SaveCsv, Section, useShowMore } from "../section.tsx";
import { CrossesLink, ViewContext } from "../view-context.tsx";

const ACCOUNTS_AT_FIRST = 10;

type BarProps = { account: Account; way: "over" | "short"; amount: Amount; most: number };

function Bar({ account: { key, party }, way, amount, most }: BarProps): ReactElement {
  const isShort = way === "short";
  return (
    <td className={`p-0! ${isShort ? "border-edge border-r" : ""}`}>
      {amount.contracts > 0 && (
        <CrossesLink
          selection={{ account: key, figure: way }}
          className={`flex items-center gap-1.5 rounded-none! ${isShort ? "flex-row-reverse text-right" : ""}`}
        >
          <span
            className={`h-3.5 min-w-0.5 shrink-0 [print-color-adjust:exact] ${PARTY_FILLS[party]} ${isShort ? "rounded-l-[3px]" : "rounded-r-[3px]"}`}
            style={{ width: `calc((100% - 4.25rem) * ${amount.contracts / most})` }}
          />
          <span className="leading-tight">
            <strong className="block font-semibold">{formatQuantity(amount.contracts)}</strong>{" "}
            <span className="text-soft text-xs">{formatDollars(amount.dollars)}</span>
          </span>
        </CrossesLink>
      )}
    </td>
  );
}

type Columns = { hasPrice: boolean; hasRulings: boolean };

function Row({ account, most, hasPrice, hasRulings }: Columns & { account: Account; most: number }): ReactElement {
  const { key, name, party, ledger } = account;
  const moved = formatNet(ledger.moved);
  const cell = (figure: FigureName, words: string | undefined, ...notes: (string | undefined)[]): ReactElement => (
    <td className="p-0! text-right">
      {[words, ...notes].some(Boolean) && (
        <CrossesLink selection={{ account: key, figure }} className="grid content-center py-1 pl-2 leading-tight">
          <span className="font-medium">{words}</span>
          {notes.filter(Boolean).map((note) => (
            <span key={note} className="text-soft text-xs">
              {" "}
              {note}
            </span>
          ))}
        </CrossesLink>
      )}
    </td>
  );
  return (
    <tr>
      <th scope="row" className="py-0! font-medium">
        <span className="flex min-h-11 items-center gap-1.5 leading-tight wrap-anywhere" title={PARTY_NAMES[party]}>
          <Swatch party={party} /> {name} <span className="sr-only">({PARTY_NAMES[party]})</span>
        </span>
      </th>
      <Bar account={account} way="short" amount={ledger.off.lost} most={most} />
      <Bar account={account} way="over" amount={ledger.off.gained} most={most} />
      {hasPrice && cell("repriced", formatNet(ledger.off).onPrice)}
      {hasRulings && cell("moved", moved.contracts, moved.dollars, moved.onPrice && `${moved.onPrice} on price`)}
    </tr>
  );
}

export function GainsChart({ patterns }: { patterns: Patterns }): ReactElement {
  const { source } = use(ViewContext);
  const { accounts } = patterns;
  const sizeOf = ({ ledger: { off } }: Account): number => Math.max(off.gained.contracts, off.lost.contracts);
  const largestFirst = [...accounts].sort((one, other) => sizeOf(other) - sizeOf(one));
  const [largest, more] = useShowMore(largestFirst, ACCOUNTS_AT_FIRST);
  const most = largest[0] ? sizeOf(largest[0]) : 0;
  const rows = accounts
    .filter((each) => largest.includes(each))
    .sort((one, other) => Number(sizeOf(one) === 0) - Number(sizeOf(other) === 0));
  const hasPrice = largest.some(({ ledger }) => formatNet(ledger.off).onPrice);
  const hasRulings = source === "records";
  if (accounts.length === 0)
    return (
      <Section title="Who gained and lost">
        <EmptyNote>Nobody was over or short{hasRulings && ", and no ruling moved anything"}.</EmptyNote>
      </Section>
    );
  return (
    <Section
      title="Who gained and lost"
      note="Contracts as traded, against what was due. Beside each count is its premium, which is not a profit."
      actions={<SaveCsv what="gains and losses" make={() => accountsCsv(patterns, source)} />}
    >
      <div className="relative overflow-x-auto">
        <table className={`data-table table-fixed ${hasRulings ? "min-w-124" : ""}`}>
          <thead>
            <tr className="whitespace-nowrap">
              <th className="w-26">Party</th>
              <th className="text-right">Short</th>
              <th>Over</th>
              {hasPrice && <th className="w-20 pr-0! text-right">On price</th>}
              {hasRulings && <th className="w-28 text-right">By rulings</th>}
            </tr>
          </thead>
          <tbody>
            {rows.map((account) => (
              <Row key={account.key} account={account} most={most} hasPrice={hasPrice} hasRulings={hasRulings} />
            ))}
          </tbody>
        </table>
      </div>
      {more}
    </Section>
  );
}
