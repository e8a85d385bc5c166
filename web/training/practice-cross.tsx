import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from "react";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import { CrossScreen, type Finish } from "../cross/cross-screen.tsx";
import { Practice, type Shouts } from "../cross/practice.ts";
import { useClasses } from "../data/queries.ts";
import { StoreProvider } from "../data/store-provider.tsx";
import type { PracticeStore } from "./practice-store.ts";

/** The practice cross as it changes. */
export function usePracticeRecord(practice: PracticeStore | undefined): CrossRecord | undefined {
  const [held, setHeld] = useState<{ practice: PracticeStore; record: CrossRecord }>();
  useEffect(() => {
    if (!practice) return;
    void practice.load().then((loaded) => {
      // A change announced during the load is the later record, so it is not replaced.
      if (loaded.ok) setHeld((now) => (now?.practice === practice ? now : { practice, record: loaded.value }));
    });
    return practice.store.subscribe(
      (change) => typeof change === "object" && change.record && setHeld({ practice, record: change.record }),
    );
  }, [practice]);
  return held?.practice === practice ? held?.record : undefined;
}

type Props = {
  practice: PracticeStore;
  record: CrossRecord;
  shouts?: Shouts;
  task?: string;
  finish: Finish;
  children?: ReactNode;
};

function Screen({ record, finish, children }: Props): ReactElement | undefined {
  const classes = useClasses().data;
  return (
    classes && (
      <CrossScreen record={record} classes={classes} finish={finish}>
        {children}
      </CrossScreen>
    )
  );
}

/** The real cross screen, on the practice store. */
export function PracticeCross(props: Props): ReactElement {
  const value = useMemo(() => ({ shouts: props.shouts ?? {}, task: props.task }), [props.shouts, props.task]);
  return (
    <StoreProvider store={props.practice.store}>
      <Practice value={value}>
        <Screen {...props} />
      </Practice>
    </StoreProvider>
  );
}
