import type { QueryClient } from "@tanstack/react-query";
import { create } from "zustand";
import type { DeskRules } from "../../shared/allocation/cboe/rule-set.ts";
import type { Identity } from "../../shared/cross/model/dispute.ts";
import { defaultClass, type OptionClass } from "../../shared/cross/model/option-class.ts";
import type { Cross } from "../../shared/cross/model/state.ts";
import { CommandQueue } from "../../shared/cross/queue/command-queue.ts";
import type { Sender } from "../../shared/cross/queue/optimistic.ts";
import type { Queued } from "../../shared/cross/queue/queued.ts";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import type { CrossStore, LoadResult } from "../../shared/cross/store/cross-store.ts";
import { rootOf } from "../../shared/market/legs.ts";
import { newId } from "./ids.ts";
import { persistedStore } from "./local/persisted-store.ts";
import { RULE_SETS_QUERY } from "./refresh.ts";
import { notSaved, thisBroker } from "./send.ts";

/** Commands that failed, or were on their way when the page closed, by cross. A reload brings them back. */
const useLeftOver = persistedStore<Partial<Record<string, readonly Queued[]>>>("queues", "tab", {});

/** The crosses that have a command which failed, and is neither retried nor discarded. */
export const useUnsaved = create<{ crosses: string[] }>(() => ({ crosses: Object.keys(useLeftOver.getState()) }));

function persistItems(id: string, items: readonly Queued[]): void {
  const { [id]: was, ...others } = useLeftOver.getState();
  if (was || items.length > 0) useLeftOver.setState(items.length > 0 ? { ...others, [id]: items } : others, true);
}

function markUnsaved(id: string, isUnsaved: boolean): void {
  const { crosses } = useUnsaved.getState();
  if (crosses.includes(id) !== isUnsaved)
    useUnsaved.setState({ crosses: isUnsaved ? [...crosses, id] : crosses.filter((other) => other !== id) });
}

type Open = { queue: CommandQueue; holders: number };

/** A store's command queues, one for each cross. A queue outlives its screen for as long as it has anything in it. */
export class Queues {
  private readonly open = new Map<string, Open>();
  private readonly store: CrossStore;
  private readonly client: QueryClient;
  private readonly identity: Identity;

  constructor(store: CrossStore, client: QueryClient, identity: Identity) {
    this.store = store;
    this.client = client;
    this.identity = identity;
  }

  readonly sender = ({ ticket, offFloor }: Cross): Sender => {
    const root = rootOf(ticket.legs);
    const found = this.client.getQueryData<OptionClass[]>(["classes"])?.find((each) => each.root === root);
    const identity = offFloor ? "self-declared" : this.identity;
    const optionClass = found ?? defaultClass(root, this.client.getQueryData<DeskRules>(RULE_SETS_QUERY));
    return { actor: thisBroker(), identity, optionClass };
  };

  queueFor(record: CrossRecord): CommandQueue {
    const { id } = record;
    const known = this.open.get(id);
    if (known) return known.queue;
    const queue = new CommandQueue({
      record,
      newId,
      store: this.store,
      sender: this.sender,
      explain: (error) => notSaved(error).refusal.message,
      leftOver: useLeftOver.getState()[id],
    });
    this.open.set(id, { queue, holders: 0 });
    queue.subscribe(() => this.onQueueChange(queue));
    return queue;
  }

  /** Keeps a queue open while its cross is on screen. Returns a function that releases it. */
  hold(queue: CommandQueue): () => void {
    const open = this.open.get(queue.record.id) ?? { queue, holders: 0 };
    this.open.set(queue.record.id, open);
    open.holders += 1;
    this.onQueueChange(queue);
    return () => {
      open.holders -= 1;
      this.onQueueChange(queue);
    };
  }

  /** Passes each record that is read or announced to its queue, until the function returned is called. */
  start(): () => void {
    const unsubscribe = this.client.getQueryCache().subscribe((event) => {
      const [kind, id] = event.query.queryKey;
      if (kind !== "cross" || event.type !== "updated" || event.action.type !== "success") return;
      const loaded: LoadResult = event.query.state.data;
      if (loaded.ok) this.open.get(id)?.queue.receive(loaded.value);
    });
    const persistAll = (): void => {
      for (const [id, { queue }] of this.open) persistItems(id, queue.items);
    };
    addEventListener("pagehide", persistAll);
    return () => {
      unsubscribe();
      removeEventListener("pagehide", persistAll);
    };
  }

  private onQueueChange({ record: { id }, items }: CommandQueue): void {
    const hasFailed = items.some(({ failure }) => failure);
    markUnsaved(id, hasFailed);
    persistItems(id, hasFailed ? items : []);
    if (items.length === 0 && this.open.get(id)?.holders === 0) this.open.delete(id);
  }
}
