import { type ReactElement, Suspense, use, useEffect, useState } from "react";
import { Router } from "wouter";
import { memoryLocation } from "wouter/memory-location";
import type { Cross } from "../../../shared/cross/model/state.ts";
import { sampleId } from "../../../shared/review/sample/ids.ts";
import { clearSampleDrafts } from "../desk-draft.ts";
import { DeskPages } from "../review-pages.tsx";
import { makeSample } from "./make-sample.ts";
import type { SampleDay } from "./sample-context.ts";
import { SAMPLE_LOADING, SampleProvider } from "./sample-desk.tsx";

type Props = { name: string; onChange(cross: Cross): void };

function LoadedCase({ made, name, onChange }: Props & { made: Promise<SampleDay> }): ReactElement {
  const sample = use(made);
  const id = sampleId(name);
  const [{ hook }] = useState(() => memoryLocation({ path: `/review/cross/${id}` }));
  useEffect(
    () =>
      sample.store.subscribe((change) => {
        if (typeof change === "object" && change.record?.id === id) onChange(change.record.cross);
      }),
    [sample, id, onChange],
  );
  return (
    <SampleProvider sample={sample}>
      <Router hook={hook} hrefs={(path) => `#${path}`}>
        <DeskPages />
      </Router>
    </SampleProvider>
  );
}

/** The desk inside another screen, on a sample day of its own. Its links leave the page's address alone. */
export function SampleCase(props: Props): ReactElement {
  const [made] = useState(makeSample);
  useEffect(clearSampleDrafts, []);
  return (
    <Suspense fallback={SAMPLE_LOADING}>
      <LoadedCase {...props} made={made} />
    </Suspense>
  );
}
