import { seededRandom } from "../../base/random.ts";
import { type OptionClass, SAMPLE_CLASS } from "../../cross/model/option-class.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { roleOf, type TicketTerms } from "../play.ts";

export type Character = {
  badge: string;
  nature: string;
  size: number;
  /** Ticks from fair value to each quote. */
  reach: number;
  /** Seconds to quote. Answers to a proposal take half as long. */
  delay: number;
  /** Ticks better than fair value that it wants before it joins an improved price. */
  edge: number;
  /** Seconds after the first market is in at which it betters that market. */
  improvesAfter?: number;
};

export const CHARACTERS = {
  DPM: { badge: "DPM", nature: "steady and big", size: 500, reach: 2, delay: 2, edge: 1 },
  ABC: { badge: "ABC", nature: "quick and small", size: 100, reach: 2, delay: 1, edge: 0 },
  JKL: { badge: "JKL", nature: "slow and big", size: 800, reach: 2, delay: 7, edge: 1 },
  MNO: { badge: "MNO", nature: "wide and wary", size: 200, reach: 4, delay: 3, edge: 3 },
  PQR: { badge: "PQR", nature: "tight and slow", size: 300, reach: 1, delay: 9, edge: 0 },
  STU: { badge: "STU", nature: "improves late", size: 200, reach: 2, delay: 4, edge: 0, improvesAfter: 4 },
  VWX: { badge: "VWX", nature: "big and eager", size: 1000, reach: 2, delay: 4, edge: 0 },
} satisfies Record<string, Character>;

export type Scenario = {
  id: string;
  name: string;
  brief: string;
  ticket: string;
  contra?: TicketTerms;
  crowd: Character[];
  /** A customer in the book: at the quote opposite the order, or on the order's own side at fair value. */
  book?: { size: number; where: "opposite" | "ahead" };
  /** The most that the underlying moves in a step, in cents. */
  jitter: number;
  /** The underlying leaps this many cents, this many seconds after the first market is in. */
  leap?: { after: number; cents: number };
  lifeSeconds?: number;
  /** The option's value with the underlying at 80, and its delta. */
  value?: [price: string, delta: string];
};

const { DPM, ABC, JKL, MNO, PQR, STU, VWX } = CHARACTERS;
const CALLS = "B 1000 XYZ SEP 80 C";

export const SCENARIOS: Scenario[] = [
  {
    id: "quiet",
    name: "A quiet morning",
    brief: "Three market makers and a still stock. Let them all speak, then find the best price.",
    ticket: CALLS,
    crowd: [DPM, ABC, MNO],
    jitter: 1,
  },
  {
    id: "book",
    name: "A full book",
    brief: "Customers are waiting at the quote.",
    ticket: CALLS,
    crowd: [DPM, ABC, JKL],
    book: { size: 400, where: "opposite" },
    jitter: 1,
  },
  {
    id: "selling",
    name: "Selling puts",
    brief: "Everything is mirrored: higher is better for your customer.",
    ticket: "S 800 XYZ SEP 80 P",
    crowd: [DPM, ABC, VWX],
    jitter: 2,
    value: ["4.5", "-0.45"],
  },
  {
    id: "slow",
    name: "The slow tight quote",
    brief: "The best market here takes its time. Call the market in too soon and it will end.",
    ticket: CALLS,
    crowd: [DPM, MNO, PQR],
    jitter: 1,
  },
  {
    id: "improver",
    name: "The late improver",
    brief: "Someone here likes to better the market once it is in.",
    ticket: CALLS,
    crowd: [DPM, ABC, STU],
    jitter: 1,
  },
  {
    id: "news",
    name: "News on the tape",
    brief: "The stock is about to move.",
    ticket: CALLS,
    crowd: [DPM, ABC, VWX],
    jitter: 2,
    leap: { after: 3, cents: 55 },
  },
  {
    id: "small",
    name: "Under the size",
    brief: "This order has no guarantee, and the crowd is hungry.",
    ticket: "B 300 XYZ SEP 80 C",
    crowd: [DPM, ABC, MNO],
    jitter: 1,
  },
  {
    id: "solicited",
    name: "A solicited order",
    brief: "It is large, but the contra order was solicited.",
    ticket: "S 2000 XYZ SEP 80 C",
    contra: { kind: "solicited" },
    crowd: [DPM, ABC, VWX],
    jitter: 2,
  },
  {
    id: "ahead",
    name: "A customer in the way",
    brief: "A booked customer is on your side of the market.",
    ticket: CALLS,
    crowd: [DPM, ABC, VWX],
    book: { size: 50, where: "ahead" },
    jitter: 1,
  },
  {
    id: "house",
    name: "The house is the DPM",
    brief: "Your firm is also this class's DPM.",
    ticket: CALLS,
    contra: { firmIsDpm: true },
    crowd: [DPM, JKL, VWX],
    jitter: 1,
  },
  {
    id: "two",
    name: "Two customers",
    brief: "You hold a customer on each side.",
    ticket: "B 1500 XYZ SEP 80 C",
    contra: { kind: "customer" },
    crowd: [DPM, ABC, JKL],
    jitter: 2,
  },
  {
    id: "fast",
    name: "A fast market",
    brief: "A full pit, a jumpy stock, and a market that lasts 15 seconds.",
    ticket: "B 3000 XYZ SEP 80 C",
    crowd: [DPM, ABC, JKL, MNO, STU, VWX],
    jitter: 9,
    lifeSeconds: 15,
  },
];

export function randomScenario(seed: number): Scenario {
  const random = seededRandom("scenario", seed);
  const quantity = 100 * random.between(2, 25);
  const isCall = random.oneIn(2);
  return {
    id: "random",
    name: "A random pit",
    brief: `${formatQuantity(quantity)} to work, and anything can happen.`,
    ticket: `${random.pick(["B", "S"])} ${quantity} XYZ SEP 80 ${isCall ? "C" : "P"}`,
    contra: {
      kind: random.pick(["facilitation", "facilitation", "customer", "solicited"] as const),
      firmIsDpm: random.oneIn(8),
    },
    crowd: [DPM, ...random.shuffled([ABC, JKL, MNO, PQR, STU, VWX]).slice(0, random.between(2, 5))],
    book: random.oneIn(2) ? { size: 50 * random.between(1, 6), where: "opposite" } : undefined,
    jitter: random.between(1, 6),
    leap: random.oneIn(4) ? { after: random.between(2, 8), cents: random.pick([-55, 55]) } : undefined,
    value: [String(random.between(5, 9)), isCall ? "0.5" : "-0.45"],
  };
}

export function classOf({ crowd, lifeSeconds = 60 }: Scenario): OptionClass {
  const roster = crowd.map(({ badge, size }) => ({ badge, role: roleOf(badge), usualSize: size }));
  return { ...SAMPLE_CLASS, marketLifeSeconds: lifeSeconds, roster };
}
