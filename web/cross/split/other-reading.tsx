import type { ReactElement } from "react";
import type { CboeCase } from "../../../shared/allocation/cboe/case.ts";
import { otherReading, type OtherReading as Reading } from "../../../shared/allocation/cboe/readings.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { Disclosure } from "../../ui/disclosure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Term } from "../../ui/words/term.tsx";

type Props = { situation: CboeCase; onSwitch?: (reading: Reading["bookAtMarket"]) => void };

/** Shown wherever the two readings of the circular's second example differ. Where they cannot be switched, it is folded. */
export function OtherReadingNotice({ situation, onSwitch }: Props): ReactElement | null {
  const other = otherReading(situation);
  if (!other) return null;
  const { customer, firm, dpm, crowd } = other.totals;
  const words = (
    <>
      CBOE's <Term of="Circular">circular</Term> reads two ways here.{" "}
      {other.bookAtMarket === "first"
        ? "As it is printed, the book fills first"
        : "By price priority, the book is not reached"}
      : customers {count(customer)}, firm {count(firm)}, DPM {count(dpm)}, crowd {count(crowd)}.
    </>
  );
  if (!onSwitch)
    return (
      <Disclosure title="The rule can be read another way">
        <p className="text-soft text-xs">{words}</p>
      </Disclosure>
    );
  const action = (
    <button type="button" className="button" onClick={() => onSwitch(other.bookAtMarket)}>
      Switch reading
    </button>
  );
  return (
    <Notice tone="info" className="text-xs" action={action}>
      <p>{words}</p>
    </Notice>
  );
}
