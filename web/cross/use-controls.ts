import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { createStore, useStore } from "zustand";
import { foresee } from "../../shared/cross/foresee.ts";
import type { OptionClass } from "../../shared/cross/option-class.ts";
import type { CrossRecord } from "../../shared/cross/record.ts";
import type { Cross } from "../../shared/cross/state.ts";
import { type View, viewOf } from "../../shared/cross/view.ts";
import { useHome } from "../data/home-provider.tsx";
import type { Loaded } from "../data/queries.ts";
import { send, submissionOf } from "../data/send.ts";
import { Controls } from "./entry/controls.ts";

/** The controls and the view of one cross. Key the component by the cross's id. */
export function useControls(record: CrossRecord, classes: OptionClass[]): { controls: Controls; view: View } {
  const home = useHome();
  const client = useQueryClient();
  const painted = useRef(record);
  painted.current = record;
  // The controls and the screen ask for the same view, which is worked out once.
  const [viewFor] = useState(() => {
    let last: { inputs: unknown[]; view: View } | undefined;
    return (...inputs: Parameters<typeof viewOf>): View => {
      if (!last || inputs.some((input, index) => input !== last?.inputs[index]))
        last = { inputs, view: viewOf(...inputs) };
      return last.view;
    };
  });
  const [foreseen] = useState(() => createStore<{ from?: Cross; cross?: Cross }>(() => ({})));
  function latest(): Cross {
    const loaded = client.getQueryData<Loaded>(["cross", record.id]);
    return (loaded?.ok ? loaded.value : painted.current).cross;
  }
  const [controls] = useState(
    () =>
      new Controls({
        prepare: (command) => submissionOf(record.id, command),
        async send(submission) {
          const from = latest();
          const cross = foresee(from, submission, home.now());
          if (cross) foreseen.setState({ from, cross });
          const answer = await send(home, submission);
          // If it was taken, the record itself replaces it.
          if (!answer.ok) foreseen.setState({}, true);
          return answer;
        },
        view: (picked) => viewFor(latest(), client.getQueryData<OptionClass[]>(["classes"]) ?? classes, picked),
      }),
  );
  const shown = useStore(foreseen, ({ from, cross }) => (from === record.cross && cross) || record.cross);
  const view = viewFor(
    shown,
    classes,
    useStore(controls.store, (state) => state.picked),
  );
  // biome-ignore lint/correctness/useExhaustiveDependencies: it runs for each new phase, whoever brought that about
  useEffect(() => controls.refresh(), [controls, record.cross.phase]);
  useEffect(() => () => controls.finish(), [controls]);
  return { controls, view };
}
