import { accept, type Result } from "../base/result.ts";
import { defaultClass } from "../cross/model/option-class.ts";
import type { CrossRecord } from "../cross/record/record.ts";
import { entriesToAdd } from "../cross/record/record.ts";
import { NOT_FOUND, type Transaction } from "../cross/store/submit.ts";
import { rootOf } from "../market/legs.ts";
import { handIn } from "./handover.ts";
import type { Person } from "./roles.ts";

/** `record` must have passed `validateHandover`. */
export async function storeHandover(
  transaction: Omit<Transaction, "findAnswer" | "saveAnswer">,
  person: Person,
  record: CrossRecord,
  now: () => number,
): Promise<Result<CrossRecord>> {
  const earlier = await transaction.load(record.id);
  if (earlier.ok) {
    const added = entriesToAdd(earlier.value.entries, record.entries, "the floor");
    return added.ok ? earlier : added;
  }
  if (earlier.refusal.code !== NOT_FOUND.refusal.code) return earlier;
  const link = record.cross.offFloor?.continues?.cross;
  const linked = link === undefined ? undefined : await transaction.load(link);
  // A broker who was out of reach may have traded an order that is no longer theirs. It must not trade again.
  const original = linked?.ok && linked.value.cross.brokers.includes(person.badge) ? linked.value : undefined;
  const root = rootOf(record.cross.ticket.legs);
  const { handed, closed } = handIn(record, original, {
    number: (await transaction.lastNumber()) + 1,
    actor: { role: "broker", name: person.badge },
    now: now(),
    optionClass: (await transaction.findClass(root)) ?? defaultClass(root, await transaction.readRuleSets()),
  });
  await transaction.append(handed.entries, handed);
  if (closed) await transaction.append(closed.entries.slice(original?.entries.length), closed);
  return accept(handed);
}
