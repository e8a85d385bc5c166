import { Ear } from "lucide-react";
import { type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { type Call, wordsOf } from "../../../shared/training/pit/calls.ts";
import type { Caption, Captioned } from "../../../shared/training/pit/captions.ts";
import { REPEAT_SECONDS } from "../../../shared/training/pit/marks/timing.ts";

function Line({ call }: { call: Call }): ReactElement {
  return (
    <p>
      <strong className="inline-block w-[3.1em]">{call.who}</strong> {wordsOf(call)}
    </p>
  );
}

function Moment({
  caption: { calls, isRepeat, isFading },
  isLast,
}: {
  caption: Caption;
  isLast: boolean;
}): ReactElement {
  const note = isRepeat ? "again" : calls.length > 1 && "together";
  return (
    <div className={`flex gap-1 ${isLast ? "font-semibold" : ""} ${isFading ? "text-soft" : ""}`}>
      <div className="min-w-0 flex-1">
        {calls.map((call) => (
          <Line key={call.key} call={call} />
        ))}
      </div>
      {note && <p className="my-0.5 flex items-center border-focus border-l-2 pl-1 text-xs">{note}</p>}
    </div>
  );
}

type Props = Captioned & { isAloud: boolean; isPaused: boolean; onRepeat?(who: string): void };

/**
 * What has been said to this request. Its height is fixed, so that a new call moves no control, and its fractions are
 * full size, to be read at a glance.
 */
export function Captions({ book, captions, speakers, isAloud, isPaused, onRepeat }: Props): ReactElement {
  const log = useRef<HTMLDivElement>(null);
  const [isAsking, setAsking] = useState(false);
  const last = captions.at(-1);
  const lastKey = last?.key;
  useLayoutEffect(() => {
    if (lastKey) log.current?.scrollTo({ top: log.current.scrollHeight });
  }, [lastKey]);
  if (isAsking && speakers.length === 0) setAsking(false);
  return (
    <div className="flex h-[8rem] shrink-0 gap-1 rounded-lg bg-focus/12 p-1 inset-ring inset-ring-focus text-sm leading-5 tall:h-[5.5rem] lofty:h-[8rem] lofty:text-base lofty:leading-5 wide:h-[9.5rem] wide:text-base wide:leading-6">
      <div className="relative min-w-0 flex-1">
        <div
          role="log"
          aria-label="Heard in the pit"
          // A screen reader would otherwise talk over the pit's own voice.
          aria-live={isAloud ? "off" : "polite"}
          className="flex h-full flex-col pl-1.5"
        >
          {book && <Line call={book} />}
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll back */}
          <div ref={log} tabIndex={0} className="min-h-0 flex-1 overflow-y-auto">
            {!book && !last && speakers.length === 0 && (
              <p className="text-soft">{isPaused ? "Paused." : "What the crowd says will appear here."}</p>
            )}
            {captions.map((caption) => (
              <Moment key={caption.key} caption={caption} isLast={caption === last} />
            ))}
          </div>
        </div>
        {isAsking && (
          <fieldset
            aria-label="Who should repeat?"
            className="absolute inset-0 grid min-w-0 grid-cols-4 content-start gap-1 overflow-y-auto rounded-md bg-panel p-1"
          >
            {speakers.map((who) => (
              <button
                key={who}
                type="button"
                className="button px-0"
                aria-label={`Ask ${who} to repeat`}
                onClick={() => {
                  onRepeat?.(who);
                  setAsking(false);
                }}
              >
                {who}
              </button>
            ))}
          </fieldset>
        )}
      </div>
      {onRepeat && (
        <button
          type="button"
          className="button w-12 shrink-0 flex-col gap-0.5 self-stretch bg-panel px-0 text-xs"
          aria-expanded={isAsking}
          disabled={speakers.length === 0}
          onClick={() => setAsking(!isAsking)}
        >
          <Ear size={16} /> Say again <span className="font-normal text-soft">+{REPEAT_SECONDS} s</span>
        </button>
      )}
    </div>
  );
}
