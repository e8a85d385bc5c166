import { describe, expect, test } from "vitest";
import { ladderPrices, ladderRange } from "../pricing/ladder.ts";
import { propose, quote, respond, TO_MARKET } from "../testing/pit.ts";
import { tablet } from "./testing/tablet.ts";

const REQUESTED = [{ type: "requestMarket" }];
const QUOTED = [...REQUESTED, quote("DPM", 500)];
const PROPOSED = [...TO_MARKET, propose("5.25")];
const MEMBER = { role: "crowd", name: "ABC" };

const ordersOn = ({ session }) => session.screen.view.cross.round.customers.map(({ id, size }) => `${id} ${size}`);

test("the circular's crowd, tapped before anything is stored, gives the circular's split", async () => {
  const broker = await tablet(REQUESTED);
  broker.hurry("5", "Next", "1/4", "DPM", "In the book", "200", "ABC", "JKL");
  expect([broker.totals, broker.events.length]).toEqual([[200, 160, 160, 480], 2]);
  await broker.storeAll();
  expect(broker.events.slice(2).map(({ badge, id }) => badge ?? id)).toEqual(["DPM", "BOOK", "ABC", "JKL"]);
  expect([broker.totals, broker.messages]).toEqual([[200, 160, 160, 480], []]);
});

describe("a public customer's order", () => {
  test("with no size waits, while the badge tapped after it keeps its turn", async () => {
    const broker = await tablet(QUOTED);
    await broker.stroll("In the book", "ABC", "JKL", "Large");
    expect(broker.queue.cross.phase).toBe("requested");
    expect(broker.messages).toEqual(["This customer's order has no size yet. Enter it, or cancel."]);
    await broker.stroll("200", "Large");
    expect([broker.queue.cross.phase, broker.totals]).toEqual(["in-effect", [200, 160, 160, 480]]);
  });

  test("that was refused waits too, with what was keyed", async () => {
    const broker = await tablet(QUOTED);
    await broker.stroll("In the crowd", ".", "5", "ABC", "In the crowd");
    expect(broker.session.screen.state.typed).toEqual({ size: ".5" });
    await broker.stroll("Cancel", "Large");
    expect(broker.queue.cross.phase).toBe("in-effect");
  });

  test("outlasts a lapse that comes while it is being keyed", async () => {
    const broker = await tablet(TO_MARKET);
    await broker.stroll("In the book", "7", "5");
    await broker.other(quote("ABC", 300, "5", "5.125"), MEMBER);
    await broker.stroll("Large", "In the book", "Set");
    expect(ordersOn(broker)).toEqual(["BOOK 200", "BOOK-2 75"]);
  });

  test("is a second order when the same two places are tapped again, and one order after a double tap", async () => {
    const broker = await tablet(QUOTED);
    broker.hurry("In the book", "200", "In the book", "In the book", "200", "200");
    await broker.storeAll();
    expect(ordersOn(broker)).toEqual(["BOOK 200", "BOOK-2 200"]);
    expect(broker.events.filter(({ type }) => type === "CustomerOrderNoted")).toHaveLength(2);
  });
});

describe("what is keyed", () => {
  test("for the first quote stays when a member quotes first from their own device", async () => {
    const broker = await tablet(REQUESTED);
    broker.hurry("5", "Next");
    await broker.other(quote("ABC", 300, "4.875", "5.375"), MEMBER);
    await broker.stroll("1/4", "Large");
    expect(broker.messages).toEqual(["Nobody is on this quote yet. Tap who made it, or discard it."]);
    await broker.stroll("DPM");
    expect(broker.events.at(-1)).toMatchObject({ badge: "DPM", bid: { price: "5" }, offer: { price: "5.25" } });
  });

  test("is named if the market ends before it is set", async () => {
    const broker = await tablet(PROPOSED);
    broker.hurry("JKL", "7");
    await broker.other(respond("ABC", 100, "5.125"), MEMBER);
    expect(broker.messages).toEqual(["What you keyed for JKL was not set."]);
  });

  test("and dropped is still named after the taps that were already on their way", async () => {
    const broker = await tablet(QUOTED);
    broker.hurry("ABC", ".", "5", "JKL", "MNO", "PQR");
    expect(broker.messages).toEqual([expect.stringMatching(/^ABC was not changed/)]);
    await broker.stroll("100");
    expect(broker.messages).toEqual([]);
  });

  test("with nothing to take it says so", async () => {
    const broker = await tablet(PROPOSED);
    broker.hurry("200");
    expect(broker.messages).toEqual([expect.stringMatching(/^The keypad has nothing to change/)]);
  });
});

describe("the large button", () => {
  test("takes one of a double tap, and says that it left the other", async () => {
    const broker = await tablet(TO_MARKET);
    broker.hurry("Large", "Large");
    await broker.storeAll();
    expect(broker.queue.cross.phase).toBe("proposed");
    expect(broker.messages).toEqual([expect.stringMatching(/^Too quick.*Execute 1,000 at 5 1\/4/)]);
  });

  test("proposes a price that was picked a moment ago", async () => {
    const broker = await tablet(TO_MARKET);
    broker.hurry({ place: "rung", price: "5.125" }, "Large");
    expect(broker.queue.cross.round.proposal).toBe("5.125");
  });

  test("does not ask again for a broker who is still tapping Execute", async () => {
    const broker = await tablet([...PROPOSED, respond("ABC", 50, "5.25")]);
    broker.clock.now += 60_000;
    broker.hurry("Large");
    expect(broker.messages).toEqual(["That tap came after the lapse, so it was not recorded."]);
    await broker.other({ type: "checkClock" });
    for (const gap of [1000, 300, 300, 300, 300]) {
      broker.wait(gap);
      broker.hurry("Large");
    }
    expect([broker.queue.cross.phase, broker.queue.cross.round.responses.length]).toEqual(["lapsed", 1]);
    expect(broker.messages).toEqual([expect.stringMatching(/^The market lapsed before that tap/)]);
    await broker.stroll("Large");
    expect(broker.queue.cross.phase).toBe("requested");
  });

  test("judges a tap by when the finger came down", async () => {
    const broker = await tablet(TO_MARKET);
    const pressedAt = broker.clock.tick;
    await broker.stroll("Large");
    broker.wait(5000);
    broker.session.tap({ place: "primary" }, pressedAt);
    expect(broker.sent).toEqual([]);
  });

  test("does not execute a split that someone else has just changed", async () => {
    const broker = await tablet(PROPOSED);
    await broker.other(respond("ABC", 50, "5.25"), MEMBER);
    broker.hurry("Large");
    expect(broker.sent).toEqual([]);
    await broker.stroll("Large");
    expect(broker.queue.cross.phase).toBe("executed");
  });
});

test("a size still being keyed is never executed unseen", async () => {
  const broker = await tablet(PROPOSED);
  await broker.stroll("ABC", "1", "0", "Large");
  expect(broker.messages).toEqual([expect.stringContaining("The split changed")]);
  expect([broker.queue.cross.phase, broker.totals]).toEqual(["proposed", [200, 245, 245, 310]]);
});

test("a tap on a wide ladder leaves its prices where they are, and a keyed price brings its own", async () => {
  const broker = await tablet([...REQUESTED, quote("DPM", 500, "5", "60")]);
  const prices = () => {
    const { view, state } = broker.session.screen;
    return ladderPrices(ladderRange(view.cross, view.priced.round, view.priced.market, state.ladderCentre));
  };
  const before = prices();
  broker.hurry({ place: "rung", price: before.at(-2) });
  expect([prices(), broker.session.screen.view.priced.price]).toEqual([before, "45"]);
  broker.hurry({ place: "subject", subject: { kind: "price" } }, "2", "0", "Set");
  expect(prices()).toEqual(expect.arrayContaining(["19.875", "20", "20.125"]));
});

test("a badge that was tapped before any price is not passed over in silence", async () => {
  const broker = await tablet([{ type: "requestMarket" }]);
  broker.hurry("DPM", "ABC", "5", "Next", "1/4", "JKL");
  expect(broker.messages).toEqual([expect.stringContaining("DPM has no quote")]);
});

test("a record that goes back says how much it has lost", async () => {
  const broker = await tablet([{ type: "requestMarket" }]);
  const before = broker.queue.record;
  await broker.stroll("5", "Next", "1/4", "DPM", "ABC");
  broker.queue.receive(before);
  expect(broker.messages).toEqual([expect.stringContaining("no longer has the last 2 entries")]);
});

test("two who spoke together share a place when the first's badge is tapped before the market is keyed", async () => {
  const broker = await tablet(REQUESTED);
  await broker.stroll({ place: "together" }, "DPM", "5", "Next", "1/4", "ABC", { place: "together" }, "JKL");
  const [dpm, abc, jkl] = broker.queue.cross.round.quotes.map(({ place }) => place);
  expect(abc).toBe(dpm);
  expect(jkl).toBeGreaterThan(dpm);
});
