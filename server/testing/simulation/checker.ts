// The auditor. It and the files that it imports take nothing from the product, so that a fault there cannot hide itself here.

import { createHash } from "node:crypto";
import { checkStory, isAlike, isListed, traded, withSortedKeys } from "./story.ts";

function checkChain(id, entries, fail) {
  for (const [index, { hash, ...fields }] of entries.entries()) {
    const before = entries[index - 1];
    const bytes = JSON.stringify([before?.hash ?? "", fields], withSortedKeys);
    if (fields.cross !== id || fields.sequence !== index + 1) fail("chain", `event ${index + 1} is out of place`);
    if (createHash("sha256").update(bytes).digest("hex") !== hash) fail("chain", `event ${index + 1} has a wrong hash`);
    if (fields.at < before?.at) fail("chain", `event ${index + 1} is stamped before the last`);
  }
}

function checkAnswers({ crosses, commits, acknowledgements }, fail) {
  const effects = new Map();
  for (const commit of commits.filter(({ id }) => id !== undefined)) {
    if (effects.has(commit.id)) fail("repeat", `${commit.id} was decided twice`);
    effects.set(commit.id, commit);
  }
  const first = new Map();
  for (const { id, cross, content, refusal, count, hash } of acknowledgements) {
    if (refusal === "damaged") fail("chain", `${cross} could not be read back`);
    if (!refusal && (!effects.has(id) || crosses.get(cross)?.[count - 1]?.hash !== hash))
      fail("lost", `${id} was acknowledged as event ${count} of ${cross}, which is not stored`);
    // Neither of these is the answer to the command that owns the id.
    if (refusal === "id-reused" || refusal === "invalid") continue;
    const answer = JSON.stringify([content, refusal, hash]);
    if (first.has(id) && first.get(id) !== answer) fail("repeat", `${id} got two different answers`);
    first.set(id, answer);
  }
}

/** A command writes to another cross only what time has done there, or a broker's price for their one underlying, or its reversal. */
function checkSharing({ crosses, commits, stories }, fail) {
  const priceIn = ({ cross, sequence, event }) => {
    const root = stories.get(cross)?.[sequence - 1]?.ticket.legs[0].symbol.slice(0, 3);
    const noted = event.type === "EntryReversed" ? crosses.get(cross)?.[event.sequence - 1]?.event : event;
    return noted?.type === "UnderlyingNoted" ? `${event.type} ${root} ${noted.price}` : undefined;
  };
  for (const { id, cross, entries } of commits.filter(({ id }) => id !== undefined)) {
    const acts = entries.filter(({ event }) => event.type !== "MarketLapsed");
    const copies = acts.filter((entry) => entry.cross !== cross);
    const own = acts.find((entry) => entry.cross === cross && entry.actor.role === "broker");
    if (new Set(copies.map((copy) => copy.cross)).size < copies.length) fail("shared", `${id} reached a cross twice`);
    for (const copy of copies)
      if (!priceIn(copy) || (own && priceIn(copy) !== priceIn(own)))
        fail("shared", `${id} wrote ${copy.event.type} to ${copy.cross}`);
  }
}

/** For each command that states facts of its own: the event that must record it, with the fields that it must have. */
const RECORDED_AS = {
  amendTicket: ({ ticket }) => ({ type: "TicketAmended", ticket }),
  reportTrade: ({ type, ...report }) => ({ type: "TradedOtherwise", ...report }),
  voidTrade: ({ reason }) => ({ type: "TradedOtherwise", fills: [], reason }),
  openDispute: ({ type, ...dispute }) => ({ type: "DisputeOpened", ...dispute }),
  judgeMove: ({ type, ...opinion }) => ({ type: "MoveJudged", ...opinion }),
  ruleOnDispute: ({ type, fills, ...ruling }) => ({
    type: "DisputeRuled",
    ...ruling,
    fills: ruling.decision === "adjust" ? fills : undefined,
  }),
};

/** What is stored is what was committed and nothing else, and it says what its sender said. */
function checkWrites({ crosses, commits }, fail) {
  const committed = new Set(commits.flatMap(({ entries }) => entries.map(({ hash }) => hash)));
  for (const [id, entries] of crosses)
    for (const { hash, sequence } of entries)
      if (!committed.has(hash)) fail("phantom", `${id}, event ${sequence} is from a write that failed`);
  for (const { id, cross, command, entries } of commits) {
    const expected = RECORDED_AS[command?.type]?.(command);
    const own = entries.find((entry) => entry.cross === cross && entry.actor.role !== "clock");
    const event = own && crosses.get(cross)?.[own.sequence - 1]?.event;
    if (expected && event && !isAlike({ ...event, ...expected }, event))
      fail("untrue", `${id} is recorded as something that was not sent`);
  }
}

function checkHandover({ crosses, stories }, { cross, entries: sent, isForged, refusal }, fail) {
  const entries = crosses.get(cross);
  if (isForged) return entries && fail("handover", `${cross} was taken in with a split of its own making`);
  if (refusal) return fail("handover", `${cross} was refused as ${refusal}`);
  const receipt = entries?.[sent.length]?.event;
  if (receipt?.type !== "HandedToFloor" || !isAlike(entries.slice(0, sent.length), sent))
    return fail("handover", `${cross} is not stored as it was handed in`);
  const { continues } = sent[0].event.offFloor;
  const original = crosses.get(continues?.cross) ?? [];
  const links = original.filter(({ event }) => event.type === "ContinuedOffFloor" && event.cross === cross);
  const there = traded(stories.get(cross)[sent.length]);
  if (links.length !== (continues && there > 0 ? 1 : 0))
    return fail("handover", `${cross} traded ${there}, and its original names it ${links.length} times`);
  const before = links[0] && stories.get(continues.cross)[links[0].sequence - 2];
  const isDouble =
    before !== undefined &&
    (before.isContinued || traded(before) > continues.filled || traded(before) + there > before.ticket.quantity);
  if ([receipt, ...links.map(({ event }) => event)].some((event) => event.isDouble !== isDouble))
    fail("handover", `${cross} is ${isDouble ? "not " : ""}flagged as executed twice`);
}

function checkHandovers(history, fail) {
  for (const handover of history.handovers) checkHandover(history, handover, fail);
}

/** A real store has a row for each cross, which lists and the lapse watcher read instead of the record. */
function checkRows({ crosses, stories, rows }, fail) {
  if (!rows) return;
  if (rows.length !== crosses.size) fail("row", `${crosses.size} crosses have ${rows.length} rows`);
  if (new Set(rows.map(({ number }) => number)).size < rows.length) fail("row", "two tickets have one number");
  for (const { id, count, last_hash, live, deadline, summary } of rows) {
    const [entries, state] = [crosses.get(id) ?? [], stories.get(id)?.at(-1)];
    const due = state && [entries.length, entries.at(-1).hash, isListed(state), state.market?.deadline, traded(state)];
    if (!isAlike([count, last_hash, live === 1, deadline, JSON.parse(summary).filled], due))
      fail("row", `${id}'s row does not follow from its record`);
  }
}

/** Every invariant that a run's history breaks, as `{ kind, what }`. */
export function audit(history) {
  const faults = history.errors.map((what) => ({ kind: "threw", what }));
  const walls = new Map([...history.crosses.keys()].map((id) => [id, []]));
  for (const { entries, wall } of history.commits)
    for (const { cross, sequence } of entries) if (walls.has(cross)) walls.get(cross)[sequence - 1] = wall;
  for (const { cross, walls: own } of history.handovers) Object.assign(walls.get(cross) ?? [], own);
  const stories = new Map();
  for (const [id, entries] of history.crosses) {
    const fail = (kind, what) => faults.push({ kind, what: `${id}, ${what}` });
    checkChain(id, entries, fail);
    stories.set(id, checkStory(entries, walls.get(id), fail));
  }
  for (const check of [checkAnswers, checkWrites, checkSharing, checkHandovers, checkRows])
    check({ ...history, stories }, (kind, what) => faults.push({ kind, what }));
  return faults;
}
