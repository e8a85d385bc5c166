import { describe, expect, test } from "vitest";
import { COURSE } from "../course/course.ts";
import { answering, noting, quoting } from "../play.ts";
import { progressSchema, toStored } from "../progress.ts";
import { largestSaving, rungsIn, work } from "../testing/pit-broker.ts";
import { spoken, wordsOf } from "./calls.ts";
import { captionsAt } from "./captions.ts";
import { debrief } from "./marks/debrief.ts";
import { SLIPS } from "./marks/keying.ts";
import { secondsTaken } from "./marks/timing.ts";
import { bestScore, nextPit } from "./next-pit.ts";
import { SCENARIOS } from "./scenarios.ts";
import { heardRow, isHeard } from "./visits.ts";

const scenario = (id) => SCENARIOS.find((each) => each.id === id);
const run = (id, recipe, level = "entered", seed = 5) =>
  work(scenario(id), level, seed, { price: largestSaving, ...recipe });
const lapsesIn = ({ record }) =>
  record.entries.flatMap(({ event }) => (event.type === "MarketLapsed" ? event.cause : []));

describe("the marks", () => {
  test.each([
    ["quiet", 2],
    ["book", 1],
    ["thin", 0],
    ["selling", 3],
    ["short", 0],
    ["full", 2, 200],
    ["slow", 0],
    ["running", 2],
    ["improver", 2],
    ["news", 2, 100],
    ["small", 1],
    ["solicited", 1],
    ["ahead", 1],
    ["house", 1],
    ["two", 3],
    ["fast", 1],
  ])("%s is won %i allowed prices in from the quote", (id, rungs, claim) => {
    const { score, weakest, prices } = run(id, { price: rungsIn(rungs), claim });
    expect([score, weakest, prices.traded]).toEqual([100, undefined, prices.best.price]);
  });

  test.each([
    ["quiet", { price: rungsIn(1) }, { Price: 50, Size: 100 }, /\$12,500 better for your customer/, "prices"],
    ["selling", { claim: 160 }, { Price: 100, Size: 50 }, /It wanted all it could get, which was 320/, "dpm"],
    ["book", { price: rungsIn(0) }, { Price: 50, Size: 30 }, /firm 120. It asked for at least 200/, "customers"],
    ["book", {}, { Price: 50, Size: 100 }, /was enough, and \$2,500 better for the firm/, "customers"],
    ["full", { price: rungsIn(2) }, { Price: 100, Size: 25 }, /firm 400. It asked for at most 200/, "dpm"],
    ["short", {}, { Price: 0, Size: 25 }, /could not be met at/, "percentages"],
    ["two", {}, { Price: 0 }, /was the middle of the market/, "two-customers"],
    ["quiet", { forAnswers: 0 }, { Procedure: 0 }, /before DPM and MNO had answered/, "pit"],
    [
      "book",
      { forQuotes: 4, forAnswers: 5, price: rungsIn(1) },
      { Procedure: 70, Size: 100 },
      /before JKL had quoted/,
      "late",
    ],
  ])("%s, with %j, scores %j", (id, recipe, scores, remark, lesson) => {
    const result = run(id, recipe);
    expect(result.scores).toMatchObject(scores);
    expect(result.weakest).toMatchObject({ lesson, remarks: expect.arrayContaining([expect.stringMatching(remark)]) });
    expect(result.score).toBeLessThanOrEqual(result.weakest.score + 10);
  });

  test.each([
    ["improver", "improved"],
    ["news", "underlying"],
  ])("%s ends its first market, and par allows for that", (id, cause) => {
    const result = run(id, { forAnswers: 5 });
    expect([lapsesIn(result), result.scores.Time]).toEqual([[cause], 100]);
  });

  test("waiting for a member on the phone misses the deadline, and the running stock costs the price", () => {
    const { scores, marks } = run("running", { forQuotes: 30 });
    expect(scores.Time).toBeLessThan(50);
    expect(marks.at(-1).remarks[0]).toContain("your customer gave you");
    const chased = run("running", { thinks: 25 });
    expect(lapsesIn(chased)).toEqual(["underlying"]);
    expect(chased.marks[1].remarks[0]).toContain("was there at your first request");
  });

  test.each(["full", "short"])("a price that cannot meet the instructions loses its mark: %s", (id) => {
    const { marks, scores } = run(id, {}, "entered", 7);
    expect(scores.Price).toBeLessThanOrEqual(50);
    expect(marks[1].remarks[0]).toMatch(/could not be met at .* was the best price that met them/);
  });

  test.each(["full", "news"])("a firm left with too many points to the lesson on Claim less: %s", (id) => {
    for (const price of [largestSaving, rungsIn(2)]) {
      const { weakest } = run(id, { price });
      expect(JSON.stringify(COURSE.find((lesson) => lesson.id === weakest.lesson))).toContain("Tap Claim less");
    }
  });

  test("every lesson that a debrief can point to is in the course", () => {
    const named = [...SCENARIOS, ...Object.values(SLIPS)].map(({ lesson }) => lesson);
    expect(COURSE.map(({ id }) => id)).toEqual(
      expect.arrayContaining([...named, "pit", "lapses", "late", "customers"]),
    );
  });
});

describe("keying", () => {
  const slipsOf = ({ transcript }) =>
    transcript.flatMap(({ lines }) => lines.flatMap(({ who, slips }) => slips.map((slip) => `${who} ${slip}`)));
  const changing = (isIt, change) => (commands) =>
    commands.flatMap((command) => (isIt(command) ? change(command) : command));
  const quoteOf = (badge) => (command) => command.type === "enterQuote" && command.badge === badge;
  /** Holds one member's quote back until `isTime`. */
  function holding(badge, isTime) {
    let held = [];
    return (commands, cross) => {
      held.push(...commands.filter(quoteOf(badge)));
      const others = commands.filter((command) => !quoteOf(badge)(command));
      if (!isTime(cross, commands)) return others;
      const released = held;
      held = [];
      return [...others, ...released];
    };
  }

  test("nothing that the crowd says enters itself", () => {
    const { record, pit } = run("book", {}, "heard");
    const entered = record.entries.filter(({ actor }) => actor.role !== "broker").map(({ event }) => event.type);
    expect(new Set(entered)).toEqual(new Set(["TicketStaged", "TicketAmended", "UnderlyingNoted"]));
    expect(pit.calls.map(({ kind }) => kind).join(" ")).toBe("book quote quote quote answer answer answer");
  });

  test.each([
    ["JKL missing", changing(quoteOf("JKL"), () => [])],
    [
      "Book missing",
      changing(
        ({ type }) => type === "noteCustomerOrder",
        () => [],
      ),
    ],
    ["JKL size", changing(quoteOf("JKL"), ({ bid, offer }) => quoting("JKL", 10, bid.price, offer.price))],
    ["JKL price", changing(quoteOf("JKL"), ({ offer }) => quoting("JKL", offer.size, "3", offer.price))],
    ["JKL late", holding("JKL", ({ phase }) => phase === "in-effect")],
    ["DPM order", holding("DPM", (_, commands) => commands.some(quoteOf("JKL")))],
    ["JKL together", changing(quoteOf("JKL"), (command) => ({ ...command, togetherWith: "DPM" }))],
    [
      "ZED invented",
      changing(
        ({ type, badge }) => type === "enterResponse" && badge === "ABC",
        (command) => [command, answering("ZED", "sell", 10, command.price)],
      ),
    ],
  ])("one slip is named once, and costs no other mark: %s", (slip, keys) => {
    const result = run("book", { price: rungsIn(1), keys }, "heard");
    expect(slipsOf(result)).toEqual([slip]);
    expect(result.scores).toEqual({
      Procedure: 100,
      Keying: 100 - SLIPS[slip.split(" ")[1]].points,
      Price: 100,
      Size: 100,
      Time: 100,
    });
  });

  test.each([1, 2, 3, 4, 5, 6])("a loud pit talks at once, corrects itself and comes late: seed %i", (seed) => {
    const careful = run("ahead", { thinks: 2 }, "loud", seed);
    const quotes = careful.pit.calls.filter(({ kind }) => kind === "quote");
    expect(quotes.filter(({ corrects }) => corrects)).toHaveLength(1);
    expect(new Set(quotes.map(({ at }) => at)).size).toBe(quotes.length - 1);
    expect(quotes.at(-1)).toMatchObject({ who: "GHI", isAfterMarket: true });
    expect(careful.score).toBe(100);

    const apart = (commands) => commands.map(({ togetherWith, ...command }) => command);
    expect(slipsOf(run("ahead", { keys: apart }, "loud", seed)).join()).toContain("together");
    const deaf = (commands, { round }) =>
      commands.filter((command) => !round?.quotes.some(({ badge }) => quoteOf(badge)(command)));
    const { who, corrects } = quotes.find((call) => call.corrects);
    expect(slipsOf(run("ahead", { keys: deaf }, "loud", seed))).toContain(`${who} ${corrects}`);
  });

  test("a crowd that was heard but not keyed was shut out, and the firm's real fill is told", () => {
    const keys = (commands) => commands.filter(quoteOf("DPM"));
    const { scores, marks } = run("book", { price: rungsIn(1), keys }, "heard", 3);
    expect(scores).toMatchObject({ Procedure: 0, Size: 40 });
    expect(marks[0].remarks).toEqual([expect.stringMatching(/^You shut .*ABC.* out of the trade/)]);
    expect(marks[3].remarks[0]).toBe("As you traded it, the firm took 1,000, and 600 of those were due to others.");
    const atQuote = run("book", { price: rungsIn(0), keys }, "heard", 3);
    expect(atQuote.marks[0].remarks[0]).toContain("You shut the book");
  });

  test("one answer that was not keyed shuts that member out", () => {
    const keys = changing(
      ({ type, badge }) => type === "enterResponse" && badge === "ABC",
      () => [],
    );
    const result = run("book", { price: rungsIn(1), keys }, "heard");
    expect([slipsOf(result), result.scores.Procedure]).toEqual([["ABC missing"], 50]);
  });

  test("trading on after a better price was called is a serious fault", () => {
    const keys = (commands, { phase }) => commands.filter(({ type }) => phase === "requested" || type !== "enterQuote");
    const { scores, weakest } = run("improver", { keys, forAnswers: 8 }, "heard");
    expect(scores.Procedure).toBe(0);
    expect(weakest).toMatchObject({ lesson: "lapses", remarks: [expect.stringContaining("STU had bettered")] });
  });

  test("a move of the stock that nobody saw is a fault, unless it is undone", () => {
    const inventing = (extra) => changing(quoteOf("ABC"), (command) => [command, noting("80.15"), ...extra]);
    expect(run("quiet", { keys: inventing([]) }, "heard").scores.Procedure).toBe(70);
    expect(run("quiet", { keys: inventing([{ type: "undo" }]) }, "heard").scores.Procedure).toBe(100);
  });
});

test("calls are captioned and spoken the floor's way", () => {
  const quote = { kind: "quote", who: "ABC", market: { bid: "5", offer: "5.375" }, size: 1000 };
  expect(wordsOf(quote)).toBe("5 at 5 3/8, 1,000 up!");
  expect(spoken(quote)).toBe("A B C: 5 at 5 and three eighths, 1,000 up!");
  expect(spoken({ kind: "answer", who: "DPM", side: "buy", price: "4.125", size: 500 })).toBe(
    "D P M: Pay 4 and an eighth for 500!",
  );
});

test("the next pit is the next not cleared, and then the next level's. A result with no level is the first's", () => {
  const results = SCENARIOS.map(({ id }) => ({ scenario: id, score: id === "book" ? 89 : 90 }));
  expect(nextPit([], "heard", "quiet")).toMatchObject({ scenario: { id: "book" }, level: "heard" });
  expect(nextPit(results, "entered", "two")).toMatchObject({ scenario: { id: "book" }, level: "entered" });
  expect(nextPit(results, "entered", "book")).toMatchObject({ scenario: { id: "quiet" }, level: "heard" });
  expect([bestScore(results, "book", "entered"), bestScore(results, "book", "loud")]).toEqual([89, undefined]);
});

describe("captions", () => {
  function worked(level) {
    const { pit, record } = run("book", { price: rungsIn(1) }, level);
    return { pit, record, round: record.cross.trades[0].round, end: pit.calls.at(-1).at };
  }

  test("a loud pit's dim and then go after 12 seconds, but not the book's, and none fade by ear", () => {
    const { pit, round, end } = worked("loud");
    const lastAfter = (wait) => captionsAt(pit, round, end + wait).captions.at(-1)?.isFading;
    expect([8999, 11_999, 12_000].map(lastAfter)).toEqual([false, true, undefined]);
    expect(wordsOf(captionsAt(pit, round, end + 60_000).book)).toContain("Sell 400");
    const heard = worked("heard");
    expect(captionsAt(heard.pit, heard.round, heard.end + 60_000).captions).toHaveLength(6);
  });

  test("a member repeats their last call, which is captioned afresh and costs three seconds", () => {
    const { pit, record, round, end } = worked("loud");
    const before = secondsTaken(pit, record, end);
    pit.repeat(round, "ABC", end + 60_000);
    expect(captionsAt(pit, round, end + 61_000).captions).toMatchObject([
      { isRepeat: true, calls: [{ who: "ABC", kind: "answer" }] },
    ]);
    expect(secondsTaken(pit, record, end)).toBe(before + 3);
    expect(debrief(pit, record).marks.at(-1).remarks[1]).toContain("includes 3 for asking");
  });

  test("a corrected quote is repeated whole", () => {
    const { pit, round, end } = worked("loud");
    pit.calls = pit.calls.filter(({ kind }) => kind === "quote");
    const { who, size } = pit.calls.find(({ corrects }) => corrects);
    expect(wordsOf(pit.repeat(round, who, end))).toMatch(new RegExp(`^\\d.* at .*, ${size} up!$`));
  });
});

test("a crowd is heard once it was asked for a market or scored at any level, and another seed's is not", () => {
  const asked = [progressSchema.parse(toStored(heardRow("thin", 11, 0)))];
  const scored = [{ kind: "pit", id: "pit/thin/11/loud" }];
  expect([[], asked, scored].map((progress) => isHeard(progress, "thin", 11))).toEqual([false, true, true]);
  expect([isHeard(asked, "thin", 1), isHeard(scored, "thin", 1), isHeard(asked, "full", 11)]).not.toContain(true);
});
