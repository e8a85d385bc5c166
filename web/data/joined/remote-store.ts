import { accept, invariant, type Result } from "../../../shared/base/result.ts";
import { type CrossRecord, openRecord } from "../../../shared/cross/record/record.ts";
import { byReceipt, type CrossStore, OutcomeUnknown, Unreachable } from "../../../shared/cross/store/cross-store.ts";
import { NOT_FOUND } from "../../../shared/cross/store/submit.ts";
import type { Acknowledgement, CommandRequest } from "../../../shared/floor/protocol.ts";
import { FORBIDDEN } from "../../../shared/floor/roles.ts";
import { type Api, OUT_OF_REACH } from "./api.ts";
import type { Cache } from "./cache.ts";
import { type CommandAnswer, type Commands, OUTCOME_UNKNOWN } from "./commands.ts";
import type { Connection } from "./connection.ts";
import type { Session } from "./session.ts";
import type { Sync } from "./sync.ts";

/** The record as it stood just after a command. Subscribers are first sent a record that includes the command. */
export async function recordAfter(
  session: Session | undefined,
  cache: Cache,
  { cross }: CommandRequest,
  receipt: Result<Acknowledgement>,
  wasUnknown: boolean,
): Promise<CommandAnswer> {
  if (!receipt.ok && !wasUnknown) return receipt;
  if (!session) throw new Unreachable(OUT_OF_REACH);
  const count = receipt.ok ? (receipt.value.count ?? 0) : 0;
  const pushed = cache.currentRecord(cross);
  if (wasUnknown || !pushed || pushed.entries.length < count) {
    const fetched = await session.fetchRecord(cross);
    if (!fetched.ok && fetched.refusal.code !== NOT_FOUND.refusal.code) return receipt.ok ? fetched : receipt;
  }
  const record = cache.currentRecord(cross);
  if (record) cache.announce(record);
  if (!receipt.ok) return receipt;
  // A record shorter than the receipt says means that the server was restored meanwhile, and must be asked again.
  if (!record || record.entries.length < count) throw new Unreachable(OUT_OF_REACH);
  return record.entries.length === count ? accept(record) : openRecord(cross, record.entries.slice(0, count));
}

function withRecord(answer: CommandAnswer): Result<CrossRecord> {
  if (!answer.ok) return answer;
  invariant(answer.value, "whoever reads records gets one with each answer");
  return accept(answer.value);
}

type Dependencies = {
  isReader: boolean;
  api: Api;
  cache: Cache;
  commands: Commands;
  connection: Connection;
  sync: Sync;
  subscribe: CrossStore["subscribe"];
};

/** The floor server as a store. The crowd, which reads no records, finds it empty. */
export function remoteStore({ isReader, api, cache, commands, connection, sync, subscribe }: Dependencies): CrossStore {
  /** Reads from the server, or from the cache if it is unreachable. Subscribers get an "all" change on reconnection. */
  async function read<Value>(ask: (session: Session) => Promise<Value>, lastHeard: () => Value): Promise<Value> {
    await connection.isReachable();
    const { session } = sync;
    if (!session) return lastHeard();
    try {
      return await ask(session);
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      return session.hasEnded ? read(ask, lastHeard) : lastHeard();
    }
  }

  function lastHeardRecord(id: string): Result<CrossRecord> {
    const record = cache.record(id);
    if (!record) throw new Unreachable(OUT_OF_REACH);
    return accept(record);
  }

  /** Changes a class or a rule set, and has any read of the classes that is in flight start again. */
  async function changeClass<Value>(method: string, path: string, body?: unknown): Promise<Result<Value>> {
    const answer = await api.call<Value>(method, path, body);
    sync.session?.noteClassChange();
    return answer;
  }

  return {
    now: connection.now,
    subscribe,
    async submit({ id, cross, command }) {
      // The server records lapses by itself.
      if (command.type === "checkClock") return NOT_FOUND;
      if (!isReader) return FORBIDDEN;
      const delivery = await commands.send({ id, cross, command });
      if ("answer" in delivery) return withRecord(delivery.answer);
      throw new OutcomeUnknown(OUTCOME_UNKNOWN, delivery.outcome.then(withRecord));
    },
    load: (id) =>
      read(
        (session) => session.load(id),
        () => lastHeardRecord(id),
      ),
    async list(listing) {
      if (!isReader) return [];
      const summaries = await read(
        (session) => session.list(listing),
        () => cache.list(listing),
      );
      return summaries.toSorted(byReceipt);
    },
    async listClasses() {
      if (!isReader) return [];
      return read(
        (session) => session.listClasses(),
        () => cache.classes,
      );
    },
    saveClass: (optionClass, base) => changeClass("PUT", "classes", { ...optionClass, base }),
    async readRuleSets() {
      if (!isReader) return cache.rules;
      return read(
        (session) => session.readRuleSets(),
        () => cache.rules,
      );
    },
    changeRuleSets: (change) => changeClass("POST", "rule-sets", { change }),
    async removeClass(root) {
      const answer = await changeClass("DELETE", `classes/${encodeURIComponent(root)}`);
      if (!answer.ok) throw new Unreachable(answer.refusal.message);
    },
  };
}
