import fc from "fast-check";
import { expect, test } from "vitest";
import { share } from "./sharing.ts";

function split(method, quantity, sizes, sequences = []) {
  const queue = sizes.map((size, index) => ({ size, sequence: sequences[index] ?? index }));
  const shares = share(method, quantity, queue);
  return queue.map((who) => shares.find((each) => each.who === who)?.quantity ?? 0);
}

test("what one cannot take goes round again", () => expect(split("equal", 11, [1, 3, 100])).toEqual([1, 3, 7]));
test("pro rata rounds up, in time order", () => expect(split("pro-rata", 10, [10, 10, 10])).toEqual([4, 3, 3]));
test("pro rata multiplies first", () => expect(split("pro-rata", 30, [100, 100, 100])).toEqual([10, 10, 10]));
test("simultaneous responses share", () =>
  expect(split("sequence", 15, [4, 9, 9, 9], [1, 2, 2, 3])).toEqual([4, 6, 5, 0]));

test("equal shares are what dealing one contract at a time gives", () => {
  const property = fc.property(
    fc.nat(120),
    fc.array(fc.integer({ min: 1, max: 30 }), { maxLength: 8 }),
    (quantity, sizes) => {
      const dealt = sizes.map(() => 0);
      let left = quantity;
      for (let round = 0; round < 30; round++) {
        for (const [index, size] of sizes.entries()) if (size > round && left-- > 0) dealt[index]++;
      }
      expect(split("equal", quantity, sizes)).toEqual(dealt);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
