import { isSame } from "../../base/canonical.ts";
import { lapseInWords } from "../../cross/model/lapse.ts";
import { SAMPLE_CLASS } from "../../cross/model/option-class.ts";
import { type Cross, isLive } from "../../cross/model/state.ts";
import type { Day } from "../../market/calendar.ts";
import { opposite, quoteSide } from "../../market/side.ts";
import { type Move, play, practiceTicket } from "../play.ts";
import { ASPECTS, type Aspect, ENTRY_ASPECTS } from "./aspects.ts";
import { type Control, type Lesson, movesBefore, type Task, type Verdict } from "./lesson.ts";

const RESTART = "Start again: no harm done.";

/** `use` are the controls for the next move. There are none after a wrong move, when any may be needed. */
export type TaskVerdict = Verdict & { use: Control[]; cue?: string };

function controlsFor(move: Move, { phase, round, ticket }: Cross): Control[] {
  switch (move.type) {
    case "enterQuote":
      return round?.quotes.length ? [`badge ${move.badge}`] : ["keypad", `badge ${move.badge}`];
    case "enterResponse":
      return [`badge ${move.badge}`];
    case "noteCustomerOrder":
      return [`customer ${move.standing}`, "keypad"];
    case "setClaim":
      return ["claim", "keypad"];
    case "noteLegMarket":
      return [`leg ${move.leg + 1}`, "keypad"];
    case "noteUnderlying":
      return ["underlying"];
    case "changeTicket":
      return ["change-ticket"];
    case "proposeCross": {
      if (phase === "proposed") return ["ladder"];
      const isPicked = move.price === round?.established?.market[quoteSide(opposite(ticket.side))];
      return isPicked ? ["primary"] : ["ladder", "primary"];
    }
    default:
      return ["primary"];
  }
}

/**
 * The judge of one task. It compares the trainee's cross with those that the solution passes through, in every aspect.
 * So any way to the same cross passes, and nothing else does.
 */
export function judgeOf(
  lesson: Lesson,
  step: number,
  { solution, cues }: Task,
  today: Day,
): (cross: Cross) => TaskVerdict {
  const ticket = practiceTicket(lesson.ticket, today, lesson.contra);
  const after = (count: number): Cross =>
    play(ticket, SAMPLE_CLASS, [...movesBefore(lesson, step), ...solution.slice(0, count)]);
  const goal = after(solution.length);
  const path = [...solution.map((_, count) => after(count)), goal];
  const isTogether = solution.some((move) => "togetherWith" in move);
  return (cross) => {
    const agree = (one: Cross, { of }: Aspect): boolean => isSame([of(one)], [of(cross)]);
    const made = path.findLastIndex((each) => ASPECTS.every((aspect) => agree(each, aspect)));
    const next = solution[made];
    if (made === solution.length || solution.length === 0) return { isDone: true, use: [] };
    if (next)
      return {
        isDone: false,
        cue: cues?.[made],
        use: [...(isTogether ? (["together"] as const) : []), ...controlsFor(next, cross)],
      };

    const { round, undo } = cross;
    const recovery = isLive(cross) && undo ? (round?.lapse ? "Tap Undo." : "Correct it, or tap Undo.") : RESTART;
    const faulty = (words: string): TaskVerdict => ({ isDone: false, fault: `${words} ${recovery}`, use: [] });
    if (round?.lapse && !path.some((each) => each.round?.lapse?.cause === round.lapse?.cause))
      return faulty(`That ended the market. ${lapseInWords(round.lapse, round)}`);
    // The underlying takes several taps to get where it is going, and the market stands meanwhile.
    const isOnTheWay = solution.some(({ type }) => type === "noteUnderlying") && isLive(cross) && !round?.lapse;
    const strayed = ASPECTS.find((aspect) => !path.some((each) => agree(each, aspect)));
    if (!strayed && isOnTheWay) return { isDone: false, use: ["underlying"] };
    // With nothing astray, a move has been skipped: one that should have come before the cross reached this phase.
    const expected = strayed ? goal : (path.findLast(({ phase }) => phase === cross.phase) ?? goal);
    const wrong = strayed ?? ENTRY_ASPECTS.find((aspect) => !agree(expected, aspect));
    return faulty(wrong?.describeFault(cross, expected) ?? "That is not part of this step.");
  };
}
