import { groupBy, sum } from "../base/lists.ts";
export const SHARING_METHODS = ["sequence", "equal", "pro-rata"] as const;
export type SharingMethod = (typeof SHARING_METHODS)[number];

type Claimant = { size: number; sequence: number };
export type Share<Who> = { who: Who; quantity: number };

/** Whole-number arithmetic, multiplying first: every product here is far below 2^53. */
export function portion(quantity: number, part: number, whole: number, rounding: "down" | "up"): number {
  const product = quantity * part;
  const rest = product % whole;
  return (product - rest) / whole + (rounding === "up" && rest > 0 ? 1 : 0);
}

/** One at a time, each up to its size. */
export function inTurn<Who extends { size: number }>(quantity: number, queue: readonly Who[]): Share<Who>[] {
  let left = quantity;
  return queue.map((who) => {
    const taken = Math.min(left, who.size);
    left -= taken;
    return { who, quantity: taken };
  });
}

/** Equal shares, each up to its size. Odd contracts go to the earliest. One sort finds the level that all are filled to. */
export function equally<Who extends { size: number }>(quantity: number, queue: readonly Who[]): Share<Who>[] {
  let left = quantity;
  let sharers = queue.length;
  for (const size of queue.map((who) => who.size).sort((a, b) => a - b)) {
    if (size * sharers > left) break;
    left -= size;
    sharers -= 1;
  }
  const level = sharers === 0 ? Number.POSITIVE_INFINITY : portion(left, 1, sharers, "down");
  let odd = sharers === 0 ? 0 : left % sharers;
  return queue.map((who) => ({ who, quantity: who.size <= level ? who.size : level + (odd-- > 0 ? 1 : 0) }));
}

function bySequence<Who extends Claimant>(quantity: number, queue: readonly Who[]): Share<Who>[] {
  let left = quantity;
  const shares: Share<Who>[] = [];
  for (const together of groupBy(queue, (who) => who.sequence).values()) {
    if (left === 0) break;
    for (const each of equally(left, together)) {
      left -= each.quantity;
      shares.push(each);
    }
  }
  return shares;
}

function proRata<Who extends Claimant>(quantity: number, queue: readonly Who[]): Share<Who>[] {
  let left = quantity;
  let sizeLeft = sum(queue, (who) => who.size);
  return queue
    .toSorted((a, b) => b.size - a.size)
    .map((who) => {
      const taken = Math.min(who.size, portion(left, who.size, sizeLeft, "up"));
      left -= taken;
      sizeLeft -= who.size;
      return { who, quantity: taken };
    });
}

/** Shares contracts among equals, who are given in time order and each have some size. */
export function share<Who extends Claimant>(
  method: SharingMethod,
  quantity: number,
  queue: readonly Who[],
): Share<Who>[] {
  if (queue.length < 2) return inTurn(quantity, queue);
  if (method === "equal") return equally(quantity, queue);
  return method === "sequence" ? bySequence(quantity, queue) : proRata(quantity, queue);
}
