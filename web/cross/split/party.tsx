import { memo, type ReactElement } from "react";
import type { Party } from "../../../shared/allocation/outcome.ts";

export const PARTY_FILLS: Record<Party, string> = {
  customer: "bg-customer",
  firm: "bg-firm",
  dpm: "bg-dpm",
  crowd: "bg-crowd",
};

/** A party's colour. Always show it with a label, so that colour is never the only cue. */
export const Swatch = memo(function Swatch({ party }: { party: Party }): ReactElement {
  return (
    <span className={`inline-block size-2.5 shrink-0 rounded-[3px] [print-color-adjust:exact] ${PARTY_FILLS[party]}`} />
  );
});
