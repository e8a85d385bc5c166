import { expect, test } from "vitest";
import { tablet } from "../entry/testing/tablet.ts";
import { propose, quote, respond, TO_MARKET } from "../testing/pit.ts";

const QUOTED = [{ type: "requestMarket" }, quote("DPM", 500)];
const PROPOSED = [...TO_MARKET, propose("5.25")];

const since = ({ events }, commands) =>
  events.slice(commands.length + 1).map(({ type, badge, id }) => badge ?? id ?? type);

test("a command that fails stays, with those behind it, and a retry records them in order", async () => {
  const broker = await tablet(QUOTED);
  broker.hurry("In the book", "200", "ABC");
  await broker.answer("failed");
  await broker.stroll("JKL");
  expect([broker.failures, since(broker, QUOTED), broker.totals]).toEqual([
    ["noteCustomerOrder unsaved"],
    [],
    [200, 160, 160, 480],
  ]);
  broker.queue.retry();
  await broker.storeAll();
  expect([broker.failures, since(broker, QUOTED)]).toEqual([[], ["BOOK", "ABC", "JKL"]]);
});

test("a write whose answer is lost counts once, on the screen and after a retry", async () => {
  const broker = await tablet(QUOTED);
  broker.hurry("In the book", "200");
  await broker.answer("lost");
  expect(broker.totals[0]).toBe(200);
  broker.queue.retry();
  await broker.storeAll();
  expect(since(broker, QUOTED)).toEqual(["BOOK"]);
});

test("discarding a command takes its Undo with it, which would otherwise undo another", async () => {
  const broker = await tablet(QUOTED);
  broker.hurry("ABC", "JKL", "Undo", "Undo", "MNO");
  await broker.answer("failed");
  broker.queue.discard();
  await broker.storeAll();
  expect(broker.queue.record.cross.round.quotes.map(({ badge }) => badge)).toEqual(["DPM", "MNO"]);
});

test("a change to a discarded order never lands on the next order to get its name", async () => {
  const broker = await tablet(QUOTED);
  broker.hurry("In the book", "200", "In the book", "50", { place: "customer", id: "BOOK" }, "500");
  await broker.answer("failed");
  broker.queue.discard();
  await broker.storeAll();
  expect(broker.queue.record.cross.round.customers.map(({ size }) => size)).toEqual([50]);
  expect(broker.failures).toEqual(["noteCustomerOrder refused"]);
});

test("a command that the store refuses is named until it is discarded, and holds nothing back", async () => {
  const broker = await tablet(TO_MARKET);
  broker.hurry("MNO");
  broker.clock.now += 60_000;
  await broker.stroll("Up", "Large");
  await broker.stroll("Large");
  expect([broker.failures, broker.queue.record.cross.phase]).toEqual([["enterQuote refused"], "in-effect"]);
  broker.queue.discard();
  expect(broker.failures).toEqual([]);
});

test("an execution shows only once it is stored, and takes no tap meanwhile", async () => {
  const broker = await tablet(PROPOSED);
  broker.hurry("DPM", "Pass", "Large", "Undo");
  await broker.answer();
  expect([broker.queue.cross.phase, broker.session.screen.step.label]).toEqual(["proposed", "Recording the execution"]);
  expect(broker.messages).toEqual([expect.stringMatching(/^That tap was not taken/)]);
  await broker.answer();
  expect(broker.queue.cross.trades[0].due.outcome.totals).toMatchObject({ firm: 200, dpm: 0 });
});

test("an execution never passes a command that failed, nor goes by itself once that is discarded", async () => {
  const broker = await tablet(PROPOSED);
  broker.hurry("Up", "Large");
  await broker.answer("failed");
  expect(broker.failures).toEqual(["noteUnderlying unsaved", "execute unsaved"]);
  await broker.stroll("Large");
  expect(broker.messages).toEqual([expect.stringMatching(/^Not executed/)]);
  broker.queue.discard();
  await broker.storeAll();
  expect(since(broker, PROPOSED)).toEqual([]);
});

test("a retried execution is refused if the screen has since shown another split", async () => {
  const broker = await tablet(PROPOSED);
  broker.hurry("Up", "Large");
  await broker.answer("failed");
  broker.hurry("DPM", "Pass");
  broker.queue.retry();
  await broker.storeAll();
  expect([since(broker, PROPOSED), broker.failures]).toEqual([["UnderlyingNoted", "DPM"], ["execute refused"]]);
});

test("when a floor comes back nothing goes by itself, and what never arrived goes first, under a new id", async () => {
  const broker = await tablet(QUOTED);
  broker.hurry("ABC", "JKL", "MNO");
  await broker.answer("unanswered");
  await broker.reconnect();
  expect([broker.sent, broker.failures]).toEqual([[], ["enterQuote unsaved"]]);
  broker.queue.retry();
  const barred = broker.sent[0].submission.id;
  await broker.answer("withdrawn");
  await broker.reconnect();
  broker.queue.retry();
  expect(broker.sent[0].submission.id).not.toBe(barred);
  await broker.storeAll();
  expect(since(broker, QUOTED)).toEqual(["ABC", "JKL", "MNO"]);
});

test("an execution of unknown outcome cannot be repeated or discarded", async () => {
  const broker = await tablet(PROPOSED);
  broker.hurry("Large");
  await broker.answer("withdrawn");
  broker.queue.discard();
  await broker.stroll("Large");
  expect([broker.failures, broker.session.screen.execution]).toEqual([["execute unknown"], "unknown"]);
  await broker.reconnect();
  await broker.stroll("Large");
  expect([broker.failures, broker.queue.cross.phase]).toEqual([[], "executed"]);
});

test("what a closed page left comes back by name, less what was stored after all and any execution", async () => {
  const left = (command, sentAfter) => ({
    submission: { id: command.type, cross: "x", command },
    tappedAt: 0,
    sentAfter,
  });
  const stored = respond("ABC", 50, "5.25");
  const leftOver = [left(stored, PROPOSED.length + 1), left({ type: "setClaim", claim: 7 }), left({ type: "execute" })];
  const broker = await tablet([...PROPOSED, stored], {}, leftOver);
  expect([broker.sent, broker.failures, broker.queue.items.length]).toEqual([[], ["setClaim unsaved"], 1]);
});
