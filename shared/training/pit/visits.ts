import type { Progress, ProgressOf } from "../progress.ts";
import { PIT_LEVELS, type PitLevel } from "./levels.ts";

/** Names one visit, in its address and in its stored result. The first level goes unnamed. */
export function visitId(scenario: string, seed: number, level: PitLevel): string {
  return `pit/${scenario}/${seed}${level === "entered" ? "" : `/${level}`}`;
}

const crowdId = (scenario: string, seed: number): string => `crowd/${scenario}/${seed}`;

export function heardRow(scenario: string, seed: number, now: number): ProgressOf<"crowd"> {
  return { kind: "crowd", id: crowdId(scenario, seed), at: now };
}

/** The first level goes unnamed here too, which keeps its rows in the format that the first release reads. */
export function scoreRow(
  scenario: string,
  seed: number,
  level: PitLevel,
  score: number,
  now: number,
): ProgressOf<"pit"> {
  const row = { kind: "pit", id: visitId(scenario, seed, level), at: now, scenario, score } as const;
  return level === "entered" ? row : { ...row, level };
}

/** A crowd gives the same prices at every level, so once it is heard at one, any later visit is practice. */
export function isHeard(progress: readonly Progress[], scenario: string, seed: number): boolean {
  const ids = [crowdId(scenario, seed), ...PIT_LEVELS.map((level) => visitId(scenario, seed, level))];
  return progress.some(({ id }) => ids.includes(id));
}
