import { isLive } from "../../../shared/cross/model/state.ts";
import { append } from "../../../shared/cross/record/record.ts";
import { memoryStore } from "../../../shared/cross/store/memory-store.ts";
import { BROKER } from "../../../shared/cross/testing/pit.ts";
import { carryingOn } from "../../../shared/floor/carry-on.ts";
import { nextMove } from "./people.ts";

const MAX_MOVES = 30;
const FOR_OFFICIALS = ["openDispute", "judgeMove", "ruleOnDispute"];

/** The record with one contract of its last execution given to the wrong party, under a sound chain. */
function forged({ id, entries }) {
  const rebuilt = structuredClone(entries);
  const fills = rebuilt.findLast(({ event }) => event.type === "CrossExecuted")?.event.due.outcome.fills ?? [];
  if (fills.length < 2 || fills[0].quantity < 2) return undefined;
  fills[0].quantity -= 1;
  fills[1].quantity += 1;
  return rebuilt.reduce((before, { event, actor, at }) => append(id, before, event, actor, at), undefined);
}

/** A broker's device carries `original` on, or stages a new ticket, and works it to its end on a clock of its own. */
export async function finishOffFloor(cross, original, dice, floorNow) {
  let now = floorNow + dice.between(0, 5000);
  let [sent, record] = [0, undefined];
  const store = memoryStore(() => now);
  const walls = [];
  async function send(command) {
    now += dice.oneIn(40) ? 60_000 : dice.between(0, 700);
    await store.submit({ id: `d${sent++}`, cross, actor: BROKER, command });
    record = (await store.load(cross)).value;
    while (walls.length < record?.entries.length) walls.push(now);
  }
  if (original && isLive(original.cross)) for (const command of carryingOn(original)) await send(command);
  while (!record) await send({ ...nextMove(undefined, dice, now).command, offFloor: {} });
  for (let moves = 0; moves < MAX_MOVES; moves++) {
    const move = nextMove(record.cross, dice, now);
    if (!move) break;
    if (!FOR_OFFICIALS.includes(move.command.type)) await send(move.command);
  }
  if (isLive(record.cross)) await send({ type: "cancelTicket" });
  const forgery = dice.oneIn(6) ? forged(record) : undefined;
  return { cross, entries: (forgery ?? record).entries, walls, isForged: forgery !== undefined };
}
