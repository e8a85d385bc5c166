export function sum<Item>(items: readonly Item[], amount: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amount(item);
  return total;
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

export function keysOf<Key extends string>(table: Record<Key, unknown>): Key[] {
  return Object.keys(table) as Key[];
}

/** Pairs the items of two lists by each test in turn, the strictest first. An item with no partner stands alone. */
export function pairUp<Left, Right>(
  lefts: readonly Left[],
  rights: readonly Right[],
  tests: readonly ((left: Left, right: Right) => boolean)[],
): [Left | undefined, Right | undefined][] {
  const unpaired = [...lefts];
  const pairs = rights.map((right): [Left | undefined, Right] => [undefined, right]);
  for (const isPair of tests) {
    for (const pair of pairs) {
      const index = pair[0] === undefined ? unpaired.findIndex((left) => isPair(left, pair[1])) : -1;
      if (index >= 0) [pair[0]] = unpaired.splice(index, 1);
    }
  }
  return [...pairs, ...unpaired.map((left): [Left, undefined] => [left, undefined])];
}
