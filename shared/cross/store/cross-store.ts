import type { DeskRules } from "../../allocation/cboe/rule-set.ts";
import type { Result } from "../../base/result.ts";
import type { Day } from "../../market/calendar.ts";
import type { OptionClass } from "../model/option-class.ts";
import type { CrossRecord } from "../record/record.ts";
import type { Summary } from "../record/summary.ts";
import type { ClassBase } from "./class-merge.ts";
import type { RuleSetChange } from "./rule-set-changes.ts";
import type { Submission } from "./submit.ts";

/** One day's tickets, or all that are still being worked or have legs to price. */
export type ListQuery = { day: Day } | { live: true };

/** What changed: one cross (with its record and summary, if they are at hand), the classes or rule sets, or anything at all. */
export type StoreChange = { cross: string; record?: CrossRecord; summary?: Summary } | "classes" | "all";

/** The floor could not be asked. Its message is for the user. */
export class Unreachable extends Error {}

/** A command left for the floor and was not answered. `outcome` is the floor's final answer, once it can be asked. */
export class OutcomeUnknown extends Unreachable {
  readonly outcome: Promise<Result<CrossRecord>>;

  constructor(message: string, outcome: Promise<Result<CrossRecord>>) {
    super(message);
    this.outcome = outcome;
  }
}

/** Stores crosses and the classes that they use. A promise rejects only when storage itself fails. */
export type CrossStore = {
  /** The store's clock, which alone stamps events. */
  now(): number;
  submit(submission: Submission): Promise<Result<CrossRecord>>;
  load(cross: string): Promise<Result<CrossRecord>>;
  /** In order of receipt. */
  list(listing: ListQuery): Promise<Summary[]>;
  listClasses(): Promise<OptionClass[]>;
  /** With a `base`, saves only what differs from it, so that others' changes survive. Returns the stored class. */
  saveClass(optionClass: OptionClass, base?: ClassBase): Promise<Result<OptionClass>>;
  removeClass(root: string): Promise<void>;
  readRuleSets(): Promise<DeskRules>;
  /** Changes the classes that follow a set along with it, or changes nothing. Subscribers hear "classes". */
  changeRuleSets(change: RuleSetChange): Promise<Result<DeskRules>>;
  /** Returns a function that unsubscribes. */
  subscribe(listener: (change: StoreChange) => void): () => void;
};

/** The nearest days that have tickets, and whether there are any tickets at all. */
export type NeighbourDays = { earlier?: string; later?: string; isEmpty: boolean };

export function isListed(listing: ListQuery, { day, live }: Summary): boolean {
  return "day" in listing ? day === listing.day : live === 1;
}

export function byReceipt(a: Summary, b: Summary): number {
  return a.receivedAt - b.receivedAt || a.number - b.number;
}

export class Listeners {
  private readonly all = new Set<(change: StoreChange) => void>();

  readonly subscribe: CrossStore["subscribe"] = (listener) => {
    this.all.add(listener);
    return () => this.all.delete(listener);
  };

  emit(change: StoreChange): void {
    for (const listener of this.all) listener(change);
  }
}

export type LoadResult = Result<CrossRecord>;
