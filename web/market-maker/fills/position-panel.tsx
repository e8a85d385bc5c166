import type { ReactElement } from "react";
import type { Position } from "../../../shared/floor/fills/position.ts";
import { formatDollars } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { Disclosure } from "../../ui/disclosure.tsx";

/** A longer table starts closed, so that the latest fill stays in sight. */
const MAX_OPEN_ROWS = 6;

function signed(net: number): string {
  return net === 0 ? "Flat" : `${net > 0 ? "+" : "−"}${formatQuantity(Math.abs(net))}`;
}

export function PositionPanel({ trades, bought, sold, cash, holdings }: Position): ReactElement {
  const totals = {
    Trades: formatQuantity(trades),
    Bought: formatQuantity(bought),
    Sold: formatQuantity(sold),
    [cash.lt(0) ? "Net paid" : "Net received"]: formatDollars(cash.abs()),
  };
  return (
    <section aria-label="Position" className="panel px-3">
      <dl className="flex flex-wrap justify-between gap-x-4 gap-y-1 py-3">
        {Object.entries(totals).map(([name, figure]) => (
          <div key={name} className="last:text-right">
            <dt className="caption">{name} </dt>
            <dd className="font-semibold text-lg leading-tight">{figure} </dd>
          </div>
        ))}
      </dl>
      <Disclosure
        title="Net position"
        summary={`${formatQuantity(holdings.length)} series`}
        isOpenAtFirst={holdings.length <= MAX_OPEN_ROWS}
      >
        <table className="data-table -mt-2 text-[13px] [&_:is(td,th):not(:first-child)]:text-right">
          <thead>
            <tr>
              <th scope="col">Series</th>
              <th scope="col">Bought</th>
              <th scope="col">Sold</th>
              <th scope="col">Net</th>
            </tr>
          </thead>
          <tbody>
            {holdings.map((holding) => (
              <tr key={holding.symbol}>
                <td className="normal-nums">{holding.name} </td>
                <td className="text-soft">{holding.bought ? formatQuantity(holding.bought) : "–"} </td>
                <td className="text-soft">{holding.sold ? formatQuantity(holding.sold) : "–"} </td>
                <td className="whitespace-nowrap font-semibold">{signed(holding.net)} </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Disclosure>
    </section>
  );
}
