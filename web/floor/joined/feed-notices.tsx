import type { ReactElement } from "react";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { adviceOnBook } from "../../../shared/floor/feed/advice.ts";
import { isPaused } from "../../../shared/floor/feed/sampling.ts";
import { useModel, useScreen } from "../../cross/screen-context.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";

const LOOK = "py-1.5! text-[13px]";

const adviceOf = ({ view }: Screen): ReturnType<typeof adviceOnBook> => adviceOnBook(view);

/** What the feed has to tell the broker about this ticket. */
export function FeedNotices(): ReactElement {
  const { tap, queue } = useScreen();
  const advice = useModel(adviceOf);
  const isIdle = useModel(() => queue.items.length === 0 && isPaused(queue.record));
  return (
    <>
      {isIdle && (
        <Notice tone="info" className={LOOK}>
          This ticket is idle, so the feed's quotes are paused. They come back with your next entry.
        </Notice>
      )}
      {advice.map(({ text, cure }) => (
        <Notice
          key={text}
          tone="warn"
          className={LOOK}
          action={
            cure && (
              <button type="button" className="button px-2.5" onClick={() => tap(cure.tap)}>
                {cure.label}
              </button>
            )
          }
        >
          <Figure>{text}</Figure>
        </Notice>
      ))}
    </>
  );
}
