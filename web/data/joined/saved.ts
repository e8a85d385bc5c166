import * as z from "zod/mini";
import { type DeskRules, NO_DESK_RULES } from "../../../shared/allocation/cboe/rule-set.ts";
import { parseJson } from "../../../shared/base/json.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import type { Entry } from "../../../shared/cross/record/record.ts";
import { type CommandRequest, commandRequestSchema } from "../../../shared/floor/protocol.ts";
import type { Environment, KeyValueStorage } from "./environment.ts";

export type Saved<State> = { read(): State; write(change: Partial<State>): void };

/** A stored value in the format of zustand's `persist`, which the first release used. Another tab may write it too. */
function savedValue<State extends object>(storage: KeyValueStorage, key: string, initial: State): Saved<State> {
  let last: { text: string | null; state: State } = { text: null, state: initial };
  function read(): State {
    const text = storage.getItem(key);
    if (text === null || text === last.text) return last.state;
    const envelope = parseJson(text) as { state?: Partial<State> } | null | undefined;
    last = { text, state: { ...initial, ...envelope?.state } };
    return last.state;
  }
  function write(change: Partial<State>): void {
    const state = { ...read(), ...change };
    const text = JSON.stringify({ state, version: 0 });
    storage.setItem(key, text);
    last = { text, state };
  }
  return { read, write };
}

/** How far the floor's clock is ahead of this device's. It is saved, so that it still holds after a reload offline. */
export function savedClock(storage: KeyValueStorage): Saved<{ lead: number }> {
  return savedValue(storage, "outcry.clock", { lead: 0 });
}

export type SavedCache = { badge: string; classes: OptionClass[]; rules: DeskRules; live: Record<string, Entry[]> };

/** A broker's live tickets and the floor's classes and rule sets, which must outlast a reload while the floor is down. */
export function savedCache(storage: KeyValueStorage): Saved<SavedCache> {
  return savedValue<SavedCache>(storage, "outcry.copies", { badge: "", classes: [], rules: NO_DESK_RULES, live: {} });
}

const loggedSchema = z.object({ sent: commandRequestSchema, waitsUntil: z.number() });

/** `waitsUntil` is when the sending tab stops waiting for the answer, by the device's clock. It is 0 once it has. */
export type Logged = z.infer<typeof loggedSchema>;

export type CommandLog = {
  write(logged: Logged): void;
  remove(id: string): void;
  readAll(): Logged[];
  parse(key: string, text: string | null): Logged | undefined;
};

/** The commands sent from this device and not yet settled. Each has its own key, so tabs never overwrite each other. */
export function commandLog({ storage, tabStorage }: Environment, badge: string): CommandLog {
  const prefix = `outcry.unanswered/${badge}/`;
  const log: CommandLog = {
    write: (logged) => storage.setItem(prefix + logged.sent.id, JSON.stringify(logged)),
    remove: (id) => storage.removeItem(prefix + id),
    parse: (key, text) =>
      key.startsWith(prefix) && text !== null ? z.safeParse(loggedSchema, parseJson(text)).data : undefined,
    readAll: () =>
      storage.keys().flatMap((key) => (key.startsWith(prefix) && log.parse(key, storage.getItem(key))) || []),
  };
  // Migrate the log of the first release, which kept one for each tab.
  const earlier = savedValue<{ commands: CommandRequest[] }>(tabStorage, "outcry.unknown", { commands: [] });
  for (const sent of earlier.read().commands) log.write({ sent, waitsUntil: 0 });
  if (earlier.read().commands.length > 0) earlier.write({ commands: [] });
  return log;
}
