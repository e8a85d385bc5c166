import { ArrowLeft } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { Link } from "wouter";
import { allocate, type Case } from "../../shared/allocation/allocate.ts";
import { onCboe } from "../../shared/allocation/compare.ts";
import { styleOfCase } from "../../shared/allocation/explain.ts";
import { formatMarket } from "../../shared/market/market.ts";
import { formatPrice } from "../../shared/market/price.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { SIDE_NAMES } from "../cross/labels.ts";
import { decodeLink, encodeLink } from "../data/local/link.ts";
import { DeadEnd } from "../ui/dead-end.tsx";
import { Figure } from "../ui/figure.tsx";
import { Page } from "../ui/page/page.tsx";
import { Compare } from "./compare.tsx";

export function ComparePage({ link }: { link: string }): ReactElement {
  const { given, situation, fault } = useMemo(() => {
    const decoded = decodeLink(link);
    if (!decoded.ok) return { fault: decoded.refusal.message };
    const answer = allocate(decoded.value);
    if (!answer.ok && answer.refusal.code === "invalid") return { fault: answer.refusal.message };
    // The cast is safe, because `allocate` has validated the input.
    const given = decoded.value as Case;
    return { given, situation: onCboe(given) };
  }, [link]);
  if (!situation)
    return <DeadEnd title="Nothing to compare">{fault ?? "This case has no option price to cross at."}</DeadEnd>;
  const style = styleOfCase(situation);
  const { order, price, market } = situation;
  return (
    <Page
      title="Compare venues"
      heading={
        <Figure>{`${SIDE_NAMES[order.side]} ${formatQuantity(order.quantity)} at ${formatPrice(price, style)}`}</Figure>
      }
      lead={
        <Figure>{`In ${given === situation ? "a" : "an assumed"} crowd market of ${formatMarket(market, style)}`}</Figure>
      }
      actions={
        <>
          <button type="button" className="button" onClick={() => history.back()}>
            <ArrowLeft size={16} /> Back
          </button>
          <Link href={`/calculator/${encodeLink(situation)}`} className="button">
            Change the case
          </Link>
        </>
      }
    >
      <Compare situation={situation} />
    </Page>
  );
}
