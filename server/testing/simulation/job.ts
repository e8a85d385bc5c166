import { openRecord } from "../../../shared/cross/record/record.ts";
import { submit } from "../../../shared/cross/store/submit.ts";
import { BROKER } from "../../../shared/cross/testing/pit.ts";
import { validateHandover } from "../../../shared/floor/handover.ts";
import { storeHandover } from "../../../shared/floor/store-handover.ts";

/** A write that the storage turned down or failed to make. Any other error is the product's. */
export class WriteFailed extends Error {}

/** Does one message from the network, a command or a handover, with the product's own code. */
export async function perform(transaction, { handover, ...submission }, clock) {
  if (!handover) return submit(transaction, submission, clock);
  const record = openRecord(handover.cross, handover.entries);
  if (!record.ok) return record;
  const broker = { badge: BROKER.name, role: "broker" };
  return validateHandover(record.value, broker.badge) ?? storeHandover(transaction, broker, record.value, clock);
}
