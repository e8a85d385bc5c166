import { judgeComplex } from "../../shared/allocation/complex/judge.ts";
import { measure } from "./measure.ts";

const FRAME_MILLISECONDS = 1000 / 60;

/** Dollar-wide penny markets, a customer on every quote, mixed ratios, and a net away from the midpoints. */
function orderOf(count) {
  const legs = Array.from({ length: count }, (_, index) => ({
    symbol: `XYZ270115C000${20 + index}000`,
    side: index % 2 ? "sell" : "buy",
    quantity: 1 + (Math.floor(index / 2) % 3),
    bid: "1.5",
    offer: "2.5",
    customerBid: true,
    customerOffer: true,
  }));
  return { venue: "cboe", increments: "pennies", netPrice: "0.37", legs };
}

export function legSearch() {
  return [
    [4, 1],
    [16, 20],
  ].map(([count, goal]) => {
    const order = orderOf(count);
    if (!judgeComplex(order).ok) throw new Error("A benchmark order found no leg prices");
    const [time] = measure([() => judgeComplex(order)]);
    return { work: `leg prices, ${count} legs`, against: "a frame at 60 Hz", time, baseline: FRAME_MILLISECONDS, goal };
  });
}
