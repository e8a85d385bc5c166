import { type Refused, type Result, refuse } from "../../base/result.ts";
import type { Command } from "../model/commands.ts";
import type { Identity } from "../model/dispute.ts";
import type { Actor, CrossEvent } from "../model/events.ts";
import { lapseInWords } from "../model/lapse.ts";
import type { OptionClass } from "../model/option-class.ts";
import type { Cross, Phase } from "../model/state.ts";

export type Decision = Result<CrossEvent[]>;

/**
 * What only the store knows. `onDevices` is the badges that answer from devices of their own, and `brokers` those who
 * could take a ticket over.
 */
export type Facts = {
  now: number;
  optionClass: OptionClass;
  actor: Actor;
  identity: Identity;
  onDevices: string[];
  brokers?: string[];
};

const OPEN: Phase[] = ["staged", "requested", "in-effect", "proposed", "lapsed"];
const QUOTING: Phase[] = ["requested", "in-effect", "proposed"];
const TRADED: Phase[] = ["executed", "traded-otherwise"];
const ANY: Phase[] = [...OPEN, ...TRADED, "cancelled"];

const ALLOWED_IN: Record<Command["type"], Phase[]> = {
  stageTicket: [],
  amendTicket: [...OPEN, ...TRADED],
  requestMarket: ["staged", "lapsed", "in-effect", "proposed", ...TRADED],
  enterQuote: QUOTING,
  noteCustomerOrder: QUOTING,
  noteUnderlying: OPEN,
  noteAwayMarket: OPEN,
  noteLegMarket: ANY,
  priceLegs: ANY,
  adoptIncrements: QUOTING,
  establishMarket: ["requested"],
  proposeCross: ["in-effect", "proposed"],
  enterResponse: ["proposed"],
  setClaim: QUOTING,
  execute: ["proposed"],
  reportTrade: [...QUOTING, "lapsed", ...TRADED],
  voidTrade: [...TRADED, "cancelled"],
  cancelTicket: [...OPEN, ...TRADED],
  reassignTicket: ANY,
  undo: ANY,
  openDispute: ANY,
  openReview: ANY,
  addStatement: ANY,
  judgeMove: ANY,
  ruleOnDispute: ANY,
  reverseRuling: ANY,
  checkClock: ANY,
};

export function mayDo(cross: Cross, type: Command["type"]): boolean {
  return ALLOWED_IN[type].includes(cross.phase);
}

export const CONTRA_NOT_A_CUSTOMERS = refuse(
  "wrong-side",
  "The crowd may take from the contra order only when it is another customer's.",
);

const WHERE_IT_STANDS: Record<Phase, string> = {
  staged: "No market has been requested. Request one first.",
  requested: "The crowd is still quoting. Say that the market is in first.",
  "in-effect": "The market is in, and no cross is proposed yet. Propose one next.",
  proposed: "A cross is already proposed.",
  lapsed: "The market has lapsed.",
  executed: "This cross is already executed.",
  "traded-otherwise": "This cross is already recorded as traded otherwise.",
  cancelled: "This ticket is cancelled.",
};

export function outOfTurn({ phase, round }: Cross): Refused {
  if (phase === "lapsed" && round?.lapse) return refuse("lapsed", `${lapseInWords(round.lapse, round)} Ask again.`);
  return refuse("out-of-turn", WHERE_IT_STANDS[phase]);
}
