import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import type { OptionClass } from "../../shared/cross/option-class.ts";
import type { CrossRecord } from "../../shared/cross/record.ts";
import { useHome } from "../data/home-provider.tsx";
import type { Loaded } from "../data/queries.ts";
import { send, submissionOf } from "../data/send.ts";
import { Controls } from "./entry/controls.ts";
import { type View, viewOf } from "./view.ts";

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
  const [controls] = useState(
    () =>
      new Controls({
        prepare: (command) => submissionOf(record.id, command),
        send: (submission) => send(home, submission),
        view(picked) {
          const latest = client.getQueryData<Loaded>(["cross", record.id]);
          const { cross } = latest?.ok ? latest.value : painted.current;
          return viewFor(cross, client.getQueryData<OptionClass[]>(["classes"]) ?? classes, picked);
        },
      }),
  );
  const view = viewFor(
    record.cross,
    classes,
    useStore(controls.store, (state) => state.picked),
  );
  // biome-ignore lint/correctness/useExhaustiveDependencies: it runs for each new phase, whoever brought that about
  useEffect(() => controls.refresh(), [controls, record.cross.phase]);
  useEffect(() => () => controls.finish(), [controls]);
  return { controls, view };
}
