import { expect, test } from "vitest";
import { digest } from "../../../shared/base/canonical.ts";
import { LAPSE_CAUSES } from "../../../shared/cross/model/events.ts";
import { audit } from "./checker.ts";
import { run } from "./run.ts";
import { simulate } from "./simulate.ts";
import { Storage } from "./storage.ts";

test("crosses keep their promises through repeats, races, failed writes, crashes and clock jumps", async () => {
  const { counts, failure } = await simulate(1, 3200);
  expect(failure).toBeUndefined();
  const least = {
    ...Object.fromEntries(LAPSE_CAUSES.map((cause) => [`MarketLapsed: ${cause}`, 2])),
    CrossExecuted: 80,
    "remainders executed": 10,
    EntryReversed: 40,
    "UnderlyingNoted on another cross": 20,
    "EntryReversed on another cross": 2,
    TicketAmended: 20,
    LegsPriced: 2,
    TradedOtherwise: 10,
    voids: 5,
    HandedToFloor: 3,
    ContinuedOffFloor: 2,
    DisputeOpened: 20,
    DisputeRuled: 20,
    repeated: 150,
    reordered: 20,
    "id reused": 5,
    interleaved: 150,
    conflict: 40,
    "write failed before commit": 20,
    "write failed after commit": 20,
    "crash before commit": 20,
    "crash after commit": 3,
    "clock set back": 15,
    "clock set forward": 15,
  };
  for (const [name, count] of Object.entries(least)) expect(counts[name], name).toBeGreaterThanOrEqual(count);
  expect(counts["crosses executed"] / counts.crosses).toBeGreaterThan(0.8);
});

test("a seed replays, event for event", async () => {
  const first = await run(2, 100);
  expect(await run(2, 100)).toEqual(first);
  expect(await run(4, 100)).not.toEqual(first);
});

class LosesAWrite extends Storage {
  commit(writes) {
    super.commit(writes.entries[0]?.event.type === "CrossExecuted" ? { ...writes, entries: [] } : writes);
  }
}

class ForgetsIds extends Storage {
  findAnswer() {}
}

class IgnoresTheKey extends Storage {
  isTaken() {}
}

/** Gives `submit` a wrong picture of each cross. */
const misreading = (change) =>
  class extends Storage {
    load(id, kept) {
      const record = super.load(id, kept);
      const { cross } = record.value ?? {};
      return cross?.round?.established ? { ok: true, value: { ...record.value, cross: change(cross) } } : record;
    }
  };

const IgnoresTheDeadline = misreading(({ round, ...cross }) => ({
  ...cross,
  round: { ...round, established: { ...round.established, deadline: round.established.deadline + 3_600_000 } },
}));
/** It is also slow, so that deadlines pass. */
class ExpiresLate extends IgnoresTheDeadline {
  newWriter(world) {
    this.world = world;
    return super.newWriter(world);
  }

  commit(writes) {
    this.world.now += 10_000;
    super.commit(writes);
  }
}
const OverlooksALapse = misreading((cross) => (cross.phase === "lapsed" ? { ...cross, phase: "proposed" } : cross));
const OverlooksATrade = misreading((cross) =>
  cross.phase === "executed" ? { ...cross, phase: "proposed", trades: [] } : cross,
);

/** Changes each execution on its way to the disk. */
const rewriting = (change) =>
  class extends Storage {
    commit(writes) {
      const entries = structuredClone(writes.entries);
      const before = entries.at(-2) ?? JSON.parse(this.rowsOf(writes.cross).at(-1) ?? "{}");
      if (entries.at(-1)?.event.type === "CrossExecuted") change(entries.at(-1), before);
      super.commit({ ...writes, entries });
    }
  };

const AddsAContract = rewriting((entry, before) => {
  const { fills, totals } = entry.event.due.outcome;
  fills[0].quantity += 1;
  totals[fills[0].party] += 1;
  entry.hash = digest([before.hash, { ...entry, hash: undefined }]);
});
const EditsAnActor = rewriting((entry) => Object.assign(entry.actor, { name: "JKL" }));

test.each([
  ["a store that loses an acknowledged write", "lost", LosesAWrite, 100],
  ["a store that forgets ids", "repeat", ForgetsIds, 100],
  ["a store that ignores the unique key", "chain", IgnoresTheKey, 200],
  ["a market that outlives its deadline", "late", ExpiresLate, 150],
  ["an execution after a lapse", "lapsed", OverlooksALapse, 300],
  ["a second execution", "twice", OverlooksATrade, 200],
  ["a split that adds a contract", "contracts", AddsAContract, 100],
  ["an entry edited after it was hashed", "chain", EditsAnActor, 100],
])("the checker catches %s", async (_, kind, Faulty, commands) => {
  const { faults, failure } = await simulate(1, commands, () => new Faulty());
  expect(faults.map((fault) => fault.kind)).toContain(kind);
  expect(failure).toContain(`npm run simulate -- --seed 1 --commands ${commands}`);
});

const runs = {};

/** The first stored event that passes `isIt`, with the record that it is in. */
function eventIn({ crosses }, isIt) {
  for (const entries of crosses.values()) {
    const entry = entries.find(({ event }) => isIt(event, entries));
    if (entry) return { ...entry, entry, entries };
  }
  throw new Error("The run has no such event");
}

const ofType = (type) => (event) => event.type === type;
const isVoid = (event) => event.type === "TradedOtherwise" && event.fills.length === 0;
const again = ({ entry, entries }) => entries.splice(entry.sequence, 0, entry);

test.each([
  [
    "a change of side after a trade",
    "amendment",
    (history) => {
      const { entry, entries, event } = eventIn(history, ofType("CrossExecuted"));
      const ticket = { ...entries[0].event.ticket, side: event.due.situation.order.side === "buy" ? "sell" : "buy" };
      entries.splice(entry.sequence, 0, { ...entry, event: { type: "TicketAmended", ticket } });
    },
  ],
  [
    "a report of more than was asked",
    "report",
    (history) => eventIn(history, (event) => event.tradedAt && !isVoid(event)).event.fills.push({ quantity: 9999 }),
  ],
  ["a void of nothing", "void", (history) => again(eventIn(history, isVoid))],
  [
    "a reason that was not given",
    "untrue",
    (history) => Object.assign(eventIn(history, ofType("DisputeRuled")).event, { reasons: "?" }),
  ],
  ["a second ruling", "ruling", (history) => again(eventIn(history, ofType("DisputeRuled")))],
  [
    "a wrong flag on a handover",
    "handover",
    (history) => {
      const { event } = eventIn(history, ofType("ContinuedOffFloor"));
      event.isDouble = !event.isDouble;
    },
  ],
  ["an entry from a write that failed", "phantom", ({ commits }) => commits.shift()],
])("the checker catches %s", async (_, kind, spoil) => {
  runs.sound ??= await run(2, 700);
  const history = structuredClone(runs.sound);
  spoil(history);
  expect(audit(history).map((fault) => fault.kind)).toContain(kind);
});
