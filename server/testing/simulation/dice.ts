import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";

/** Every choice in a run comes from here, so its seed replays it. */
export function diceFrom(seed) {
  const generator = mersenne(seed);
  const between = (least, most) => uniformInt(generator, least, most);
  return {
    between,
    oneIn: (odds) => between(1, odds) === 1,
    pick: (items) => items[between(0, items.length - 1)],
    /** One of `[weight, item]` pairs. */
    weighted(pairs) {
      const total = pairs.reduce((sum, [weight]) => sum + weight, 0);
      let draw = between(1, total);
      for (const [weight, item] of pairs) {
        draw -= weight;
        if (draw <= 0) return item;
      }
    },
  };
}
