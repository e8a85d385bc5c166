import { describe, expect, test } from "vitest";
import { readCaseFile, writeCaseFile } from "../record/case-file.ts";
import { entriesToAdd } from "../record/record.ts";
import { summarize } from "../record/summary.ts";
import { AS_DUE, disputed, official, rule } from "../testing/disputed.ts";
import { fillsOf, isLive, tradedFills } from "./state.ts";

const opinion = (isSignificant) => ({ type: "judgeMove", dispute: 1, isSignificant, reasons: "From the tape" });

describe("a dispute", () => {
  test("is opened by someone with a name, with a claim, about a trade", async () => {
    const floor = await disputed();
    const open = { type: "openDispute", round: 1, question: "other", claim: "Why?" };
    expect((await floor.attempt(open, { role: "party", name: " " })).field).toBe("name");
    expect((await floor.attempt({ ...open, claim: " " }, { role: "party", name: "ABC" })).field).toBe("claim");
    expect((await floor.attempt({ ...open, round: 2 }, { role: "party", name: "ABC" })).code).toBe("out-of-turn");
    expect(summarize(floor.record).flags).toEqual(["open-dispute", "traded-otherwise", "differs"]);
  });

  test.each(["JKL", "j.k.l.", "BRK", "FRM"])("cannot be ruled on by %s, who is a party", async (name) => {
    expect((await (await disputed()).attempt(rule("uphold"), official(name))).code).toBe("is-a-party");
  });

  test("is adjusted only by fills that add up, and the original stays", async () => {
    const floor = await disputed();
    expect((await floor.attempt(rule("adjust", AS_DUE.slice(1)), official("OFA"))).message).toBe(
      "These add up to 800, and 1,000 traded.",
    );
    expect(await floor.attempt(rule("adjust", AS_DUE), official("OFA"))).toBeUndefined();
    const [trade] = floor.cross.trades;
    expect([tradedFills(trade), fillsOf(trade)].map((fills) => fills.at(-1).quantity)).toEqual([160, 180]);
    expect(summarize(floor.record).adjusted).toContainEqual({ id: "JKL", was: 160, is: 180 });
    expect(floor.record.entries.at(-1).event.identity).toBe("self-declared");
    expect((await floor.attempt(rule("uphold"), official("OFB"))).message).toBe("Dispute 1 is not open.");
  });

  test("leaves no fills once nullified, and does not reopen the ticket", async () => {
    const floor = await disputed();
    await floor.attempt(rule("nullify"), official("OFA"));
    expect([fillsOf(floor.cross.trades[0]), isLive(floor.cross)]).toEqual([[], false]);
  });

  test("cannot be undone or reported over by the broker", async () => {
    const floor = await disputed();
    const { type, ...report } = floor.record.entries.at(-2).event;
    const again = { type: "reportTrade", price: report.price, fills: AS_DUE, tradedAt: floor.now, reason: "Oops" };
    expect((await floor.attempt({ type: "undo" })).code).toBe("final");
    expect((await floor.attempt(again)).message).toContain("only an official");
  });

  test("about the underlying takes two different officials who agree", async () => {
    const floor = await disputed("move");
    const ruling = () => floor.attempt(rule("nullify"), official("OFA"));
    await floor.attempt(opinion(true), official("OFA"));
    expect((await floor.attempt(opinion(true), official(" ofa"))).code).toBe("same-official");
    await floor.attempt(opinion(false), official("OFB"));
    expect((await ruling()).code).toBe("needs-two-officials");
    await floor.attempt(opinion(true), official("OFC"));
    expect(await ruling()).toBeUndefined();
  });
});

describe("a case file", () => {
  test("holds the whole record", async () => {
    const { record } = await disputed();
    expect(readCaseFile(writeCaseFile(record)).value.entries).toEqual(record.entries);
  });

  test.each([
    ["edited", (entries) => Object.assign(entries[3].event.offer, { size: 501 }), "Event 4 was changed"],
    ["removed", (entries) => entries.splice(3, 1), "Event 4 is missing"],
    ["reordered", (entries) => entries.splice(3, 2, entries[4], entries[3]), "Event 4 is out of order"],
    ["cut from the end", (entries) => entries.pop(), "Event 11 is missing"],
  ])("points out an event that is %s", async (_, change, message) => {
    const file = JSON.parse(writeCaseFile((await disputed()).record));
    change(file.entries);
    expect(readCaseFile(JSON.stringify(file)).refusal.message).toContain(message);
  });

  test("whose history has forked is refused at the event", async () => {
    const [ours, theirs] = [await disputed(), await disputed()];
    await ours.attempt(rule("uphold"), official("OFA"));
    expect(entriesToAdd(theirs.record.entries, ours.record.entries).value).toHaveLength(1);
    await theirs.attempt(rule("nullify"), official("OFB"));
    expect(entriesToAdd(theirs.record.entries, ours.record.entries).refusal.message).toContain("at event 12");
  });
});
