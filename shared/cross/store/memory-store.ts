import { NO_DESK_RULES } from "../../allocation/cboe/rule-set.ts";
import { accept, invariant, type Result } from "../../base/result.ts";
import { type OptionClass, SAMPLE_CLASS } from "../model/option-class.ts";
import { type CrossRecord, openRecord } from "../record/record.ts";
import { type Summary, summarize } from "../record/summary.ts";
import { classToSave } from "./class-merge.ts";
import { byReceipt, type CrossStore, isListed, Listeners } from "./cross-store.ts";
import { changeRuleSets } from "./rule-set-changes.ts";
import { NOT_FOUND, type StoredAnswer, submit, type Transaction } from "./submit.ts";
import type { Transact } from "./transaction.ts";

type MemoryStore = CrossStore & { transact: Transact };

/** An in-memory store on the given clock, for practice and tests. */
export function memoryStore(now: () => number, classes: OptionClass[] = [SAMPLE_CLASS]): MemoryStore {
  const crosses = new Map<string, { record: CrossRecord; summary: Summary }>();
  /** Each record as it was last read, so that a read verifies only the entries added since. */
  const verified = new Map<string, CrossRecord>();
  const answers = new Map<string, StoredAnswer>();
  const classByRoot = new Map(classes.map((each) => [each.root, each]));
  const listeners = new Listeners();
  let rules = NO_DESK_RULES;
  let queue: Promise<unknown> = Promise.resolve();

  async function load(id: string): Promise<Result<CrossRecord>> {
    const stored = crosses.get(id);
    if (!stored) return NOT_FOUND;
    const known = verified.get(id);
    const opened = openRecord(id, stored.record.entries.slice(known?.entries.length), undefined, known);
    if (opened.ok) verified.set(id, opened.value);
    return opened;
  }

  const list: CrossStore["list"] = async (listing) =>
    [...crosses.values()]
      .map(({ summary }) => summary)
      .filter((summary) => isListed(listing, summary))
      .sort(byReceipt);

  const transaction: Transaction = {
    // Nothing else writes to this memory, so a command need not verify the chain again.
    async load(id) {
      const stored = crosses.get(id);
      return stored ? accept(stored.record) : NOT_FOUND;
    },
    liveCrosses: () => list({ live: true }),
    findAnswer: async (id) => answers.get(id),
    saveAnswer: async (answer) => void answers.set(answer.id, answer),
    lastNumber: async () => crosses.size,
    findClass: async (root) => classByRoot.get(root),
    readRuleSets: async () => rules,
    async saveClass(optionClass) {
      classByRoot.set(optionClass.root, optionClass);
      listeners.emit("classes");
    },
    async append(added, record) {
      const summary = summarize(record);
      const entries = crosses.get(summary.id)?.record.entries ?? [];
      invariant(added[0]?.sequence === entries.length + 1, "entries are appended in sequence");
      crosses.set(summary.id, { record, summary });
      listeners.emit({ cross: record.id, record, summary });
    },
  };

  const transact: Transact = (_cross, work) => {
    const answer = queue.then(() => work(transaction));
    queue = answer.catch(() => undefined);
    return answer;
  };

  return {
    now,
    load,
    subscribe: listeners.subscribe,
    transact,
    submit: (submission) => transact(submission.cross, (inside) => submit(inside, submission, now)),
    list,
    listClasses: async () => [...classByRoot.values()].sort((a, b) => (a.root < b.root ? -1 : 1)),
    async saveClass(optionClass, base) {
      const checked = classToSave(classByRoot.get(optionClass.root), optionClass, base, rules);
      if (checked.ok) await transaction.saveClass(checked.value);
      return checked;
    },
    readRuleSets: transaction.readRuleSets,
    async changeRuleSets(change) {
      const changed = changeRuleSets(accept(rules), [...classByRoot.values()], change);
      if (!changed.ok) return changed;
      rules = changed.value.rules;
      for (const each of changed.value.classes) classByRoot.set(each.root, each);
      listeners.emit("classes");
      return accept(rules);
    },
    async removeClass(root) {
      classByRoot.delete(root);
      listeners.emit("classes");
    },
  };
}
