import { Dexie } from "dexie";
import { afterEach, expect, test, vi } from "vitest";
import { transact } from "./device/database.ts";
import { notSaved } from "./send.ts";

afterEach(() => vi.restoreAllMocks());

async function failingWith(error) {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const database = { transaction: vi.fn().mockRejectedValue(error), close() {}, async open() {} };
  const thrown = await transact(database, async () => {}).catch((each) => each);
  const { message } = notSaved(thrown).refusal;
  expect(logged.mock.calls).toEqual([[thrown]]);
  return { thrown, message, attempts: database.transaction.mock.calls.length };
}

test.each([
  [new DOMException("Connection lost", "UnknownError"), "storage did not answer"],
  [new Dexie.DatabaseClosedError(), "storage did not answer"],
  [new Dexie.AbortError(new DOMException("", "QuotaExceededError")), "storage is full"],
])("a failed store is tried again, named, and logged with its cause: %s", async (error, words) => {
  const { thrown, message, attempts } = await failingWith(error);
  expect([attempts, thrown.cause, message]).toEqual([2, error, expect.stringContaining(words)]);
});

test.each([new TypeError("quota is undefined"), new Dexie.DataCloneError("A function")])(
  "a bug is called one, and is neither tried again nor wrapped: %s",
  async (error) => {
    const { thrown, message, attempts } = await failingWith(error);
    expect([attempts, thrown]).toEqual([1, error]);
    expect(message).toContain(`Not saved: this is a bug in Outcry (${error.name}: ${error.message})`);
  },
);
