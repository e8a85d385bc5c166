import { describe, expect, test } from "vitest";
import { listedCalendar, parseLegs } from "../../notation/parse-order.ts";
import { standingPrice, standingRuling } from "../model/standing.ts";
import { fillsOf, priceOfTrade, tradedFills } from "../model/state.ts";
import { flagsOf } from "../record/flags.ts";
import { history } from "../record/narrate.ts";
import { legPricesOf } from "../record/trade-lines.ts";
import { AS_DUE, disputed, fills, official, proposed, report, rule } from "../testing/disputed.ts";
import { pit, propose, quote, TO_MARKET } from "../testing/pit.ts";

const OFA = official("OFA");
const party = (name) => ({ role: "party", name });
const claim = { type: "openDispute", round: 1, question: "allocation", claim: "I spoke and was not tapped" };
const review = { ...claim, type: "openReview" };
const reverse = (dispute = 1) => ({ type: "reverseRuling", dispute, reasons: "The tape shows otherwise" });
const at = (price, all = AS_DUE) => ({
  ...rule(
    "adjust",
    all.map((fill) => ({ ...fill, price })),
  ),
  price,
});
const trade = (floor) => floor.cross.trades[0];
const formats = (floor, last) => floor.record.entries.slice(-last).map(({ format }) => format);

test("a member whom the record does not name can dispute, be given contracts, and not rule", async () => {
  const floor = await proposed(report(AS_DUE));
  expect(await floor.attempt(claim, party("ZZZ"))).toBeUndefined();
  expect((await floor.attempt(rule("uphold"), official("zzz"))).code).toBe("is-a-party");
  const given = AS_DUE.map((fill) => (fill.id === "JKL" ? { ...fill, id: "ZZZ" } : fill));
  expect(await floor.attempt(rule("adjust", given), OFA)).toBeUndefined();
  expect(fillsOf(trade(floor)).at(-1)).toMatchObject({ id: "ZZZ", quantity: 180 });
});

test("an official opens a review on their own motion and rules on it, in the first format", async () => {
  const floor = await proposed(report(AS_DUE));
  expect((await floor.attempt(review, official("ABC"))).code).toBe("is-a-party");
  expect((await floor.attempt(review, party("OFA"))).field).toBe("name");
  await floor.attempt(review, OFA);
  expect(await floor.attempt(rule("nullify"), OFA)).toBeUndefined();
  await floor.attempt(claim, official("JKL"));
  expect(floor.cross.disputes).toMatchObject([
    { by: "OFA", isOwnMotion: true },
    { by: "JKL", isOwnMotion: false },
  ]);
  expect(formats(floor, 3)).toEqual([1, 1, 1]);
});

test("statements are added while a dispute is open", async () => {
  const floor = await disputed();
  const say = { type: "addStatement", dispute: 1, text: "JKL spoke last" };
  expect((await floor.attempt({ ...say, text: " " }, party("BRK"))).field).toBe("text");
  await floor.attempt(say, party("BRK"));
  await floor.attempt({ ...say, party: "ABC" }, party("OFA"));
  await floor.attempt(rule("uphold"), OFA);
  expect((await floor.attempt(say, party("BRK"))).message).toBe("Dispute 1 is not open.");
  expect(floor.cross.disputes[0].statements.map(({ by }) => by)).toEqual(["BRK", "ABC"]);
});

describe("an adjustment of the price", () => {
  test("stands beside the price that traded", async () => {
    const floor = await disputed();
    expect(await floor.attempt(at("5.125"), OFA)).toBeUndefined();
    expect([priceOfTrade(trade(floor)), standingPrice(trade(floor))]).toEqual(["5.25", "5.125"]);
    expect(history(floor.record.entries).at(-1).text).toBe("Dispute 1: the trade is adjusted, at 5 1/8");
  });

  test("to the same price is stored in the first format", async () => {
    const floor = await disputed();
    await floor.attempt(at("5.25"), OFA);
    expect(formats(floor, 1)).toEqual([1]);
  });

  test("cannot pass the order's limit, be nothing, or have no fill", async () => {
    const floor = await pit([...TO_MARKET, propose("5.25"), report(AS_DUE)], { limit: "5.25" });
    await floor.attempt(review, OFA);
    expect((await floor.attempt(at("5.375"), OFA)).code).toBe("through-limit");
    expect((await floor.attempt(at("0"), OFA)).message).toBe("A price must be above zero.");
    expect((await floor.attempt({ ...at("5.25"), price: "5" }, OFA)).message).toBe("None of these fills is at 5.");
  });

  test("prices a package's legs again, inside the markets that it traded in", async () => {
    const legs = parseLegs("XYZ SEP 80/85 CS", listedCalendar("2026-12-21")).value;
    const leg = (index, bid, offer) => ({ type: "noteLegMarket", leg: index, market: { bid, offer } });
    const steps = [{ type: "requestMarket" }, quote("ABC", 500, "1.75", "2.25"), { type: "establishMarket" }];
    const floor = await pit([...steps, leg(0, "5", "5.25"), leg(1, "3", "3.25"), propose("2")], { legs });
    await floor.run(floor.execute());
    await floor.attempt(review, OFA);
    const all = tradedFills(trade(floor)).map(({ step, ...fill }) => fill);
    expect((await floor.attempt(at("1", all), OFA)).code).toBe("no-leg-prices");
    expect(await floor.attempt(at("1.875", all), OFA)).toBeUndefined();
    expect([legPricesOf(trade(floor), "2"), legPricesOf(trade(floor), "1.875")]).toEqual([
      ["5.125", "3.125"],
      ["5", "3.125"],
    ]);
  });
});

describe("a reversal", () => {
  test("puts back how the trade stood, last ruling first, and opens the dispute again", async () => {
    const floor = await disputed();
    await floor.attempt(at("5.125"), OFA);
    await floor.attempt(claim, party("ABC"));
    await floor.attempt({ ...rule("nullify"), dispute: 2 }, OFA);
    expect((await floor.attempt(reverse(1), OFA)).message).toMatch(/later ruling/);
    expect((await floor.attempt(reverse(2), official("JKL"))).code).toBe("is-a-party");

    await floor.attempt(reverse(2), official("OFB"));
    expect(standingPrice(trade(floor))).toBe("5.125");
    expect(fillsOf(trade(floor))).toEqual(fills(200, 160, 160, 300, 180, "5.125"));
    expect((await floor.attempt(reverse(2), OFA)).message).toBe("Dispute 2 has no ruling to reverse.");

    await floor.attempt(reverse(1), OFA);
    expect([standingPrice(trade(floor)), standingRuling(floor.cross, trade(floor))]).toEqual(["5.25", undefined]);
    expect(fillsOf(trade(floor))).toEqual(fills(200, 200, 140, 300, 160));
    expect(flagsOf(floor.cross)).toEqual(["open-dispute", "traded-otherwise", "differs"]);
    expect(floor.cross.disputes[1].reversed).toMatchObject([{ official: "OFB", ruling: { decision: "nullify" } }]);
    expect(await floor.attempt(rule("uphold"), OFA)).toBeUndefined();
  });

  test("never overfills the order", async () => {
    const floor = await proposed(report(AS_DUE), { type: "voidTrade", reason: "Wrong ticket" });
    await floor.run(...TO_MARKET.filter(({ type }) => type !== "noteUnderlying"), propose("5.25"), report(AS_DUE));
    await floor.attempt({ ...review, round: 2 }, OFA);
    await floor.attempt(rule("nullify"), OFA);
    await floor.attempt(review, OFA);
    expect(await floor.attempt({ ...rule("adjust", AS_DUE), dispute: 2 }, OFA)).toBeUndefined();
    expect((await floor.attempt(reverse(1), OFA)).message).toMatch(/overfill/);
  });
});
