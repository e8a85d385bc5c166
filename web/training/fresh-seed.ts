import { MAX_SEED } from "../../shared/base/random.ts";

export function freshSeed(): number {
  return (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) % (MAX_SEED + 1);
}
