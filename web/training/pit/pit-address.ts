import type { PitLevel } from "../../../shared/training/pit/levels.ts";

/** Names one visit, in its address and in its stored result. The first level goes unnamed. */
export function visitId(id: string, seed: number, level: PitLevel): string {
  return `pit/${id}/${seed}${level === "entered" ? "" : `/${level}`}`;
}

export function pitAddress(id: string, seed: number, level: PitLevel): string {
  return `/training/${visitId(id, seed, level)}`;
}
