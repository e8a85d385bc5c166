/** Makes the next writes to a table fail, as a full or a dropped store does. */
export function failWrites(page, times, name, table = "entries") {
  return page.evaluate(
    ([times, name, table]) => {
      let left = times;
      for (const method of ["add", "put"]) {
        const write = IDBObjectStore.prototype[method];
        IDBObjectStore.prototype[method] = function (...values) {
          if (this.name === table && left-- > 0) throw new DOMException("The write failed", name);
          return write.apply(this, values);
        };
      }
    },
    [times, name, table],
  );
}

/** Makes every read and write wait, across a reload too, behind another tab's transaction. Gives the way to end it. */
export async function holdStorage(page) {
  const other = await page.context().newPage();
  await other.goto(new URL("icon.svg", page.url()).href);
  await other.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await done(indexedDB.open("outcry"));
    const store = database.transaction([...database.objectStoreNames], "readwrite").objectStore("classes");
    const keepBusy = () => window.isReleased || store.count().addEventListener("success", keepBusy);
    keepBusy();
    await done(store.count());
  });
  await page.bringToFront();
  return () => other.evaluate(() => (window.isReleased = true));
}

/** Changes the stored ticket with this number behind the app's back. */
export function tamper(page, number) {
  return page.evaluate(async (number) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await done(indexedDB.open("outcry"));
    const transaction = database.transaction("entries", "readwrite");
    const store = transaction.objectStore("entries");
    const entry = (await done(store.getAll())).find(({ event }) => event.number === number);
    entry.event.ticket.quantity += 1;
    store.put(entry);
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
    database.close();
  }, number);
}
