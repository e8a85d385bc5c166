import { allocate } from "../../shared/allocation/allocate.ts";
import { measure } from "./measure.ts";

/** Sizes, times and prices are mixed, so that no sort or share is skipped. */
function crowdOf(rows, crowdSharing) {
  const interest = Array.from({ length: rows }, (_, index) => ({
    id: `M${index}`,
    role: index === 0 ? "dpm" : index % 10 === 1 ? "customer" : "market-maker",
    price: index % 20 === 2 ? "5.125" : "5.25",
    size: 20 + ((index * 7919) % 1009),
    sequence: (index * 31) % 7,
  }));
  const order = { side: "buy", quantity: rows * 700 };
  return {
    rulebook: "cboe-2000",
    settings: { crowdSharing },
    order,
    contra: { kind: "facilitation" },
    market: { bid: "5", offer: "5.25" },
    price: "5.25",
    interest,
  };
}

export function allocateGrowth() {
  return ["sequence", "equal", "pro-rata"].map((sharing) => {
    const cases = [crowdOf(1000, sharing), crowdOf(100, sharing)];
    if (!cases.every((situation) => allocate(situation).ok)) throw new Error("A benchmark case was refused");
    const [time, baseline] = measure(cases.map((situation) => () => allocate(situation)));
    return { work: `allocate, 1,000 rows, ${sharing}`, against: "100 rows", time, baseline, goal: 20 };
  });
}
