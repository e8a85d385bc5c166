import { type ReactElement, type ReactNode, Suspense, use, useState } from "react";
import { Router } from "wouter";
import { FloorSessionContext } from "../../data/membership.ts";
import { StoreProvider } from "../../data/store-provider.tsx";
import { clearSampleDrafts } from "../desk-draft.ts";
import { makeSample } from "./make-sample.ts";
import { SampleBanner } from "./sample-banner.tsx";
import { SampleContext, type SampleDay } from "./sample-context.ts";
import { useSampleLocation } from "./sample-location.ts";

/** Kept until the page closes, so that rulings survive a look at another section. */
let current: { run: number; made: Promise<SampleDay> } | undefined;

type Props = { made: Promise<SampleDay>; onRestart: () => void; children: ReactNode };

export function SampleProvider({ sample, children }: { sample: SampleDay; children: ReactNode }): ReactElement {
  return (
    <SampleContext value={sample}>
      {/* On a joined device too, the sample is a lone desk: nothing in it may reach the floor. */}
      <FloorSessionContext value={undefined}>
        <StoreProvider store={sample.store}>{children}</StoreProvider>
      </FloorSessionContext>
    </SampleContext>
  );
}

function LoadedSample({ made, onRestart, children }: Props): ReactElement {
  const sample = use(made);
  return (
    <SampleProvider sample={sample}>
      <SampleBanner day={sample.day} onRestart={onRestart} />
      <Router hook={useSampleLocation}>
        <Suspense>{children}</Suspense>
      </Router>
    </SampleProvider>
  );
}

export const SAMPLE_LOADING: ReactElement = (
  <p role="status" className="mt-16 text-center text-soft">
    Making the sample day…
  </p>
);

/** Shows the desk's screens over the sample day, in place of the device's or the floor's records. */
export function SampleDesk({ children }: { children: ReactNode }): ReactElement {
  const [{ run, made }, setSample] = useState(() => (current ??= { run: 1, made: makeSample() }));
  function restart(): void {
    clearSampleDrafts();
    current = { run: run + 1, made: makeSample() };
    setSample(current);
  }
  return (
    <Suspense key={run} fallback={SAMPLE_LOADING}>
      <LoadedSample made={made} onRestart={restart}>
        {children}
      </LoadedSample>
    </Suspense>
  );
}
