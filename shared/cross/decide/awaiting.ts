import type { Round } from "../model/state.ts";

/** House rule: Execute waits this long for members on their own devices, unless they have all answered. */
const ANSWER_MILLISECONDS = 3000;

export function awaiting({ optionClass }: Round, onDevices: readonly string[], now: number): Round["awaiting"] {
  const badges = optionClass.roster.map(({ badge }) => badge).filter((badge) => onDevices.includes(badge));
  return badges.length > 0 ? { badges, until: now + ANSWER_MILLISECONDS } : undefined;
}

export function hasAnswered({ responses, proposal }: Round, badge: string): boolean {
  return responses.some((response) => response.badge === badge && response.price === proposal);
}

export function stillAwaited(round: Round, now: number): string[] {
  return round.awaiting && now < round.awaiting.until
    ? round.awaiting.badges.filter((badge) => !hasAnswered(round, badge))
    : [];
}
