import fc from "fast-check";
import { expect, test } from "vitest";
import { propose, quote, TO_MARKET } from "../testing/pit.ts";
import { tablet } from "./testing/tablet.ts";

const STARTS = [
  [],
  [{ type: "requestMarket" }],
  [{ type: "requestMarket" }, quote("DPM", 500)],
  TO_MARKET,
  [...TO_MARKET, propose("5.25")],
];
const TICKETS = [{}, { side: "sell" }, { contra: { kind: "customer", quantity: 100, account: "", firmIsDpm: false } }];

const one = (place, fields = {}) => fc.record({ place: fc.constant(place), ...fields });
const of = fc.constantFrom;
const direction = of(1, -1);
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const anyPlace = weighted(
  [6, one("badge", { badge: of("DPM", "ABC", "JKL", "MNO", "PQR") })],
  [5, one("preset", { index: fc.nat(8) })],
  [4, one("primary")],
  [3, one("add-customer", { standing: of("book", "crowd") })],
  [2, one("digit", { digit: of(..."0125.") })],
  [2, one("confirm")],
  [2, one("undo")],
  [2, one("cell-button")],
  [1, one("step", { direction })],
  [1, one("delete")],
  [1, one("cell", { index: fc.nat(2) })],
  [1, one("text", { index: fc.nat(1), text: of("5-5 1/4", "5 1/8", "x") })],
  [1, one("discard")],
  [1, one("together")],
  [1, one("customer", { id: of("BOOK", "BOOK-2", "CUST") })],
  [1, one("subject", { subject: of(...["underlying", "away", "claim", "price"].map((kind) => ({ kind }))) })],
  [2, one("rung", { price: of("5", "5.125", "5.25") })],
  [1, one("underlying-step", { direction })],
  [1, one("away")],
);

/** What storage gets done before a tap: often nothing, and now and then something wrong. */
const storage = fc.array(
  weighted([12, of("stored")], [3, of("failed", "lost", "unanswered", "withdrawn")], [3, of("retry", "reconnect")]),
  { maxLength: 2 },
);
const run = fc.record({
  start: of(...STARTS),
  ticket: of(...TICKETS),
  taps: fc.array(fc.record({ tap: anyPlace, gap: of(0, 60, 120, 500, 1600, 1600), storage }), {
    minLength: 4,
    maxLength: 30,
    size: "max",
  }),
});

async function letStorage(broker, what) {
  if (what === "retry") broker.queue.retry();
  else if (what === "reconnect") await broker.reconnect?.();
  else await broker.answer(what);
}

/** The broker retries whatever was not saved, until storage has it all. */
async function finish(broker) {
  await broker.storeAll();
  await broker.reconnect?.();
  broker.queue.retry();
  await broker.storeAll();
}

const NOT_TAKEN = /^(Too quick|The market lapsed before that tap|Not executed|That tap was not taken|Nothing was done)/;

test("any run of taps records what the same taps record at leisure, less only those that a message said were not taken", async () => {
  const seen = { whole: 0, told: 0, failures: 0, executions: 0 };
  await fc.assert(
    fc.asyncProperty(run, async ({ start, ticket, taps }) => {
      const [hurried, leisurely] = [await tablet(start, ticket), await tablet(start, ticket)];
      let isWhole = true;
      for (const { tap, gap, storage } of taps) {
        for (const what of storage) await letStorage(hurried, what);
        seen.failures += hurried.failures.length;
        hurried.wait(gap + 1);
        hurried.session.tap(tap);
        const said = hurried.session.screen.state.messages.filter(({ shownAt }) => shownAt === hurried.clock.tick);
        const refusal = said.find(({ text }) => NOT_TAKEN.test(text))?.text;
        if (refusal) isWhole = false;
        // The large button sets what is keyed before it finds that it cannot go on.
        if (!refusal) await leisurely.stroll(tap);
        else if (/^(Not executed|Nothing was done)/.test(refusal)) return;
        // A failed execution is the one command that later taps pass, so the broker deals with it first.
        if (hurried.failures.some((failure) => failure === "execute unsaved")) await finish(hurried);
        if (tap.place === "primary" && hurried.session.screen.execution) await finish(hurried);
        expect(hurried.session.screen.view.cross.round).toEqual(leisurely.session.screen.view.cross.round);
      }
      await finish(hurried);
      expect(hurried.failures).toEqual([]);
      expect(hurried.queue.record.entries).toEqual(leisurely.queue.record.entries);
      seen[isWhole ? "whole" : "told"] += 1;
      seen.executions += hurried.queue.cross.trades.length;
    }),
    { seed: 674, numRuns: 200 },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(15);
});

test("whatever is discarded and whenever time runs out, a tap's command ends in the record or in sight", async () => {
  const trouble = fc.array(of("stored", "stored", "failed", "lost", "discard", "lapse"), { maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(run, fc.infiniteStream(trouble), async ({ start, ticket, taps }, troubles) => {
      const broker = await tablet(start, ticket);
      const [queued, answered, named] = [new Map(), new Set(), new Set()];
      broker.queue.subscribe(() => {
        for (const { submission, failure } of broker.queue.items) {
          queued.set(submission.id, submission.command);
          if (failure) named.add(submission.id);
        }
      });
      async function store(how) {
        const id = broker.sent[0]?.submission.id;
        const { phase } = broker.queue.record.cross;
        const shown = broker.session.screen.view.priced?.split.value?.outcome.fills;
        await broker.answer(how);
        if (how === "stored") answered.add(id);
        const { cross } = broker.queue.record;
        if (phase === "proposed" && cross.phase === "executed")
          expect(cross.trades.at(-1).due.outcome.fills).toEqual(shown);
      }
      for (const { tap, gap } of taps) {
        for (const what of troubles.next().value) {
          if (what === "discard") broker.queue.discard();
          else if (what === "lapse") broker.clock.now += 30_000;
          else await store(what);
        }
        broker.wait(gap);
        broker.session.tap(tap);
      }
      broker.queue.retry();
      while (broker.sent.length > 0) await store("stored");
      // An Undo goes without a word only together with the entry that it undid.
      const missing = [...queued].filter(([id, { type }]) => !answered.has(id) && !named.has(id) && type !== "undo");
      expect(missing).toEqual([]);
      expect(broker.queue.cross).toBe(broker.queue.record.cross);
    }),
    { seed: 880, numRuns: 120 },
  );
});
