import type { ContraKind, Role } from "../../shared/allocation/case.ts";
import type { Party } from "../../shared/allocation/outcome.ts";
import type { Cross, Phase } from "../../shared/cross/model/state.ts";
import type { Increments } from "../../shared/market/increments.ts";
import type { Side } from "../../shared/market/side.ts";
import type { Option } from "../ui/form/field.tsx";

export const SIDE_NAMES: Record<Side, string> = { buy: "Buy", sell: "Sell" };
export const CAPACITY_NAMES = {
  customer: "Public customer",
  professional: "Professional",
  "broker-dealer": "Broker-dealer",
} as const;
export const CONTRA_NAMES: Record<ContraKind, string> = {
  facilitation: "Facilitation",
  customer: "Customer",
  solicited: "Solicited",
  none: "None",
};
export const CROWD_ROLE_NAMES = {
  "market-maker": "Market maker",
  dpm: "DPM",
  "broker-dealer": "Broker-dealer",
} as const;
export const ROLE_NAMES: Record<Role, string> = { customer: "Customer", ...CROWD_ROLE_NAMES };
export const PARTY_NAMES: Record<Party, string> = { customer: "Customer", firm: "Firm", dpm: "DPM", crowd: "Crowd" };

export const QUESTION_NAMES = { allocation: "The split", move: "The underlying's move", other: "Other" } as const;

export const PHASE_NAMES: Record<Phase, string> = {
  staged: "Staged",
  requested: "Quoting",
  "in-effect": "Market in",
  proposed: "Proposed",
  lapsed: "Lapsed",
  executed: "Executed",
  "traded-otherwise": "Traded otherwise",
  cancelled: "Cancelled",
};

export const VOID_NAME = "Did not trade";
export const UNPRICED_NAME = "Legs not priced";

export function optionsOf<Value extends string>(names: Record<Value, string>): Option<Value>[] {
  return Object.entries<string>(names) as [Value, string][];
}

/**
 * A ticket staged off the floor has a local number, which must not be mistaken for the floor's ticket of that number.
 */
export function ticketName({ number, offFloor }: Cross): string {
  return `${offFloor && !offFloor.isHandedIn ? "Own ticket" : "Ticket"} ${number}`;
}

export const INCREMENT_NAMES: Record<Increments, string> = {
  pennies: "Pennies",
  "all-pennies": "All pennies",
  nickels: "Nickels",
  fractions: "Fractions",
  any: "Any price",
};
