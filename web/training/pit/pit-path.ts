import type { PitLevel } from "../../../shared/training/pit/levels.ts";
import { visitId } from "../../../shared/training/pit/visits.ts";

export function pitPath(id: string, seed: number, level: PitLevel): string {
  return `/training/${visitId(id, seed, level)}`;
}
