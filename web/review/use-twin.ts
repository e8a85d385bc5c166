import type { Cross } from "../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import { useRecord } from "../data/queries.ts";

/** The other ticket of an order that was executed twice, once it has been read. */
export function useTwin({ id, cross }: CrossRecord): Cross | undefined {
  const twin = cross.isDouble ? (cross.continuedAs ?? cross.offFloor?.continues)?.cross : undefined;
  const { data } = useRecord(twin ?? id);
  return twin && data?.ok ? data.value.cross : undefined;
}
