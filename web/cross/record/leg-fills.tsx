import type { ReactElement } from "react";
import { mergeFills } from "../../../shared/allocation/outcome.ts";
import { sum } from "../../../shared/base/lists.ts";
import { standingContraFills } from "../../../shared/cross/model/standing.ts";
import { type Cross, fillsOf, type Trade } from "../../../shared/cross/model/state.ts";
import { byContraOrder } from "../../../shared/cross/pricing/contra-orders.ts";
import { legPricesOf } from "../../../shared/cross/record/trade-lines.ts";
import { briefLeg, isStock, legsFor } from "../../../shared/market/legs.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { opposite } from "../../../shared/market/side.ts";
import { Figure } from "../../ui/figure.tsx";
import { SIDE_NAMES } from "../labels.ts";
import { PriorityNotice } from "../legs/priority-notice.tsx";
import { nameOf, type Terms } from "../split/terms.ts";

/** Each party's contracts and price on each leg: one line to a leg and price, so that 16 legs and a large crowd fit a page. */
export function LegFills({ cross, trade, terms }: { cross: Cross; trade: Trade; terms: Terms }): ReactElement {
  const { ticket, legPricing } = trade;
  const fills = mergeFills(byContraOrder(cross, trade.round.number, fillsOf(trade)));
  const fromContra = standingContraFills(trade);
  const nets = [...new Set(fills.map(({ price }) => price))];
  const priced = [...(legPricing?.nets ?? []), ...(trade.adjustedNets ?? [])].filter(({ net }) => nets.includes(net));
  const first = priced.find(({ priority }) => !priority) ?? priced[0];
  return (
    <div className="flex flex-col gap-2">
      <table aria-label="Fills on each leg" className="data-table text-[13px] leading-tight">
        <thead>
          <tr>
            <th>The order's leg</th>
            <th className="text-right">Price</th>
            <th>Against</th>
          </tr>
        </thead>
        <tbody>
          {legsFor(ticket.side, ticket.legs).flatMap((leg, index) =>
            nets.map((net) => {
              const atNet = fills.filter(({ price }) => price === net);
              const price = legPricesOf(trade, net)[index];
              const parties = (all: typeof fills): string =>
                all
                  .map(({ id, quantity }) => `${nameOf(id, terms)}\u00a0${formatQuantity(quantity * leg.ratio)}`)
                  .join(" · ");
              const others = fromContra.filter((fill) => fill.price === net);
              return (
                <tr key={`${leg.symbol} ${net}`}>
                  <th scope="row">
                    {SIDE_NAMES[leg.side]} {formatQuantity(sum(atNet, (fill) => fill.quantity) * leg.ratio)}{" "}
                    <span className="whitespace-nowrap">{briefLeg(leg)}</span>
                  </th>
                  <td
                    className={`whitespace-nowrap text-right font-semibold ${price === undefined ? "text-warn" : ""}`}
                  >
                    <Figure>
                      {price === undefined ? "Not priced" : formatPrice(price, isStock(leg) ? "decimal" : terms.style)}
                    </Figure>
                  </td>
                  <td>
                    {parties(atNet)}
                    {others.length > 0 && `. The contra order also ${opposite(leg.side)}s against ${parties(others)}`}
                  </td>
                </tr>
              );
            }),
          )}
        </tbody>
      </table>
      {first && (
        <PriorityNotice ground={first.ground} counterparties={new Set(fillsOf(trade).map(({ id }) => id)).size} />
      )}
    </div>
  );
}
