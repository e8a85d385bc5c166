import type { ReactElement } from "react";
import type { CboeCase } from "../../../shared/allocation/cboe/case.ts";
import { otherReading, type OtherReading as Reading } from "../../../shared/allocation/cboe/readings.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { Notice } from "../../ui/notice.tsx";

type Props = { situation: CboeCase; onSwitch?: (reading: Reading["bookAtMarket"]) => void };

/** Shown wherever the two readings of the circular's second example differ. */
export function OtherReadingNotice({ situation, onSwitch }: Props): ReactElement | null {
  const other = otherReading(situation);
  if (!other) return null;
  const { customer, firm, dpm, crowd } = other.totals;
  const action = onSwitch && (
    <button type="button" className="button" onClick={() => onSwitch(other.bookAtMarket)}>
      Switch reading
    </button>
  );
  return (
    <Notice tone="info" className="text-xs" action={action}>
      The circular reads two ways here.{" "}
      {other.bookAtMarket === "first"
        ? "As it is printed, the book fills first"
        : "By price priority, the book is not reached"}
      : customer {count(customer)}, firm {count(firm)}, DPM {count(dpm)}, crowd {count(crowd)}.
    </Notice>
  );
}
