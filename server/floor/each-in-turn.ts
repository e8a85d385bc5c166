const MAX_WAIT_MILLISECONDS = 250;

/**
 * Runs `work` on one item at a time, to spare the connection pool. A slow item, such as one waiting for a lock, is left
 * running while the next starts. Resolves when all are done. `work` handles its own errors.
 */
export async function eachInTurn<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const begun: Promise<void>[] = [];
  for (const item of items)
    await new Promise<void>((next) => {
      const timer = setTimeout(next, MAX_WAIT_MILLISECONDS);
      begun.push(work(item).finally(() => next(clearTimeout(timer))));
    });
  await Promise.all(begun);
}
