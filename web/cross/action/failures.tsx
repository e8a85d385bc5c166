import type { ReactElement } from "react";
import { listed } from "../../../shared/base/text.ts";
import { SURPRISE_GUARD_MILLISECONDS } from "../../../shared/cross/entry/primary.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { commandName } from "../../../shared/cross/queue/command-name.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useSettled } from "../../ui/use-settled.ts";
import { useModel, useScreen } from "../screen-context.ts";

type FailuresModel = {
  failed: { id: string; name: string; reason: string }[];
  waiting: string[];
  mayRetry: boolean;
  mayDiscard: boolean;
};

function failuresOf({ queued, view: { style } }: Screen): FailuresModel | undefined {
  const kinds = queued.flatMap(({ failure }) => failure?.kind ?? []);
  if (kinds.length === 0) return undefined;
  const mayRetry = kinds.some((kind) => kind !== "refused");
  return {
    failed: queued.flatMap(({ submission: { id, command }, failure }) => {
      if (!failure) return [];
      const reason = failure.kind === "refused" ? `Not recorded. ${failure.reason}` : failure.reason;
      return { id, name: commandName(command, style), reason };
    }),
    waiting: queued.flatMap(({ submission, failure }) =>
      mayRetry && !failure ? commandName(submission.command, style) : [],
    ),
    mayRetry,
    // A command whose outcome is unknown may already be recorded, so it cannot be discarded.
    mayDiscard: kinds.some((kind) => kind !== "unknown"),
  };
}

function FailureNotice({ failed, waiting, mayRetry, mayDiscard }: FailuresModel): ReactElement {
  const { queue } = useScreen();
  // Discard is briefly disabled: this notice can appear under a finger, and the next failure replaces it at once.
  const isSettled = useSettled(failed.map(({ id }) => id).join(), SURPRISE_GUARD_MILLISECONDS);
  return (
    <Notice tone="bad" className="items-start! text-[13px]">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must be able to reach it */}
      <div tabIndex={0} className="max-h-28 overflow-y-auto">
        {failed.map(({ id, name, reason }) => (
          <p key={id}>
            <strong>
              <Figure>{name}</Figure>.
            </strong>{" "}
            <Figure>{reason}</Figure>
          </p>
        ))}
        {waiting.length > 0 && (
          <p className="text-soft">
            <Figure>{`Waiting behind it: ${listed(waiting)}.`}</Figure>
          </p>
        )}
      </div>
      <div className="mt-1.5 grid max-w-80 grid-cols-2 gap-1.5">
        {mayRetry && (
          <button type="button" className="button bg-panel font-semibold" onClick={() => queue.retry()}>
            Try again
          </button>
        )}
        {mayDiscard && (
          <button
            type="button"
            className="button col-start-2 bg-panel aria-disabled:opacity-45"
            aria-disabled={!isSettled}
            onClick={() => isSettled && queue.discard()}
          >
            Discard
          </button>
        )}
      </div>
    </Notice>
  );
}

/** Each command that is not in the record, by name, until it is retried or discarded. */
export function Failures(): ReactElement | undefined {
  const model = useModel(failuresOf);
  return model && <FailureNotice {...model} />;
}
