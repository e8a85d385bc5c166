import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { digest } from "./canonical.ts";
import { invariant } from "./result.ts";

export const MAX_SEED = 999_999_999;

export type Random = {
  /** A whole number, both ends included. */
  between(least: number, most: number): number;
  pick<Item>(items: readonly Item[]): Item;
  shuffled<Item>(items: readonly Item[]): Item[];
  oneIn(odds: number): boolean;
};

/**
 * The same parts always give the same draws. They are hashed first, as neighbouring seeds would start out alike. Exams
 * that people have shared depend on every draw, so nothing here may change: see training's `pinned.test.ts`.
 */
export function seededRandom(...parts: (string | number)[]): Random {
  const generator = xoroshiro128plus(Number.parseInt(digest(parts).slice(0, 8), 16) | 0);
  const between = (least: number, most: number): number => uniformInt(generator, least, most);
  return {
    between,
    oneIn: (odds) => between(1, odds) === 1,
    pick(items) {
      const item = items[between(0, items.length - 1)];
      invariant(item !== undefined, "there is something to pick");
      return item;
    },
    shuffled(items) {
      const left = [...items];
      return items.flatMap(() => left.splice(between(0, left.length - 1), 1));
    },
  };
}
