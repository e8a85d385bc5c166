import { byReceipt, type Home, isListed, Listeners, Unreachable } from "../../../shared/cross/home.ts";
import type { OptionClass } from "../../../shared/cross/option-class.ts";
import { type CrossRecord, type Entry, openRecord } from "../../../shared/cross/record.ts";
import { NOT_FOUND } from "../../../shared/cross/submit.ts";
import type { Summary } from "../../../shared/cross/summary.ts";
import { FEED_STALE_MILLISECONDS, type FloorMessage } from "../../../shared/floor/protocol.ts";
import { isOneOf, type Person, READERS } from "../../../shared/floor/roles.ts";
import { accept, type Result } from "../../../shared/market/result.ts";
import { useFeed } from "../membership.ts";
import { call, read } from "./api.ts";
import { sendCommand } from "./commands.ts";
import type { Copies } from "./copies.ts";
import { floorNow, isReachable, onMessage } from "./line.ts";

/** Asks the floor, or falls back on what it last said. */
async function orElse<Value>(ask: () => Promise<Value>, lastHeard: () => Value | undefined): Promise<Value> {
  const value = ((await isReachable()) ? await ask().catch(() => undefined) : undefined) ?? lastHeard();
  if (value === undefined) throw new Unreachable("The floor is out of reach.");
  return value;
}

/** The floor server as a home. The crowd, which reads no records, finds it empty. */
export function floorHome(person: Person, copies: Copies): Home {
  const listeners = new Listeners();
  const isReader = isOneOf(READERS, person);

  function hear(message: FloorMessage): void {
    if (message.type === "changed") listeners.tell(message.what);
    if (message.type === "prices")
      useFeed.setState(
        Object.fromEntries(
          message.prices.map((fed) => [fed.root, { ...fed, staleAt: fed.at + FEED_STALE_MILLISECONDS }]),
        ),
      );
    if (message.type !== "cross") return;
    const { summary, entries } = message;
    // An official hears of every cross, and follows only those that are on screen.
    const isFollowed = person.role === "broker" || copies.records.has(summary.id);
    const record = isFollowed ? copies.extend(summary.id, entries, summary) : undefined;
    copies.note(summary);
    listeners.tell({ cross: summary.id, summary, record: record?.ok ? record.value : undefined });
  }
  onMessage(hear);

  async function fetchRecord(id: string): Promise<Result<CrossRecord>> {
    const answer = await call<{ entries: Entry[] }>("GET", `crosses/${encodeURIComponent(id)}`);
    if (!answer.ok) return answer.refusal.code === "invalid" ? NOT_FOUND : answer;
    const { entries } = answer.value;
    const held = copies.records.get(id)?.entries;
    const common = Math.min(held?.length ?? 0, entries.length) - 1;
    // A floor restored from an older backup can have another history. The floor's is the one that counts.
    if (held?.[common]?.hash !== entries[common]?.hash) copies.forget(id);
    return copies.extend(id, entries);
  }

  const load: Home["load"] = (id) =>
    orElse(
      () => fetchRecord(id),
      () => {
        const held = copies.records.get(id);
        return held && accept(held);
      },
    );

  return {
    load,
    now: floorNow,
    subscribe: listeners.subscribe,
    async submit({ id, cross, command }) {
      // The server watches its own clocks.
      if (command.type === "checkClock") return NOT_FOUND;
      const answer = await sendCommand({ id, cross, command });
      if (!answer.ok) return answer;
      const { count = 0 } = answer.value;
      const held = copies.records.get(cross);
      const record = held && held.entries.length >= count ? accept(held) : await load(cross);
      if (!record.ok || record.value.entries.length <= count) return record;
      return openRecord(cross, record.value.entries.slice(0, count));
    },
    async list(listing) {
      const heard = (): Summary[] => [...copies.summaries.values()].filter((summary) => isListed(listing, summary));
      async function ask(): Promise<Summary[]> {
        const before = heard();
        const summaries = await read<Summary[]>(`crosses${"day" in listing ? `?day=${listing.day}` : ""}`);
        const ids = new Set(summaries.map(({ id }) => id));
        for (const old of before) if (!ids.has(old.id) && copies.summaries.get(old.id) === old) copies.forget(old.id);
        for (const summary of summaries) copies.note(summary);
        return summaries;
      }
      return isReader ? (await orElse(ask, heard)).sort(byReceipt) : [];
    },
    async listClasses() {
      if (!isReader) return [];
      copies.classes = await orElse(
        () => read<OptionClass[]>("classes"),
        () => copies.classes,
      );
      return copies.classes;
    },
    saveClass: (optionClass) => call("PUT", "classes", optionClass),
    async removeClass(root) {
      const answer = await call("DELETE", `classes/${root}`);
      if (!answer.ok) throw new Unreachable(answer.refusal.message);
    },
  };
}
