const PATIENCE_MILLISECONDS = 250;

/**
 * One at a time, so as not to take every connection, except that one which is stuck behind a lock does not hold up the
 * rest. It resolves when all are done. `work` handles its own errors.
 */
export async function eachInTurn<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const begun: Promise<void>[] = [];
  for (const item of items)
    await new Promise<void>((next) => {
      const timer = setTimeout(next, PATIENCE_MILLISECONDS);
      begun.push(work(item).finally(() => next(clearTimeout(timer))));
    });
  await Promise.all(begun);
}
