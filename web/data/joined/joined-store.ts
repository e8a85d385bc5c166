import { createStore, type StoreApi } from "zustand/vanilla";
import { refuse } from "../../../shared/base/result.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import { defaultClass } from "../../../shared/cross/model/option-class.ts";
import { type Entry, openRecord } from "../../../shared/cross/record/record.ts";
import { isWorking, type Summary } from "../../../shared/cross/record/summary.ts";
import { byReceipt, type CrossStore, isListed, Unreachable } from "../../../shared/cross/store/cross-store.ts";
import type { Submission } from "../../../shared/cross/store/submit.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import { isUp } from "../connection-state.ts";
import { deviceStore } from "../device/device-store.ts";
import { importRecord } from "../device/import-record.ts";
import type { FloorClient } from "./client.ts";

const NEED_THE_FLOOR: Command["type"][] = [
  "openDispute",
  "openReview",
  "addStatement",
  "judgeMove",
  "ruleOnDispute",
  "reverseRuling",
];

/** The tickets on this device that the floor has yet to get, and why it has refused any. */
export type PendingHandovers = { tickets: Summary[]; refusals: Partial<Record<string, string>> };

export type JoinedStore = {
  store: CrossStore;
  owed: StoreApi<PendingHandovers>;
  /** Hands in the finished tickets, if the connection is up. A ticket whose handover gets no answer stays pending. */
  handInFinished(): Promise<void>;
};

/**
 * A joined device's store, which routes each cross to the one store that owns it. That is the server, except for a
 * ticket staged while the server was unreachable, which this device owns until it is finished and handed in.
 */
export function joinedStore(person: Person, client: FloorClient): JoinedStore {
  const { store: floor, cache } = client;
  const device = deviceStore(
    floor.now,
    "outcry",
    (root) => cache.classes.find((each) => each.root === root) ?? defaultClass(root, cache.rules),
  );
  const owed = createStore<PendingHandovers>(() => ({ tickets: [], refusals: {} }));

  async function readOwed(): Promise<Summary[]> {
    try {
      const stored = await device.write(() => device.database.summaries.where({ owed: 1 }).toArray());
      owed.setState({ tickets: stored.filter(({ broker }) => broker === person.badge) });
    } catch (error) {
      // The floor's own tickets must still work on a device whose storage does not.
      reportError(error);
    }
    return owed.getState().tickets;
  }
  let owedTickets = readOwed();
  device.subscribe(() => {
    owedTickets = readOwed();
  });
  const isOwed = async (cross: string): Promise<boolean> => (await owedTickets).some(({ id }) => id === cross);

  async function handIn({ id }: Summary): Promise<void> {
    const ours = await device.load(id);
    const answer = ours.ok
      ? await client.api.call<{ entries: Entry[] }>("POST", "handovers", { id, entries: ours.value.entries })
      : ours;
    const theirs = answer.ok ? openRecord(id, answer.value.entries) : answer;
    // The device keeps its copy, which now says that the floor has it.
    const taken = theirs.ok ? await importRecord(device, theirs.value) : theirs;
    if (!taken.ok) owed.setState(({ refusals }) => ({ refusals: { ...refusals, [id]: taken.refusal.message } }));
  }

  let isHandingIn = false;
  let handover: { cross: string; ended: Promise<unknown> } | undefined;
  async function handInFinished(): Promise<void> {
    const { connection, unknown } = client.status.getState();
    // Unknown outcomes go first, so that the floor knows of an execution before it hears of the ticket that repeated it.
    if (isHandingIn || !isUp(connection) || unknown.length > 0) return;
    isHandingIn = true;
    try {
      for (const ticket of await owedTickets) {
        if (isWorking(ticket) || owed.getState().refusals[ticket.id]) continue;
        const done = handIn(ticket);
        handover = { cross: ticket.id, ended: Promise.allSettled([done]) };
        await done;
      }
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
    } finally {
      isHandingIn = false;
    }
  }

  /**
   * The id under which to stage a ticket on this device, or undefined to use the server. A retry goes to the same
   * store.
   */
  async function offFloorId({ id, cross }: Submission, isAskedFor: boolean): Promise<string | undefined> {
    // If the server may already have staged this ticket, the local copy needs a different id.
    const alternateId = `${cross}-off`;
    for (const own of [cross, alternateId]) if (await isOwed(own)) return own;
    if (!isAskedFor && ((await client.isReachable()) || cache.record(cross))) return undefined;
    return client.commands.isUnknown(id) ? alternateId : cross;
  }

  async function submit(submission: Submission): ReturnType<CrossStore["submit"]> {
    const { id, cross, command } = submission;
    const actor = { role: "broker", name: person.badge } as const;
    if (command.type === "stageTicket") {
      const own = await offFloorId(submission, command.offFloor !== undefined);
      if (own) return device.submit({ id, cross: own, actor, command: { offFloor: {}, ...command } });
    }
    // Legs may be priced just as their ticket is handed in, and an entry made on the device then would fork its record.
    if (handover?.cross === cross) await handover.ended;
    if (!(await isOwed(cross))) return floor.submit(submission);
    if (NEED_THE_FLOOR.includes(command.type))
      return refuse("off-floor", "This ticket can be disputed once the floor has it.");
    return device.submit({ id, cross, actor, command });
  }

  async function load(id: string): ReturnType<CrossStore["load"]> {
    if (await isOwed(id)) return device.load(id);
    try {
      return await floor.load(id);
    } catch (error) {
      // The device also has a copy of each ticket that it has handed in.
      const copy = error instanceof Unreachable ? await device.load(id) : undefined;
      if (!copy?.ok || !copy.value.cross.offFloor) throw error;
      cache.addLastHeard(copy.value);
      return floor.load(id);
    }
  }

  const store: CrossStore = {
    ...floor,
    submit,
    load,
    async list(listing) {
      const ours = await owedTickets;
      const theirs = await floor.list(listing);
      const onlyOurs = ours.filter((ticket) => isListed(listing, ticket) && theirs.every(({ id }) => id !== ticket.id));
      return [...theirs, ...onlyOurs].sort(byReceipt);
    },
    subscribe(listener) {
      const unsubscribes = [floor.subscribe(listener), device.subscribe(listener)];
      return () => {
        for (const unsubscribe of unsubscribes) unsubscribe();
      };
    },
  };
  return { store, owed, handInFinished };
}
