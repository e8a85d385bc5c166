import { sum } from "../../base/lists.ts";
import type { Trade } from "../model/state.ts";
import { interestAt } from "../pricing/split.ts";

/** House rule: the least time that counts as reasonable for the crowd to answer a proposal. */
export const REASONABLE_MILLISECONDS = 3000;

/** The milliseconds from the last proposal to the execution. A reported trade's time is only the broker's word. */
export function timeGivenToCrowd({ round: { proposedAt }, executedAt }: Trade): number | undefined {
  return executedAt === undefined || proposedAt === undefined ? undefined : executedAt - proposedAt;
}

/** `balance` is what the firm got because nobody else was in for it. */
export type Silence = {
  badges: string[];
  isEveryone: boolean;
  balance: number;
  milliseconds: number;
  isHasty: boolean;
};

/** The members who had quoted and have no answer on record, if the firm took contracts that they could have had. */
export function silenceIn(trade: Trade): Silence | undefined {
  const { round, ticket, due, report } = trade;
  const milliseconds = timeGivenToCrowd(trade);
  if (!due || report || milliseconds === undefined) return undefined;
  const balance = sum(due.outcome.steps, (step) => (step.kind === "balance" ? step.contra : 0));
  const heard = interestAt(round, ticket.side, due.situation.price).map(({ badge }) => badge);
  const badges = round.quotes.map(({ badge }) => badge).filter((badge) => !heard.includes(badge));
  if (balance === 0 || badges.length === 0) return undefined;
  const isHasty = milliseconds < REASONABLE_MILLISECONDS;
  return { badges, isEveryone: heard.length === 0, balance, milliseconds, isHasty };
}
