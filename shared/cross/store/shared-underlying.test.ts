import { expect, test } from "vitest";
import { BROKER, OPENING, TICKET, TO_MARKET, underlying } from "../testing/pit.ts";
import { memoryStore } from "./memory-store.ts";
import { FEED } from "./submit.ts";

const UNDO = { type: "undo" };

/** The market on y comes in at the opening, and the one on x 30 seconds later. Each stands for 60. */
async function twoMarkets() {
  let [now, sent] = [OPENING, 0];
  const store = memoryStore(() => now);
  const desk = {
    send(second, cross, command, actor = BROKER) {
      now = OPENING + second * 1000;
      return store.submit({ id: `c${sent++}`, cross, actor, command });
    },
    async eventsOn(cross) {
      const { entries } = (await store.load(cross)).value;
      return entries.slice(8).map(({ event }) => event.cause ?? event.price ?? event.type);
    },
  };
  for (const [second, cross] of [
    [0, "y"],
    [30, "x"],
  ])
    for (const command of [{ type: "stageTicket", ticket: TICKET }, ...TO_MARKET])
      await desk.send(second, cross, command);
  return desk;
}

test("a market that time has ended lapses by its timer, and takes no price", async () => {
  const { send, eventsOn } = await twoMarkets();
  await send(61, "x", underlying("81"));
  expect(await eventsOn("y")).toEqual(["timer"]);
});

test("a market that Undo brings back after its deadline lapses by its timer", async () => {
  const { send, eventsOn } = await twoMarkets();
  await send(50, "x", underlying("81"));
  await send(61, "x", UNDO);
  expect(await eventsOn("y")).toEqual(["81", "underlying", "EntryReversed", "timer"]);
});

test("Undo leaves the same price where another act noted it", async () => {
  const { send, eventsOn } = await twoMarkets();
  await send(31, "y", underlying("80.1"));
  await send(32, "x", underlying("80.10"));
  await send(33, "x", UNDO);
  expect(await eventsOn("y")).toEqual(["80.1"]);
  await send(34, "x", UNDO);
  expect(await eventsOn("y")).toEqual(["80.1", "EntryReversed"]);
});

test("a feed's price, and the Undo of anything else, stay on their own cross", async () => {
  const { send, eventsOn } = await twoMarkets();
  await send(31, "x", underlying("80.1"), FEED);
  for (const cross of ["x", "y"]) await send(32, cross, { type: "setClaim", claim: 10 });
  await send(33, "x", UNDO);
  expect(await eventsOn("y")).toEqual(["ClaimSet"]);
});
