import { FlaskConical } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { FIRST_DISPUTE_ID } from "../../../shared/review/sample/ids.ts";
import { SAMPLE_PATH } from "../../ui/sample-address.ts";

/** What an empty desk offers. */
export function SampleOffer(): ReactElement {
  return (
    <section aria-labelledby="sample-offer" className="panel flex flex-wrap items-center gap-x-6 gap-y-3 p-4">
      <div className="flex min-w-0 flex-[1_1_24rem] flex-col gap-1">
        <h2 id="sample-offer" className="flex items-center gap-2 font-semibold text-base">
          <FlaskConical size={17} className="text-warn" /> Try the desk on a sample day
        </h2>
        <p className="max-w-prose text-soft normal-nums">
          About 40 invented crosses, with disputes to settle and a pattern to discover. It is never saved, and stays
          apart from your records.
        </p>
      </div>
      <div className="flex flex-wrap gap-1.5 max-md:w-full max-md:*:flex-auto">
        <Link href={`${SAMPLE_PATH}/cross/${FIRST_DISPUTE_ID}`} className="button button-strong">
          Settle a sample dispute
        </Link>
        <Link href={SAMPLE_PATH} className="button">
          Browse the sample day
        </Link>
      </div>
    </section>
  );
}

/** The way in from a desk that has records of its own. */
export function SampleLink(): ReactElement {
  return (
    <Link href={SAMPLE_PATH} className="button bg-panel">
      <FlaskConical size={16} /> <span className="max-lg:sr-only">Sample day</span>
    </Link>
  );
}
