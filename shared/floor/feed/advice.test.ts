import { describe, expect, test } from "vitest";
import { nextStep } from "../../cross/entry/next-step.ts";
import { tablet } from "../../cross/entry/testing/tablet.ts";
import { viewOf } from "../../cross/entry/view.ts";
import { SAMPLE_CLASS } from "../../cross/model/option-class.ts";
import { flagsOf } from "../../cross/record/flags.ts";
import { applyCommand } from "../../cross/store/apply.ts";
import { BROKER, customer, pit, propose, quote, TICKET, TO_MARKET } from "../../cross/testing/pit.ts";
import { listedCalendar, parseLegs } from "../../notation/parse-order.ts";
import { findingsIn } from "../../review/findings/findings.ts";
import { warningsSeen } from "../../review/warnings.ts";
import { adviceOnBook } from "./advice.ts";
import { withQuotes, withSampledQuotes } from "./sampling.ts";

const [REQUEST, ESTABLISH] = [{ type: "requestMarket" }, { type: "establishMarket" }];
const fed = (more) => [{ symbol: TICKET.legs[0].symbol, bid: "5", offer: "5.25", ...more }];

/** A cross that takes commands and the feed's quotes, five seconds apart unless `atOnce`. */
async function floor(commands, ticket) {
  const self = await pit([], ticket);
  const take = (record) => Object.assign(self, { record, cross: record.cross });
  const facts = () => ({ now: self.now, actor: BROKER, optionClass: SAMPLE_CLASS, identity: "floor", onDevices: [] });
  self.atOnce = (command) => take(applyCommand(self.record, command, facts()).value);
  self.send = (...all) => {
    for (const command of all) {
      self.now += 5000;
      self.atOnce(command);
    }
  };
  self.feed = (quotes) => {
    self.now += 5000;
    take(withQuotes(self.record, quotes, self.now));
  };
  self.view = () => viewOf(self.cross, [SAMPLE_CLASS]);
  self.advice = () => adviceOnBook(self.view()).map(({ text, cure }) => [text, cure?.label]);
  self.findings = () => findingsIn(self.record, self.cross.trades[0]);
  self.send(...commands);
  return self;
}

describe("customers whom only the feed shows", () => {
  const crossAt = (price, ...noted) => floor([REQUEST, quote("ABC", 900), ...noted, ESTABLISH, propose(price)]);

  test("are warned of before Execute, and found in review", async () => {
    const cross = await crossAt("5.25");
    cross.feed(fed({ customerOfferSize: 200 }));
    expect(cross.advice()).toEqual([[expect.stringContaining("offering 200 at 5 1/4 in the book"), "Note them"]]);
    expect(nextStep(cross.view(), []).caution).toBe("Skips a customer");
    cross.send(cross.execute());
    expect(warningsSeen(cross.record, cross.cross.trades[0])).toEqual([
      "The feed showed customers offering 200 at 5 1/4 in the book, not noted.",
    ]);
    expect(cross.findings()).toMatchObject([{ kind: "skipped-book", detail: expect.stringMatching(/priority\.$/) }]);
    expect(flagsOf(cross.cross)).toEqual(["skipped-customer"]);
  });

  test("are not said to have been warned of, if Execute itself brought them in", async () => {
    const cross = await crossAt("5.25");
    cross.feed(fed({ customerOfferSize: 200 }));
    cross.atOnce(cross.execute());
    expect(warningsSeen(cross.record, cross.cross.trades[0])).toEqual([]);
    expect(cross.findings()[0].detail).toContain("the broker had no warning");
  });

  test.each([
    ["at a better price", "5.25", { offer: "5.125", customerOfferSize: 50 }, [], true],
    ["on the order's side at the price", "5.125", { bid: "5.125", customerBidSize: 50 }, [], true],
    ["noted in part", "5.25", { customerOfferSize: 500 }, [customer(200, "5.25")], true],
    ["noted in two orders", "5.25", { customerOfferSize: 300 }, [customer(200, "5.25"), customer(100, "5.25")], false],
    ["at a worse price", "5.25", { offer: "5.375", customerOfferSize: 50 }, [], false],
    ["on the order's side below the price", "5.25", { customerBidSize: 50 }, [], false],
  ])("%s", async (_, price, figures, noted, isSkipped) => {
    const cross = await crossAt(price, ...noted);
    cross.feed(fed(figures));
    expect(cross.advice()).toHaveLength(isSkipped ? 1 : 0);
    cross.send(cross.execute());
    expect(flagsOf(cross.cross).includes("skipped-customer")).toBe(isSkipped);
  });
});

describe("a book order that the feed has shown", () => {
  const GONE = [["BOOK sells 200 at 5 1/4. The feed no longer shows this.", "Remove it"]];
  test.each([
    ["is withdrawn", fed(), GONE],
    ["is withdrawn, and the offer rises", fed({ offer: "5.375", customerOfferSize: 10 }), GONE],
    ["grows", fed({ customerOfferSize: 500 }), [["BOOK sells 200 at 5 1/4. The feed now shows 500.", "Update to 500"]]],
    ["may still be there behind a better offer", fed({ offer: "5.125" }), []],
    ["may still be there when the feed is silent", [], []],
  ])("%s", async (_, quotes, advice) => {
    const cross = await floor([REQUEST, customer(200, "5.25")]);
    cross.feed(fed({ customerOfferSize: 200 }));
    cross.feed(quotes);
    expect(cross.advice()).toEqual(advice);
  });

  test("is not doubted by a feed that has shown no customer there", async () => {
    const cross = await floor([REQUEST, customer(200, "5.25")]);
    cross.feed(fed());
    expect(cross.advice()).toEqual([]);
  });

  test("may be cut to the feed's size after the proposal, and no further, without a correction", async () => {
    const cross = await floor([...TO_MARKET, propose("5.25")]);
    cross.feed(fed({ customerOfferSize: 50 }));
    cross.send(customer(50, "5.25", { id: "BOOK" }));
    expect(cross.cross.corrections).toEqual([]);
    cross.send(customer(40, "5.25", { id: "BOOK" }));
    expect(cross.cross.corrections).toMatchObject([{ kind: "customer-cut" }]);
  });

  test("is not removed by a tap that lands after the feed shows it again", async () => {
    const screen = await tablet(TO_MARKET);
    const feed = (quotes) => screen.queue.receive(withQuotes(screen.queue.record, quotes, screen.clock.now));
    const remove = { place: "fed-removal", id: "BOOK" };
    feed(fed({ customerOfferSize: 200 }));
    screen.hurry(remove);
    expect(screen.messages).toEqual(["BOOK stays, since the feed has changed again."]);
    feed(fed());
    screen.hurry(remove);
    expect(screen.session.screen.view.open.customers).toEqual([]);
  });
});

test("in a market that lasts an hour, news of the book is taken within 8 seconds, and a mere tick is not", async () => {
  const { record, now } = await pit(TO_MARKET, {}, { marketLifeSeconds: 3600 });
  const quoted = withQuotes(record, fed(), now);
  expect(withSampledQuotes(quoted, fed({ bid: "4.875" }), now + 8000)).toBe(quoted);
  const booked = fed({ customerOfferSize: 200 });
  expect(withSampledQuotes(quoted, booked, now + 8000).cross.fed.quotes).toEqual(booked);
});

test.each([
  ["buy", "2.125"],
  ["sell", "1.875"],
])("a package to %s opens at the nearest price with priority", async (side, price) => {
  const legs = parseLegs("XYZ SEP 80/85 CS", listedCalendar("2026-12-21")).value;
  const cross = await floor([REQUEST, quote("ABC", 900, "1.75", "2.25"), ESTABLISH], { legs, side });
  expect(cross.view().priced.price).toBe(side === "buy" ? "2.25" : "1.75");
  const book = { customerBidSize: 10, customerOfferSize: 10 };
  cross.feed([...fed(book), ...fed({ ...book, symbol: legs[1].symbol, bid: "3", offer: "3.25" })]);
  expect(cross.view().priced).toMatchObject({ price, legs: { value: { nets: [{ priority: true }] } } });
});
