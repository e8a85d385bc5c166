/** Makes the next writes of events fail, as a full or a dropped store does. */
export function failWrites(page, times, name) {
  return page.evaluate(
    ([times, name]) => {
      const add = IDBObjectStore.prototype.add;
      let left = times;
      IDBObjectStore.prototype.add = function (...values) {
        if (this.name === "entries" && left-- > 0) throw new DOMException("The write failed", name);
        return add.apply(this, values);
      };
    },
    [times, name],
  );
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
