import { expect, test } from "vitest";
import { allocate } from "../allocation/allocate.ts";
import { expectationOf } from "../allocation/expectation.ts";
import { AS_DUE, official, proposed } from "../cross/testing/disputed.ts";
import { pit, propose, quote, respond, TICKET, TO_MARKET } from "../cross/testing/pit.ts";
import { beforeAndAfter } from "./before-and-after.ts";
import { warningsSeen } from "./warnings.ts";
import { recordedFacts, supposedCase, withCustomer, withMember, withoutParty, withPartyMoved } from "./what-if.ts";

async function executed(floor) {
  await floor.run(floor.execute());
  const [trade] = floor.cross.trades;
  const split = (facts) => {
    const situation = supposedCase(floor.cross, trade, trade.due, facts, (_, result) => result.value);
    return expectationOf(allocate(situation));
  };
  return { floor, trade, facts: recordedFacts(trade, trade.due), split };
}

test("unchanged, the facts give the split that was due, with late size and quotes made together", async () => {
  const together = quote("MNO", 400, "5", "5.25", { togetherWith: "JKL" });
  const steps = [...TO_MARKET.toSpliced(-1, 0, together), propose("5.25"), respond("ABC", 900, "5.25")];
  const { trade, facts, split } = await executed(await pit(steps));
  expect(split(facts)).toEqual(expectationOf(trade.due.outcome));
  expect(split(facts).fills).toMatchObject({ "JKL@5.25": 90, "MNO@5.25": 90 });
  const withoutJkl = withoutParty(facts.members, 2);
  expect(split({ ...facts, members: withoutJkl }).fills).toMatchObject({ "ABC@5.25": 300, "MNO@5.25": 180 });
});

test("“I was first”", async () => {
  const { facts, split } = await executed(await proposed());
  const members = withPartyMoved(facts.members, 2, -1);
  expect(split({ ...facts, members }).fills).toMatchObject({ "JKL@5.25": 300, "ABC@5.25": 180 });
});

test("“there was an order in the book”", async () => {
  const { trade, facts, split } = await executed(await proposed());
  const { customers } = withCustomer(trade, facts, "book");
  const sized = customers.with(1, { ...customers[1], size: "300" });
  expect(split({ ...facts, customers: sized }).totals).toMatchObject({
    customer: 500,
    firm: 100,
    dpm: 100,
    crowd: 300,
  });
});

test("“I spoke and was not tapped”", async () => {
  const { trade, facts, split } = await executed(await proposed());
  expect(withMember(trade, facts, "abc").refusal.message).toBe("ABC is already in.");
  expect(withMember(trade, facts, "a b").refusal.message).toMatch(/capital letters or digits/);
  const members = withPartyMoved(withMember(trade, facts, " zed").value.members, 3, -1);
  expect(split({ ...facts, members }).fills).toMatchObject({ "ZED@5.25": 100, "JKL@5.25": 80 });
});

test("a ruling can change what the crowd took from a second customer, and the report shows it", async () => {
  const buys = respond("JKL", 100, "5.25", { side: "buy" });
  const { floor } = await executed(
    await pit([...TO_MARKET, propose("5.25"), buys], { contra: { ...TICKET.contra, kind: "customer" } }),
  );
  await floor.attempt({ type: "openReview", round: 1, question: "other", claim: "PQR bought" }, official("OFA"));
  const adjust = (id, quantity) => {
    const contraFills = [{ id, party: "crowd", quantity, price: "5.25" }];
    const ruling = { type: "ruleOnDispute", dispute: 1, decision: "adjust", reasons: "Heard", fills: AS_DUE };
    return floor.attempt({ ...ruling, contraFills }, official("OFA"));
  };
  expect((await adjust("PQR", 900)).message).toBe("These take 1,060 from the contra order, which was for 1,000.");
  expect(await adjust("PQR", 100)).toBeUndefined();
  const lines = beforeAndAfter(floor.cross, floor.cross.trades[0]).filter(({ isFromContra }) => isFromContra);
  expect(lines.map(({ id, before, after }) => [id, before.quantity, after.quantity])).toEqual([
    ["JKL", 100, 0],
    ["PQR", 0, 100],
  ]);
});

test("a case tells what the broker was warned of", async () => {
  const away = { type: "noteAwayMarket", market: { bid: "4.875", offer: "5" } };
  const { floor, trade } = await executed(await pit([...TO_MARKET, away, propose("5.125")]));
  expect(warningsSeen(floor.record, trade)).toEqual([
    "5 1/8 was through 5 on another exchange.",
    "The circular reads two ways here. The other reading gives customers 200 and the firm 800.",
  ]);
  const plain = await executed(await proposed());
  expect(warningsSeen(plain.floor.record, plain.trade)).toEqual([]);
});
