import { use } from "react";
import { FloorSessionContext } from "../../data/membership.ts";

/** Whether this device's user may act as an official. On a lone device anyone may say that they are one. */
export function useMayRule(): boolean {
  const role = use(FloorSessionContext)?.person.role;
  return role === undefined || role === "official";
}

/** Whether this device's user may open a dispute or add to one. A floor's administrator has no part in trades. */
export function useMayDispute(): boolean {
  return use(FloorSessionContext)?.person.role !== "administrator";
}

/** On a floor an entry is in its sender's name, so words entered for someone else must say whose they are. */
export function useSpokenFor(name: string): string | undefined {
  const person = use(FloorSessionContext)?.person;
  return person && person.badge !== name ? name : undefined;
}
