import type { ReactElement } from "react";
import type { Case, Outcome } from "../../shared/allocation/allocate.ts";
import { styleOfCase } from "../../shared/allocation/explain.ts";
import { OtherReading } from "../cross/split/other-reading.tsx";
import { Split } from "../cross/split/split.tsx";

type Props = { situation: Case; outcome: Outcome; onSet: (path: string, text: string) => void };

export function AllocationAnswer({ situation, outcome, onSet }: Props): ReactElement {
  const contraName = situation.contra.kind === "facilitation" ? "Firm" : "Contra";
  return (
    <Split
      outcome={outcome}
      barClassName="max-lg:hidden"
      terms={{ style: styleOfCase(situation), multiplier: 100, contraName }}
    >
      <OtherReading situation={situation} onSwitch={(reading) => onSet("settings.bookAtMarket", reading)} />
    </Split>
  );
}
