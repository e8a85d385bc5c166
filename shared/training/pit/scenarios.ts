import type { TicketTerms } from "../play.ts";
import { CHARACTERS, type Character, onPhone, widened } from "./characters.ts";

/** What the owners of the two orders want. It decides which price and claim are best. */
export type Aim =
  | { kind: "best-price" }
  | { kind: "middle" }
  /** The contra order is smaller than the order, so the crowd must take the rest. */
  | { kind: "one-trade" }
  | { kind: "at-least"; contracts: number }
  | { kind: "at-most"; contracts: number };

export type Scenario = {
  id: string;
  name: string;
  brief: string;
  ticket: string;
  contra?: TicketTerms;
  aim: Aim;
  /** The lesson that teaches what decides the best price and claim here. */
  lesson: string;
  crowd: Character[];
  /** A customer in the book: at the quote opposite the order, or on the order's own side at fair value. */
  book?: { size: number; where: "opposite" | "ahead" };
  /** The most that the underlying moves in a step, in cents. */
  jitter: number;
  /** The underlying leaps this many cents, this many seconds after the first market is in. */
  leap?: { after: number; cents: number };
  /** The underlying runs against the order from the first request on, and the customer makes par a deadline. */
  isUrgent?: boolean;
  lifeSeconds?: number;
};

const { DPM, ABC, JKL, MNO, PQR, STU, VWX } = CHARACTERS;
const CALLS = { ticket: "B 1000 XYZ SEP 80 C", jitter: 1 };
const BEST_PRICE: Aim = { kind: "best-price" };

export const SCENARIOS: Scenario[] = [
  {
    ...CALLS,
    id: "quiet",
    name: "A quiet morning",
    brief: "Three market makers and a still stock. Let them all speak, then find the best price.",
    aim: BEST_PRICE,
    lesson: "prices",
    crowd: [DPM, ABC, MNO],
  },
  {
    ...CALLS,
    id: "book",
    name: "A full book",
    brief: "Customers are waiting at the quote, and the firm has a size in mind.",
    aim: { kind: "at-least", contracts: 200 },
    lesson: "customers",
    crowd: [DPM, ABC, JKL],
    book: { size: 400, where: "opposite" },
  },
  {
    ...CALLS,
    id: "thin",
    name: "A thin crowd",
    brief: "The firm wants more than any guarantee. Count what this crowd can take.",
    aim: { kind: "at-least", contracts: 450 },
    lesson: "percentages",
    crowd: [{ ...DPM, nature: "small today", size: 200 }, ABC, MNO],
  },
  {
    id: "selling",
    name: "Selling puts",
    brief: "Everything is mirrored: higher is better for your customer.",
    ticket: "S 800 XYZ SEP 80 P",
    aim: BEST_PRICE,
    lesson: "prices",
    crowd: widened([DPM, ABC, VWX]),
    jitter: 2,
  },
  {
    ...CALLS,
    id: "short",
    name: "A short contra order",
    brief: "The firm covers only part of it. The crowd must take the rest.",
    contra: { quantity: 400 },
    aim: { kind: "one-trade" },
    lesson: "percentages",
    crowd: [{ ...DPM, edge: 2 }, ABC, { ...JKL, edge: 2 }],
  },
  {
    ...CALLS,
    id: "full",
    name: "The firm is nearly full",
    brief: "A guarantee is a right, and the firm need not take all of it.",
    aim: { kind: "at-most", contracts: 200 },
    lesson: "percentages",
    crowd: widened([DPM, ABC, JKL]),
  },
  {
    ...CALLS,
    id: "slow",
    name: "The slow tight quote",
    brief: "The best market here takes its time. Call the market in too soon and it will end.",
    aim: { kind: "at-least", contracts: 200 },
    lesson: "percentages",
    crowd: [DPM, MNO, PQR],
  },
  {
    ...CALLS,
    id: "running",
    name: "A running stock",
    brief: "Every new market will be worse. One member is on the phone, and you cannot wait for them.",
    aim: BEST_PRICE,
    lesson: "lapses",
    crowd: [DPM, ABC, VWX, onPhone({ ...JKL, delay: 3 })],
    isUrgent: true,
  },
  {
    ...CALLS,
    id: "improver",
    name: "The late improver",
    brief: "Someone here likes to better the market once it is in.",
    aim: BEST_PRICE,
    lesson: "prices",
    crowd: [DPM, ABC, STU],
  },
  {
    ...CALLS,
    id: "news",
    name: "News on the tape",
    brief: "The stock is about to move, and the firm wants little of it.",
    aim: { kind: "at-most", contracts: 100 },
    lesson: "percentages",
    crowd: [DPM, ABC, VWX],
    jitter: 2,
    leap: { after: 3, cents: 55 },
  },
  {
    id: "small",
    name: "Under the size",
    brief: "This order has no guarantee, so the firm gets only what the crowd leaves.",
    ticket: "B 400 XYZ SEP 80 C",
    aim: { kind: "at-least", contracts: 200 },
    lesson: "no-guarantee",
    crowd: widened([{ ...DPM, edge: 2 }, ABC, MNO]),
    jitter: 1,
  },
  {
    id: "solicited",
    name: "A solicited order",
    brief: "It is large, but the contra order was solicited.",
    ticket: "S 2000 XYZ SEP 80 C",
    contra: { kind: "solicited" },
    aim: { kind: "at-least", contracts: 800 },
    lesson: "no-guarantee",
    crowd: widened([DPM, ABC, { ...VWX, nature: "big and careful", edge: 2 }]),
    jitter: 2,
  },
  {
    ...CALLS,
    id: "ahead",
    name: "A customer in the way",
    brief: "A booked customer is on your side of the market.",
    aim: BEST_PRICE,
    lesson: "prices",
    crowd: [DPM, ABC, VWX],
    book: { size: 50, where: "ahead" },
  },
  {
    ...CALLS,
    id: "house",
    name: "The house is the DPM",
    brief: "Your firm is also this class's DPM, and can use only one of its two rights.",
    contra: { firmIsDpm: true },
    aim: { kind: "at-least", contracts: 350 },
    lesson: "firm-is-dpm",
    crowd: widened([DPM, JKL, VWX]),
  },
  {
    id: "two",
    name: "Two customers",
    brief: "You hold a customer on each side. What one saves, the other pays.",
    ticket: "B 1500 XYZ SEP 80 C",
    contra: { kind: "customer" },
    aim: { kind: "middle" },
    lesson: "two-customers",
    crowd: widened([DPM, ABC, JKL]),
    jitter: 2,
  },
  {
    id: "fast",
    name: "A fast market",
    brief: "A full pit, a jumpy stock, and a market that does not last long.",
    ticket: "B 3000 XYZ SEP 80 C",
    contra: { quantity: 1000 },
    aim: { kind: "one-trade" },
    lesson: "percentages",
    crowd: [DPM, ABC, JKL, MNO, STU, VWX],
    jitter: 9,
    lifeSeconds: 15,
  },
];
