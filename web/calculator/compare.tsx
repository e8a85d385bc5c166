import type { ReactElement } from "react";
import { type Allocation, allocate, type Case } from "../../shared/allocation/allocate.ts";
import type { CboeCase } from "../../shared/allocation/cboe/case.ts";
import { onIse, partingSteps } from "../../shared/allocation/compare.ts";
import { explain, styleOfCase } from "../../shared/allocation/explain.ts";
import type { PriceStyle } from "../../shared/market/price.ts";
import { SplitBar } from "../cross/split/split-bar.tsx";
import { StepList } from "../cross/split/step-list.tsx";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";
import { formatAverage, namesIn } from "./allocation-answer.tsx";
import { ShareChart } from "./share-chart.tsx";

type VenueProps = {
  name: string;
  route: string;
  situation: Case;
  answer: Allocation;
  style: PriceStyle;
  parting: number | undefined;
};

function Venue({ name, route, situation, answer, style, parting }: VenueProps): ReactElement {
  return (
    <section aria-label={name} className="panel flex flex-col gap-3 p-4">
      <div className="flex items-start justify-between gap-3">
        <div>
          <h2 className="font-semibold text-xl">{name}</h2>
          <p className="text-soft text-xs">{route}</p>
        </div>
        {answer.ok && (
          <p className="shrink-0 text-right text-soft text-xs">
            <span className="block font-semibold text-ink text-xl">
              <Figure>{formatAverage(answer, style)}</Figure>
            </span>{" "}
            Average price
          </p>
        )}
      </div>
      {answer.ok ? (
        <>
          <SplitBar totals={answer.totals} names={namesIn(situation)} label={`${name} totals`} />
          <StepList steps={answer.steps} style={style} marked={parting} explain={explain} />
        </>
      ) : (
        <Notice tone="warn">
          Refused. <Figure>{answer.refusal.message}</Figure>
        </Notice>
      )}
    </section>
  );
}

/** The same order and interest under CBOE's rule and ISE's. */
export function Compare({ situation }: { situation: CboeCase }): ReactElement {
  const there = onIse(situation);
  const [cboe, ise] = [allocate(situation), allocate(there)];
  const parting = cboe.ok && ise.ok ? partingSteps(cboe, ise) : undefined;
  const style = styleOfCase(situation);
  const route =
    there.rulebook === "ise-facilitation-2000"
      ? "Facilitation, Rule 716(d)"
      : "After 30 seconds' exposure, as it cannot be facilitated there";
  return (
    <>
      {cboe.ok && ise.ok && !parting && (
        <Notice tone="good" className="bg-panel">
          Both venues give every party the same contracts at the same prices.
        </Notice>
      )}
      <div className="grid gap-2 md:grid-cols-2">
        <Venue
          name="CBOE"
          route="Open outcry, Rule 6.74"
          situation={situation}
          answer={cboe}
          style={style}
          parting={parting?.[0]}
        />
        <Venue name="ISE" route={route} situation={there} answer={ise} style={style} parting={parting?.[1]} />
      </div>
      <ShareChart situation={situation} />
    </>
  );
}
