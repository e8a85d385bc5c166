import { SAMPLE_CLASS } from "../../model/option-class.ts";
import { CommandQueue } from "../../queue/command-queue.ts";
import { OutcomeUnknown } from "../../store/cross-store.ts";
import { memoryStore } from "../../store/memory-store.ts";
import { BROKER, OPENING, TICKET } from "../../testing/pit.ts";
import { CrossSession } from "../session.ts";

const SIZES = ["25", "50", "100", "200", "250", "300", "500", "1,000", "All"];
const FRACTIONS = ["1/8", "1/4", "3/8", "1/2", "5/8", "3/4", "7/8"];
const PLACES = {
  Next: { place: "confirm" },
  Set: { place: "confirm" },
  Large: { place: "primary" },
  Undo: { place: "undo" },
  Pass: { place: "cell-button" },
  Cancel: { place: "cell-button" },
  Up: { place: "underlying-step", direction: 1 },
  "In the book": { place: "add-customer", standing: "book" },
  "In the crowd": { place: "add-customer", standing: "crowd" },
};

/** The place that has this word on it, when the keypad shows what the broker expects. */
function placeOf(word) {
  if (typeof word !== "string") return word;
  if (/^[\d.]$/.test(word)) return { place: "digit", digit: word };
  const index = Math.max(SIZES.indexOf(word), FRACTIONS.indexOf(word));
  return index >= 0 ? { place: "preset", index } : (PLACES[word] ?? { place: "badge", badge: word });
}

const WITHDRAWN = { ok: false, refusal: { code: "withdrawn", message: "It never arrived." } };

const flush = () => new Promise((resolve) => setImmediate(resolve));

/** A cross screen without its pixels, over a store that answers only when the test says so, and how. */
export async function tablet(commands = [], ticket = {}, leftOver = undefined) {
  const clock = { now: OPENING, tick: 0 };
  const store = memoryStore(() => clock.now);
  let ids = 0;
  const newId = () => `id${ids++}`;
  const other = (command, actor = BROKER) => store.submit({ id: newId(), cross: "x", actor, command });
  for (const command of [{ type: "stageTicket", ticket: { ...TICKET, ...ticket } }, ...commands]) await other(command);
  const stored = await store.load("x");

  const sent = [];
  const written = new Set();
  const sender = () => ({ actor: BROKER, identity: "self-declared", optionClass: SAMPLE_CLASS });
  const queue = new CommandQueue({
    record: stored.value,
    sender,
    newId,
    leftOver,
    explain: (error) => error.message,
    store: {
      now: store.now,
      submit: (submission) => new Promise((resolve, reject) => sent.push({ submission, resolve, reject })),
    },
  });
  const session = new CrossSession({
    queue,
    sender,
    pageOptions: { classes: [SAMPLE_CLASS], finish: { label: "Finish" } },
    now: store.now,
    tick: () => clock.tick,
  });
  queue.subscribe(session.refresh);
  store.subscribe(({ record }) => record && queue.receive(record));

  const self = {
    clock,
    queue,
    session,
    other,
    sent,
    wait(milliseconds) {
      clock.tick += milliseconds;
      session.refresh();
    },
    /** Taps 60 ms apart, with nothing stored in between. */
    hurry(...words) {
      for (const word of words) {
        self.wait(60);
        session.tap(placeOf(word));
      }
    },
    /** Taps with time to read the screen, and everything stored in between. */
    async stroll(...words) {
      for (const word of words) {
        self.wait(5000);
        session.tap(placeOf(word));
        await self.storeAll();
      }
    },
    /**
     * Deals with the command in flight. `stored`: as it should. `failed`: the write throws. `lost`: it is written, and
     * then the store throws. `unanswered` and `withdrawn`: a floor goes silent, having taken it or not, and `reconnect` tells.
     */
    async answer(how = "stored") {
      const next = sent.shift();
      if (!next) return;
      const { id } = next.submission;
      const ask = () => (written.has(id) ? store.submit(next.submission) : WITHDRAWN);
      if (how !== "failed" && how !== "withdrawn") written.add(id);
      const answer = await ask();
      if (how === "stored") next.resolve(answer);
      else if (how === "failed" || how === "lost") next.reject(new Error("Not saved."));
      else {
        const outcome = new Promise((resolve) => {
          self.reconnect = () => flush(resolve(ask()));
        });
        next.reject(new OutcomeUnknown("Outcome unknown.", outcome));
      }
      await flush();
    },
    async storeAll() {
      while (sent.length > 0) await self.answer();
    },
    get events() {
      return queue.record.entries.map(({ event }) => event);
    },
    get messages() {
      const { messages, cellError } = session.screen.state;
      return [...messages.map(({ text }) => text), ...(cellError ? [cellError.message] : [])];
    },
    get failures() {
      return queue.items.flatMap(({ submission, failure }) =>
        failure ? `${submission.command.type} ${failure.kind}` : [],
      );
    },
    get totals() {
      const { customer, firm, dpm, crowd } = session.screen.view.priced.split.value.outcome.totals;
      return [customer, firm, dpm, crowd];
    },
  };
  self.wait(5000);
  return self;
}
