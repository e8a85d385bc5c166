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
export async function tamper(page, number) {
  const entry = (await storedRows(page)).entries.find(({ event }) => event.number === number);
  entry.event.ticket.quantity += 1;
  await putRows(page, { entries: [entry] });
}

/** Every row of the device's store, by table. */
export function storedRows(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await done(indexedDB.open("outcry"));
    const names = [...database.objectStoreNames];
    const transaction = database.transaction(names);
    const tables = await Promise.all(
      names.map(async (name) => [name, await done(transaction.objectStore(name).getAll())]),
    );
    database.close();
    return Object.fromEntries(tables);
  });
}

/** Writes rows, and deletes keys, behind the app's back. Both are by table. */
export function putRows(page, rows, deleted = {}) {
  return page.evaluate(
    async ([rows, deleted]) => {
      const database = await new Promise((resolve) => {
        indexedDB.open("outcry").onsuccess = ({ target }) => resolve(target.result);
      });
      const transaction = database.transaction([...database.objectStoreNames], "readwrite");
      for (const [name, all] of Object.entries(rows)) for (const row of all) transaction.objectStore(name).put(row);
      for (const [name, keys] of Object.entries(deleted))
        for (const key of keys) transaction.objectStore(name).delete(key);
      await new Promise((resolve) => transaction.addEventListener("complete", resolve));
      database.close();
    },
    [rows, deleted],
  );
}
