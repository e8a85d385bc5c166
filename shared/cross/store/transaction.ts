import type { DeskRules } from "../../allocation/cboe/rule-set.ts";
import type { Refusal, Refused, Result } from "../../base/result.ts";
import type { Price } from "../../market/decimal.ts";
import type { Command } from "../model/commands.ts";
import type { Actor } from "../model/events.ts";
import type { OptionClass } from "../model/option-class.ts";
import type { CrossRecord, Entry } from "../record/record.ts";
import type { Summary } from "../record/summary.ts";

/** `id` is made on the device, and makes it safe to send a command twice. */
export type Submission = { id: string; cross: string; actor: Actor; command: Command };

/** How a submission was answered: refused, or accepted with the record `count` events long. */
export type StoredAnswer = { id: string; digest: string; count: number; refusal?: Refusal };

/** What a store offers `submit`, all inside one transaction. */
export type Transaction = {
  findAnswer(id: string): Promise<StoredAnswer | undefined>;
  saveAnswer(answer: StoredAnswer): Promise<void>;
  /** In a store that has locks, this locks the cross until the transaction ends. */
  load(cross: string): Promise<Result<CrossRecord>>;
  /** In order of receipt. With a `broker`, only that broker's. */
  liveCrosses(broker?: string): Promise<Summary[]>;
  /** Must fail if any (cross, sequence) is taken. */
  append(added: Entry[], record: CrossRecord): Promise<void>;
  lastNumber(): Promise<number>;
  findClass(root: string): Promise<OptionClass | undefined>;
  /** Why a class that is stored was not found, as when a newer build saved it. Such a class must not be replaced. */
  whyClassUnreadable?(root: string): Promise<Refused | undefined>;
  saveClass(optionClass: OptionClass): Promise<void>;
  readRuleSets(): Promise<DeskRules>;
  /** What only a floor server knows. */
  floor?: {
    onDevices(): Promise<string[]>;
    brokers(): Promise<string[]>;
    /** The feed's price for an underlying, unless the feed has gone silent. */
    fedPrice(underlying: string): Promise<Price | undefined>;
    /** The record with the feed's fresh quotes noted, if they are news to it. */
    withQuotes(record: CrossRecord, now: number): Promise<CrossRecord>;
  };
};

/** Runs `work` on one cross, in a transaction of its own. */
export type Transact = <Value>(
  cross: string,
  work: (transaction: Transaction) => Promise<Result<Value>>,
) => Promise<Result<Value>>;
