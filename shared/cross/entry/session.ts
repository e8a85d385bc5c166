import { stillAwaited } from "../decide/awaiting.ts";
import type { OptionClass } from "../model/option-class.ts";
import type { Cross } from "../model/state.ts";
import type { CommandQueue } from "../queue/command-queue.ts";
import type { Sender } from "../queue/optimistic.ts";
import { isExecution, isSetAside, type Queued, seemsRecorded } from "../queue/queued.ts";
import type { Entry } from "../record/record.ts";
import { type EntryState, newEntryState } from "./entry-state.ts";
import { type NextStep, nextStep } from "./next-step.ts";
import { type Effect, withGuard } from "./primary.ts";
import { followCross, reduce } from "./reducer.ts";
import type { Tap } from "./tap.ts";
import type { Scene } from "./turn.ts";
import { type View, viewOf } from "./view.ts";

/**
 * Set by the page around the cross. The primary button becomes `finish` once nothing is left to work, or at once if
 * `isNow`.
 */
export type PageOptions = { classes: readonly OptionClass[]; finish: { label: string; isNow?: boolean } };

/** All that the cross screen shows. */
export type Screen = {
  view: View;
  state: EntryState;
  step: NextStep;
  /** Whether the primary button would take a tap now. */
  isReady: boolean;
  execution: Scene["execution"];
  queued: readonly Queued[];
};

export type SessionOptions = {
  queue: CommandQueue;
  pageOptions: PageOptions;
  sender(cross: Cross): Sender;
  /** The store's clock. */
  now(): number;
  /** A monotonic clock, in milliseconds. */
  tick(): number;
  /** The unsaved entry state from when this cross was last on screen. */
  draft?: EntryState;
};

const EXECUTING: Record<NonNullable<Scene["execution"]>, NextStep> = {
  saving: { label: "Recording the execution" },
  unknown: { label: "Waiting for the floor", detail: "It has yet to say whether this executed" },
};

/** Connects the reducer to a cross's command queue. Each tap updates `screen` synchronously. */
export class CrossSession {
  screen: Screen;
  private readonly options: SessionOptions;
  private readonly listeners = new Set<() => void>();
  private pageOptions: PageOptions;
  private lastView?: { inputs: Parameters<typeof viewOf>; view: View };
  private isTapping = false;
  private lastEntries: readonly Entry[];

  constructor(options: SessionOptions) {
    this.options = options;
    this.pageOptions = options.pageOptions;
    this.lastEntries = options.queue.record.entries;
    const state = options.draft ?? newEntryState(options.queue.cross);
    this.screen = this.screenFor({ ...state, guard: undefined, messages: [] }, "other");
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** `tick` is when the finger came down, which on a busy device can be well before now. */
  tap(tap: Tap, tick: number = this.options.tick()): Effect | undefined {
    const { queue, sender, now } = this.options;
    const { view, state, step, execution } = this.screenFor(this.screen.state, "other");
    const { classes } = this.pageOptions;
    const isHeld = queue.head?.failure !== undefined;
    const scene = { view, classes, sender: sender(view.cross), now: now(), tick, execution, isHeld };
    const reduced = reduce(state, scene, step, tap);
    this.isTapping = true;
    try {
      for (const command of reduced.commands) queue.push(command);
    } finally {
      this.isTapping = false;
    }
    this.show(this.screenFor(reduced.state, "tap"));
    return reduced.effect;
  }

  /** Call it when the queue has changed, and when `millisecondsToChange` have passed. */
  readonly refresh = (): void => {
    if (!this.isTapping) this.show(this.screenFor(this.screen.state, "other"));
  };

  /** Commits what it can, and returns the remaining entry state for the ticket that continues this one. */
  takeDraft(): EntryState {
    this.tap({ place: "away" });
    const { state } = this.screen;
    this.show(this.screenFor(newEntryState(this.options.queue.cross), "tap"));
    return state;
  }

  setPageOptions(pageOptions: PageOptions): void {
    this.pageOptions = pageOptions;
    this.refresh();
  }

  /** How long until time alone changes the primary button: its guard ends, or the wait for the crowd's answers does. */
  get millisecondsToChange(): number | undefined {
    const { state, view, step, isReady } = this.screen;
    if (step.action && !isReady) return (state.guard?.until ?? 0) - this.options.tick();
    return step.isAwaiting ? (view.open?.awaiting?.until ?? 0) - this.options.now() : undefined;
  }

  private viewFor(...inputs: Parameters<typeof viewOf>): View {
    if (!this.lastView || inputs.some((input, index) => input !== this.lastView?.inputs[index]))
      this.lastView = { inputs, view: viewOf(...inputs) };
    return this.lastView.view;
  }

  /** Adds a message if the stored record has lost entries that this screen showed, as after a restore. */
  private withLossNamed(state: EntryState, tick: number): EntryState {
    const [was, is] = [this.lastEntries, this.options.queue.record.entries];
    this.lastEntries = is;
    if (is[was.length - 1]?.hash === was.at(-1)?.hash) return state;
    const lost = was.filter((entry, index) => entry.hash !== is[index]?.hash).length;
    const text = `The stored record has gone back, as after a restore from a backup. It no longer has the last ${lost === 1 ? "entry" : `${lost} entries`} that this screen showed. Check the cross.`;
    return { ...state, messages: [...state.messages, { topic: "record", text, shownAt: tick }] };
  }

  private screenFor(before: EntryState, by: "tap" | "other"): Screen {
    const { queue, now } = this.options;
    const { classes, finish } = this.pageOptions;
    const tick = this.options.tick();
    const view = this.viewFor(queue.cross, classes, before.picked);
    const tapped = queue.items.find(
      (item) => isExecution(item) && !isSetAside(item) && !seemsRecorded(item, queue.record),
    );
    const execution = tapped && (tapped.failure ? "unknown" : "saving");
    const awaited = view.open ? stillAwaited(view.open, now()) : [];
    const next = finish.isNow ? undefined : nextStep(view, awaited);
    const step: NextStep = execution ? EXECUTING[execution] : (next ?? { label: finish.label, action: "finish" });
    const guarded = withGuard(this.withLossNamed(before, tick), view, step, tick, by);
    const state = followCross(guarded, view, tick);
    const isReady = step.action !== undefined && tick >= (state.guard?.until ?? 0);
    return { view, state, step, isReady, execution, queued: queue.items };
  }

  private show(screen: Screen): void {
    this.screen = screen;
    for (const listener of this.listeners) listener();
  }
}
