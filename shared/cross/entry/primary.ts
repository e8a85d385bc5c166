import { isMarketInEffect } from "../model/state.ts";
import { addCustomer } from "./crowd-taps.ts";
import { commit, perform } from "./editing.ts";
import { CUSTOMER_STANDINGS } from "./editors/editor.ts";
import type { EntryState } from "./entry-state.ts";
import { executeCommand, type NextStep } from "./next-step.ts";
import { queriesAbout } from "./queries.ts";
import type { Turn } from "./turn.ts";
import type { View } from "./view.ts";

/** Longer than a double tap, and shorter than reading a new label. */
export const GUARD_MILLISECONDS = 450;
/** A broker who is watching the crowd takes longer to see a change that they did not expect, such as a lapse. */
export const SURPRISE_GUARD_MILLISECONDS = 1500;

const LATE = "The market lapsed before that tap, so nothing was done. If the crowd traded, tap Traded otherwise.";
const HELD = "Not executed: an entry is not saved. Try it again or discard it, then execute.";

/** What the primary button asks of the page around the cross. */
export type Effect = "finish";

/** The price that Propose would announce, or the split that Execute would record, in a form that is quick to compare. */
function splitShown({ cross, priced }: View): string {
  if (cross.phase === "in-effect") return priced?.price ?? "";
  if (cross.phase !== "proposed" || !priced?.split.ok) return "";
  const { fills, contraFills } = priced.split.value.outcome;
  const legs = priced.legs.ok ? priced.legs.value?.nets.map(({ legPrices }) => legPrices) : undefined;
  return JSON.stringify([
    [...fills, ...contraFills].map(({ id, quantity, price }) => [id, quantity, price]),
    legs,
    !priced.skipped,
  ]);
}

/** Restarts the guard when the primary button's meaning changes, or when anything but a tap changes the split. */
export function withGuard(
  state: EntryState,
  view: View,
  step: NextStep,
  tick: number,
  by: "tap" | "other",
): EntryState {
  const { guard } = state;
  // A new price changes only Propose's label, so the broker's own pick does not restart the guard.
  const meaning = step.action === "propose" ? step.action : step.label;
  const split = splitShown(view);
  if (guard?.meaning === meaning && guard.split === split) return state;
  const isNew = guard?.meaning !== meaning;
  const hasLapsed = isNew && view.cross.phase === "lapsed" && isMarketInEffect(state.phase);
  const wait = hasLapsed ? SURPRISE_GUARD_MILLISECONDS : GUARD_MILLISECONDS;
  const until = isNew || by === "other" ? tick + wait : (guard?.until ?? tick);
  return { ...state, guard: { meaning, split, until } };
}

function holdFor(turn: Turn, milliseconds: number): void {
  const { guard } = turn.state;
  if (guard) turn.set({ guard: { ...guard, until: Math.max(guard.until, turn.scene.tick + milliseconds) } });
}

/** Shows a half-entered order or quote, so that no trade leaves it out unnoticed. Returns whether there was one. */
function showUnfinished(turn: Turn): boolean {
  const standing = CUSTOMER_STANDINGS.find((each) => turn.state.unfinished[each]);
  if (standing && turn.view.open && !turn.editor?.unfinished) {
    addCustomer(turn, standing);
    if (commit(turn)) return true;
  }
  const message = turn.editor?.unfinished;
  if (message) turn.set({ cellError: { code: "unfinished", message } });
  return message !== undefined;
}

/** Asks about figures that look like slips, unless it has asked about them before. */
function showQueries(turn: Turn): boolean {
  const { queried = [] } = turn.state;
  const queries = queriesAbout(turn.view).filter((query) => !queried.includes(query));
  if (queries.length === 0) return false;
  turn.set({ queried: [...queried, ...queries] });
  turn.say(`${queries.join(" ")} If that is right, tap again.`);
  return true;
}

export function tapPrimary(turn: Turn, { label, action }: NextStep): Effect | undefined {
  const { view: seen, tick, isHeld } = turn.scene;
  if (tick < (turn.state.guard?.until ?? 0)) {
    if (seen.cross.phase !== "lapsed")
      return void turn.say(`Too quick: the button now says “${label}”. Check, then tap.`);
    // Someone who is still tapping Execute has not seen the lapse yet.
    holdFor(turn, GUARD_MILLISECONDS);
    return void turn.say(LATE);
  }
  holdFor(turn, GUARD_MILLISECONDS);
  if (action === "finish") return action;
  const refusal = commit(turn);
  if (refusal || showUnfinished(turn) || (action && showQueries(turn))) return undefined;
  const price = turn.view.priced?.price;
  const execution = action === "execute" ? executeCommand(seen) : undefined;
  if (execution && isHeld) turn.say(HELD);
  else if (execution) turn.report(turn.issue(execution));
  else if (action === "propose" && price !== undefined) turn.report(turn.issue({ type: "proposeCross", price }));
  else if (typeof action === "object") turn.report(perform(turn, action));
  else turn.say(`Nothing was done. The button said “${label}”.`);
  return undefined;
}
