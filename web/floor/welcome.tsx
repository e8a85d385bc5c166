import type { ReactElement } from "react";
import { Link, useLocation } from "wouter";
import { CIRCULAR_EXAMPLE } from "../../shared/allocation/cboe/examples.ts";
import { allocateCboe } from "../../shared/allocation/cboe/rulebook.ts";
import { FIRST_DISPUTE_ID } from "../../shared/review/sample/ids.ts";
import { SplitBar } from "../cross/split/split-bar.tsx";
import { SAMPLE_PATH } from "../ui/sample-address.ts";
import { Term } from "../ui/words/term.tsx";

export const TAGLINE = "Outcry shows who gets what when an options order is crossed on a trading floor.";

const START_BUTTON = "button min-h-12 px-2";

/** A first visit: what Outcry is, a worked split, and a way in for each of its three users. */
export function Welcome(): ReactElement {
  const [, navigate] = useLocation();
  const outcome = allocateCboe(CIRCULAR_EXAMPLE);
  return (
    <section aria-labelledby="welcome" className="panel flex flex-col gap-3 p-4 tall:gap-2 tall:py-3">
      <h2 id="welcome" className="scroll-mt-6 font-semibold text-xl leading-tight tracking-tight lofty:sr-only">
        {TAGLINE}
      </h2>
      <p className="text-[15px] text-soft">
        In a <Term of="Cross">cross</Term>, a broker trades a customer's order with a{" "}
        <Term of="Contra order">contra order</Term>, once the <Term of="Crowd">crowd</Term> has had its chance. Here a
        customer buys 1,000 <Term of="Contract">contracts</Term> of one <Term of="Series">series</Term>, and by the
        exchange's rule these four sell them. Tap an underlined word for its meaning.
      </p>
      <div className="rounded-xl bg-raised p-3">{outcome.ok && <SplitBar totals={outcome.totals} hasTerms />}</div>
      <div className="grid grid-cols-[auto_1fr] items-center gap-x-4 gap-y-2 tall:grid-flow-col tall:grid-cols-3 tall:grid-rows-[auto_auto] tall:gap-x-2 tall:gap-y-1">
        <h3 className="font-semibold">Floor broker</h3>
        <button type="button" className={`${START_BUTTON} button-strong`} onClick={() => navigate("/training/example")}>
          Cross it step by step
        </button>
        <h3 className="font-semibold">Trainee</h3>
        <Link href="/training/lesson/pit" className={START_BUTTON}>
          Start the first lesson
        </Link>
        <h3 className="font-semibold">Floor official</h3>
        <Link href={`${SAMPLE_PATH}/cross/${FIRST_DISPUTE_ID}`} className={START_BUTTON}>
          Settle a sample dispute
        </Link>
      </div>
    </section>
  );
}
