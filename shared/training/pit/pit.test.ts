import { expect, test } from "vitest";
import { isLive } from "../../cross/model/state.ts";
import { ladder, openingPrice } from "../../cross/pricing/ladder.ts";
import { memoryStore } from "../../cross/store/memory-store.ts";
import { BROKER, OPENING } from "../../cross/testing/pit.ts";
import { executionOf, MARKET_IN, PRACTICE_CROWD, practiceTicket, proposing, REQUEST } from "../play.ts";
import { Pit } from "./crowd.ts";
import { debrief } from "./debrief.ts";
import { classOf, randomScenario, SCENARIOS } from "./scenarios.ts";

/** A broker who waits so many seconds for quotes and for answers, and picks the customer's best price or the worst. */
async function work(scenario, seed, { forQuotes, forAnswers, isGenerous }) {
  let now = OPENING;
  const store = memoryStore(() => now, [classOf(scenario)]);
  const pit = new Pit(scenario, seed);
  const done = new Set();
  let record = null;
  async function send(id, actor, command) {
    done.add(id);
    record = (await store.submit({ id, cross: "x", actor, command })).value ?? record;
  }
  await send("stage", BROKER, {
    type: "stageTicket",
    ticket: practiceTicket(scenario.ticket, "2026-12-21", scenario.contra),
  });
  for (let since = 0; isLive(record.cross) && now < OPENING + 200_000; now += 1000, since++) {
    for (const cue of pit.cuesBy(record, now)) if (!done.has(cue.key)) await send(cue.key, PRACTICE_CROWD, cue.command);
    const { cross } = record;
    const { phase, round } = cross;
    const allowed =
      phase === "in-effect"
        ? ladder(cross, round, round.established.market, openingPrice(cross, round, round.established.market)).filter(
            ({ barred }) => !barred,
          )
        : [];
    const price = allowed.at(isGenerous === (cross.ticket.side === "buy") ? -1 : 0)?.price;
    const command =
      {
        requested: since >= forQuotes && MARKET_IN,
        "in-effect": price && proposing(price),
        proposed: since >= forAnswers && executionOf(cross),
      }[phase] ?? REQUEST;
    if (command) await send(`b${now}`, BROKER, command);
    if (record.cross.phase !== phase) since = 0;
  }
  const { score, marks } = debrief(pit, record);
  return { record, score, marks: Object.fromEntries(marks.map(({ name, score }) => [name, score])) };
}

const patient = (scenario) => {
  const slowest = Math.max(...scenario.crowd.map(({ delay }) => delay)) + 1;
  return { forQuotes: slowest, forAnswers: Math.ceil(slowest / 2), isGenerous: true };
};
const scenario = (id) => SCENARIOS.find((each) => each.id === id);

test.each([...SCENARIOS, ...[1, 2, 3, 4].map(randomScenario)])(
  "a careful broker gets full marks in $id",
  async (each) => {
    expect((await work(each, 5, patient(each))).marks).toEqual({
      Procedure: 100,
      Time: 100,
      "Customer's price": 100,
      "Firm's share": 100,
    });
  },
);

test.each([
  ["improver", "improved"],
  ["news", "underlying"],
])("%s ends its first market", async (id, cause) => {
  const { record } = await work(scenario(id), 5, { ...patient(scenario(id)), forAnswers: 5 });
  expect(record.entries.find(({ event }) => event.type === "MarketLapsed").event.cause).toBe(cause);
});

test("haste and the crowd's own price both cost marks", async () => {
  const { marks } = await work(scenario("book"), 5, { forQuotes: 3, forAnswers: 4, isGenerous: false });
  expect(marks).toMatchObject({ Procedure: 85, "Customer's price": 20 });
  expect(marks["Firm's share"]).toBeLessThan(50);
});

test.each(["quiet", "selling", "small"])("executing before the crowd has answered fails %s", async (id) => {
  const { score, marks } = await work(scenario(id), 5, { ...patient(scenario(id)), forAnswers: 0 });
  expect(marks).toMatchObject({ Procedure: 0, "Firm's share": 0 });
  expect(score).toBeLessThanOrEqual(50);
});

test("a share won by calling the market in early does not score", async () => {
  const { marks } = await work(scenario("selling"), 5, { forQuotes: 3, forAnswers: 3, isGenerous: true });
  expect(marks).toMatchObject({ Procedure: 85, "Firm's share": 0 });
});
