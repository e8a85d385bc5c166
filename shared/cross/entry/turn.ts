import type { Refusal } from "../../base/result.ts";
import type { Command } from "../model/commands.ts";
import type { OptionClass } from "../model/option-class.ts";
import type { Cross } from "../model/state.ts";
import { applyOptimistically, type Sender } from "../queue/optimistic.ts";
import type { Editor, Subject } from "./editors/editor.ts";
import { editorOf, subjectOf } from "./editors/editors.ts";
import type { EntryState } from "./entry-state.ts";
import { type View, viewOf } from "./view.ts";

/** Everything besides the entry state that the reducer needs for one tap. */
export type Scene = {
  view: View;
  classes: readonly OptionClass[];
  sender: Sender;
  /** The store's clock. */
  now: number;
  /** A monotonic clock, in milliseconds, read when the finger came down. */
  tick: number;
  /** An execution that has been tapped and is not in the record yet. */
  execution?: "saving" | "unknown";
  /** Whether a command that failed holds back the queue. */
  isHeld: boolean;
};

const AFTER_THE_LAPSE = "That tap came after the lapse, so it was not recorded.";

/** The reducer's working copy for one tap. Each command is applied to it at once, so the tap's next step sees the result. */
export class Turn {
  readonly scene: Scene;
  readonly commands: Command[] = [];
  state: EntryState;
  cross: Cross;
  private readonly topic: string;
  private knownView: View | undefined;

  constructor(state: EntryState, scene: Scene, topic: string) {
    this.state = state;
    this.scene = scene;
    this.topic = topic;
    this.cross = scene.view.cross;
    this.knownView = scene.view;
  }

  get view(): View {
    this.knownView ??= viewOf(this.cross, this.scene.classes, this.state.picked);
    return this.knownView;
  }

  get subject(): Subject | undefined {
    return subjectOf(this.view, this.state);
  }

  get editor(): Editor | undefined {
    return editorOf(this.view, this.state);
  }

  set(changes: Partial<EntryState>): void {
    if ("picked" in changes) this.knownView = undefined;
    this.state = { ...this.state, ...changes };
  }

  /** Adds a command, unless the rules refuse it. One that would record nothing is left out. */
  issue(command: Command): Refusal | undefined {
    const applied = applyOptimistically(this.cross, command, this.scene.sender, this.scene.now);
    if (!applied.ok) return applied.refusal;
    if (applied.value === this.cross) return undefined;
    this.commands.push(command);
    this.cross = applied.value;
    this.knownView = undefined;
    return undefined;
  }

  say(text: string, topic: string = this.topic): void {
    const others = this.state.messages.filter((message) => message.text !== text);
    this.set({ messages: [...others, { topic, text, shownAt: this.scene.tick }] });
  }

  /** Shows a refusal. The screen already gives a lapse's cause, so after a lapse the message only says "too late". */
  report(refusal: Refusal | undefined): void {
    if (refusal) this.say(refusal.code === "lapsed" ? AFTER_THE_LAPSE : refusal.message);
  }
}
