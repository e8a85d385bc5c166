import { accept } from "../../shared/market/result.ts";
import { ADMINISTRATOR } from "../floor/people.ts";
import { addSeat } from "../store/seats.ts";
import type { Store } from "../store/store.ts";
import { onFloor } from "./on-floor.ts";

export type AdminLinkFlags = { publicUrl: URL };

/** The part of an address that makes its opener the administrator, once. */
export async function administratorLink(store: Store): Promise<string> {
  return `#/join/${(await store.write((writing) => addSeat(writing, ADMINISTRATOR))).token}`;
}

export function runAdminLink({ publicUrl }: AdminLinkFlags): Promise<void> {
  return onFloor(async (store) => accept([publicUrl.href + (await administratorLink(store))]));
}
