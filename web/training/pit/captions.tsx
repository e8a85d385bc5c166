import { type ReactElement, useLayoutEffect, useRef } from "react";
import { groupBy } from "../../../shared/base/lists.ts";
import { type Call, wordsOf } from "../../../shared/training/pit/calls.ts";
import "./captions.css";

/**
 * All that has been said to this request. Its height is fixed, so that a new call moves no control, and its fractions
 * are full size, to be read at a glance.
 */
export function Captions({ calls, isAloud }: { calls: readonly Call[]; isAloud: boolean }): ReactElement {
  const log = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (calls.length > 0) log.current?.scrollTo({ top: log.current.scrollHeight });
  }, [calls.length]);
  const moments = [...groupBy(calls, ({ at, kind }) => `${at} ${kind}`).values()];
  return (
    <div
      ref={log}
      role="log"
      aria-label="Heard in the pit"
      // A screen reader would otherwise talk over the pit's own voice.
      aria-live={isAloud ? "off" : "polite"}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll back
      tabIndex={0}
      className="h-[5.5rem] shrink-0 overflow-y-auto rounded-lg bg-focus/12 px-2.5 py-1 inset-ring inset-ring-focus text-sm leading-5 lofty:h-[8rem] lofty:text-base lofty:leading-6 wide:h-[9.5rem] wide:text-base wide:leading-6"
    >
      {moments.length === 0 && <p className="text-soft">What the crowd says will appear here.</p>}
      {moments.map((moment, index) => (
        <div key={moment[0]?.key} className={`flex gap-2 ${index === moments.length - 1 ? "font-semibold" : ""}`}>
          <div className="min-w-0 flex-1">
            {moment.map((call) => (
              <p key={call.key}>
                <strong className="inline-block w-[3.1em]">{call.who}</strong> {wordsOf(call)}
              </p>
            ))}
          </div>
          {moment.length > 1 && (
            <p className="my-0.5 flex items-center border-focus border-l-2 pl-1.5 text-xs">together</p>
          )}
        </div>
      ))}
    </div>
  );
}
