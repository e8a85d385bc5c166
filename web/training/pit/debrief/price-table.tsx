import type { ReactElement } from "react";
import { formatPrice } from "../../../../shared/market/price.ts";
import { formatQuantity as count } from "../../../../shared/market/quantity.ts";
import type { Debrief } from "../../../../shared/training/pit/marks/debrief.ts";
import { Figure } from "../../../ui/figure.tsx";

type Props = NonNullable<Debrief["prices"]> & { contraName: string };

export function PriceTable({ options, best, traded, contraName }: Props): ReactElement {
  return (
    <section aria-labelledby="prices" className="panel p-4">
      <h2 id="prices" className="caption mb-1">
        Each allowed price, with the whole crowd heard
      </h2>
      <table className="data-table">
        <thead>
          <tr>
            <th>Price</th>
            <th className="text-right">{contraName}</th>
            <th className="text-right">Others</th>
            <th className="text-right">Left</th>
            <th>
              <span className="sr-only">Verdict</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {options.map(({ price, claim, totals: { firm, customer, dpm, crowd, unfilled }, meetsInstructions }) => (
            <tr key={price}>
              <th scope="row" className="whitespace-nowrap">
                <Figure>{formatPrice(price, "fraction")}</Figure>
              </th>
              <td className="text-right">{count(firm)}</td>
              <td className="text-right">{count(customer + dpm + crowd)}</td>
              <td className="text-right">{count(unfilled)}</td>
              <td className="text-right *:ml-1">
                {price === traded && <span className="tag text-focus">Yours</span>}{" "}
                {price === best.price && (
                  <span className="tag text-good">Best{claim !== undefined && `, claiming ${count(claim)}`}</span>
                )}
                {!meetsInstructions && <span className="tag text-soft">Wrong size</span>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
