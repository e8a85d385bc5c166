/** One way to price a leg: what it adds to the sum, and what it costs. Both are whole and not negative. */
export type Choice = { adds: number; cost: number };

/** The least cost of each sum that some legs can make. */
type Table = Map<number, number>;

/** Sums this spread out are kept in a map instead of an array, which is this many times slower. */
const WIDEST_ARRAY = 200_000;
const MAP_SLOWDOWN = 20;

const widest = (choices: readonly Choice[]): number => choices.reduce((most, { adds }) => Math.max(most, adds), 0);

/** An upper bound on the steps that `LeastCost` takes to build, known before any is taken. */
export function workFor(legs: readonly Choice[][]): number {
  let [sums, span, work] = [1, 0, 0];
  for (const choices of legs.toReversed()) {
    span += widest(choices);
    const tries = sums * choices.length;
    sums = Math.min(tries, span + 1);
    work += tries * (span < WIDEST_ARRAY ? 1 : MAP_SLOWDOWN) + sums * MAP_SLOWDOWN;
  }
  return work;
}

function withLeg(table: Table, choices: readonly Choice[], span: number): Table {
  const next: Table = new Map();
  if (span >= WIDEST_ARRAY) {
    for (const [sum, total] of table) {
      for (const { adds, cost } of choices)
        next.set(sum + adds, Math.min(total + cost, next.get(sum + adds) ?? Number.POSITIVE_INFINITY));
    }
    return next;
  }
  const least = new Float64Array(span + 1).fill(Number.POSITIVE_INFINITY);
  const [adds, costs] = [
    Int32Array.from(choices, (choice) => choice.adds),
    Float64Array.from(choices, (choice) => choice.cost),
  ];
  for (const [sum, total] of table) {
    for (let index = 0; index < adds.length; index++) {
      const at = sum + (adds[index] ?? 0);
      const cost = total + (costs[index] ?? 0);
      if (cost < (least[at] ?? 0)) least[at] = cost;
    }
  }
  for (let sum = 0; sum <= span; sum++) if (Number.isFinite(least[sum])) next.set(sum, least[sum] ?? 0);
  return next;
}

/** A set of picks to stay away from. At each leg it names one choice, or `undefined` for any. */
export type Pattern = (number | undefined)[];

/** Exact search by dynamic programming. It is built once for the legs, and then answers for any sum. */
export class LeastCost {
  private readonly legs: readonly Choice[][];
  /** `tables[i]` covers leg i and all after it. */
  private readonly tables: Table[] = [new Map([[0, 0]])];

  constructor(legs: readonly Choice[][]) {
    this.legs = legs;
    let span = 0;
    for (const choices of legs.toReversed()) {
      span += widest(choices);
      this.tables.unshift(withLeg(this.tables[0] ?? new Map(), choices, span));
    }
  }

  sums(): Iterable<number> {
    return this.tables[0]?.keys() ?? [];
  }

  /** The cheapest picks that make `sum` and match no pattern in `avoid`. A tie goes to the earlier choice on the earlier leg. */
  pick(sum: number, avoid: readonly Pattern[] = []): number[] | undefined {
    const picks: number[] = [];
    let [left, matching] = [sum, avoid];
    for (const [leg, choices] of this.legs.entries()) {
      const best = this.bestAt(leg, left, matching);
      if (!best) return undefined;
      picks.push(best.pick);
      left -= choices[best.pick]?.adds ?? 0;
      matching = stillMatching(matching, leg, best.pick);
    }
    return picks;
  }

  private bestAt(leg: number, sum: number, matching: readonly Pattern[]): { pick: number; cost: number } | undefined {
    let best: { pick: number; cost: number } | undefined;
    for (const [pick, { adds, cost }] of (this.legs[leg] ?? []).entries()) {
      const free = this.tables[leg + 1]?.get(sum - adds);
      if (free === undefined || (best && cost + free >= best.cost)) continue;
      // Once the picks have left every pattern, the table has the answer. Only the few paths that have not are walked.
      const still = stillMatching(matching, leg, pick);
      const rest = still.length === 0 ? free : this.bestAt(leg + 1, sum - adds, still)?.cost;
      if (rest !== undefined && (!best || cost + rest < best.cost)) best = { pick, cost: cost + rest };
    }
    return best;
  }
}

function stillMatching(patterns: readonly Pattern[], leg: number, pick: number): readonly Pattern[] {
  return patterns.length === 0 ? patterns : patterns.filter((pattern) => (pattern[leg] ?? pick) === pick);
}
