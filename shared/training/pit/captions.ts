import { groupBy } from "../../base/lists.ts";
import type { Round } from "../../cross/model/state.ts";
import type { Call } from "./calls.ts";
import { LEVEL_TERMS } from "./levels.ts";
import type { Pit } from "./pit.ts";

/** A caption dims for this long before it goes. */
const DIM_MILLISECONDS = 3000;

/** What was said at one moment. */
export type Caption = { key: string; calls: Call[]; isRepeat: boolean; isFading: boolean };

/** The book is on show at a real post, so its caption stays. `speakers` are those who can be asked to repeat. */
export type Captioned = { book?: Call; captions: Caption[]; speakers: string[] };

const momentOf = ({ at, kind }: Call): string => `${at} ${kind}`;

export function captionsAt(pit: Pit, round: Round | undefined, now: number): Captioned {
  const { captionSeconds = Number.POSITIVE_INFINITY } = LEVEL_TERMS[pit.cast.level];
  const all = round ? pit.callsIn(round) : [];
  const calls = all.filter(({ kind }) => kind !== "book");
  const said = [...groupBy(calls, momentOf)].map(([key, together]) => ({
    key,
    calls: together,
    at: together[0]?.at ?? 0,
    isRepeat: false,
  }));
  const repeated = pit.repeats
    .filter(({ call }) => call.request === calls[0]?.request)
    .map(({ call, at }, index) => ({ key: `again ${index}`, calls: [call], at, isRepeat: true }));
  const captions = [...said, ...repeated]
    .sort((a, b) => a.at - b.at)
    .flatMap(({ at, ...caption }) => {
      const left = at + captionSeconds * 1000 - now;
      return left > 0 ? { ...caption, isFading: left <= DIM_MILLISECONDS } : [];
    });
  const speakers = [...new Set(calls.filter(({ kind }) => kind !== "phone").map(({ who }) => who))];
  return { book: all.find(({ kind }) => kind === "book"), captions, speakers };
}
