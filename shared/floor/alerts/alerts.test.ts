import { expect, test } from "vitest";
import { summarize } from "../../cross/record/summary.ts";
import { AS_DUE, disputed, fills, official, proposed, report, rule } from "../../cross/testing/disputed.ts";
import { restaged } from "../../cross/testing/order-kinds.ts";
import { BROKER, OPENING, pit, propose, quote, respond, TO_MARKET, underlying } from "../../cross/testing/pit.ts";
import { handIn } from "../handover.ts";
import { requestFor } from "../request.ts";
import { crowdAlerts } from "./crowd-alerts.ts";
import { dismissed, mostUrgent, newInbox, shownAlerts } from "./inbox.ts";
import { officialAlerts } from "./official-alerts.ts";

const OFA = official("OFA");
const REVIEW = { type: "openReview", round: 1, question: "allocation", claim: "A look" };
const REVERSE = { type: "reverseRuling", dispute: 1, reasons: "The tape says otherwise" };
const said = (alerts) => alerts.map(({ kind, title }) => `${kind}: ${title}`);

/** A member's phone. Each look passes through JSON, as over the socket and across a reload. */
function phone(badge, since = OPENING) {
  const self = {
    inbox: newInbox(since),
    look({ record, now }) {
      const [inbox, requests] = JSON.parse(JSON.stringify([self.inbox, [requestFor(record, badge) ?? []].flat()]));
      const update = crowdAlerts(inbox, requests, badge, now);
      self.inbox = update.inbox;
      return said(update.fresh);
    },
  };
  return self;
}

test("a request, a proposal and a fill each sound once, and a call goes when it is answered", async () => {
  const [floor, abc] = [await pit(), phone("ABC")];
  const after = async (...commands) => {
    await floor.run(...commands);
    return abc.look(floor);
  };
  expect(await after({ type: "requestMarket" })).toEqual(["request: Market wanted for 1,000"]);
  expect(await after(quote("DPM", 500))).toEqual([]);
  expect(abc.inbox.unread).toHaveLength(1);
  expect([await after(...TO_MARKET.slice(3)), abc.inbox.unread]).toEqual([[], []]);
  expect(await after(propose("5.25"))).toEqual(["proposal: Proposed: buy 1,000 at 5 1/4"]);
  expect([await after(respond("ABC", 300, "5.25")), abc.inbox.unread]).toEqual([[], []]);
  expect(await after(floor.execute())).toEqual(["fill: Sold 300 at 5 1/4"]);
  expect([await after(), said(abc.inbox.unread)]).toEqual([[], ["fill: Sold 300 at 5 1/4"]]);
});

test("a member who was in hears that they got nothing, or that the request was withdrawn", async () => {
  const floor = await pit([...TO_MARKET.slice(0, 2), quote("DPM", 500), quote("ABC", 5000), quote("JKL", 300)]);
  const phones = ["JKL", "MNO"].map((badge) => phone(badge));
  const look = () => phones.map((each) => each.look(floor));
  await floor.run({ type: "establishMarket" }, propose("5.25"));
  look();
  await floor.run(floor.execute());
  expect([look(), look()]).toEqual([
    [["no-fill: Traded, with none left for you"], []],
    [[], []],
  ]);

  const [other, abc, mno] = [await pit(TO_MARKET), phone("ABC"), phone("MNO")];
  for (const each of [abc, mno]) each.look(other);
  await other.run({ type: "cancelTicket" });
  expect([abc.look(other), abc.look(other), mno.look(other)]).toEqual([["no-fill: Request withdrawn"], [], []]);
});

test("a lapse withdraws the call, and asking again is a new one", async () => {
  const [floor, mno] = [await pit(TO_MARKET), phone("MNO")];
  expect(mno.look(floor)).toHaveLength(1);
  await floor.run(underlying("90"));
  expect([mno.look(floor), mno.inbox.unread]).toEqual([[], []]);
  await floor.run({ type: "requestMarket" });
  expect(mno.look(floor)).toEqual(["request: Market wanted for 1,000"]);
});

test("what came before a device's first connection is not news, but a later ruling on it is", async () => {
  const floor = await disputed();
  floor.now += 1000;
  const [abc, late] = [phone("ABC", floor.now), phone("ABC", floor.now)];
  expect(abc.look(floor)).toEqual([]);
  await floor.attempt({ type: "addStatement", dispute: 1, text: "So it was" }, { role: "party", name: "DPM" });
  expect([abc.look(floor), phone("ABC", floor.now).look(floor)]).toEqual([[], []]);
  await floor.attempt(rule("adjust", AS_DUE), OFA);
  expect([abc.look(floor), late.look(floor)]).toEqual(Array(2).fill(["ruling: Ruling: sold 300 at 5 1/4 stands"]));
});

test("each ruling and reversal reaches everyone whose fill it changed, with its reasons", async () => {
  const floor = await proposed();
  await floor.run(floor.execute());
  const phones = ["JKL", "MNO", "PQR"].map((badge) => phone(badge));
  const looks = () => phones.flatMap((each) => each.look(floor));
  looks();
  await floor.attempt(REVIEW, OFA);
  const toMno = [...fills(200, 160, 160, 300, 0), { id: "MNO", party: "crowd", quantity: 180, price: "5.25" }];
  await floor.attempt(rule("adjust", toMno), OFA);
  expect(looks()).toEqual(["ruling: Ruling: no fill", "ruling: Ruling: sold 180 at 5 1/4"]);
  expect(phones[0].inbox.unread).toMatchObject([{ detail: "Ticket 1 · OFA adjusted the trade: The book comes first" }]);
  await floor.attempt(REVERSE, OFA);
  expect(looks()).toEqual(["ruling: Ruling reversed: sold 180 at 5 1/4", "ruling: Ruling reversed: no fill"]);
  expect(phones[1].inbox.unread[0].detail).toContain("The tape says otherwise");
  expect(summarize(floor.record).parties).toContain("MNO");
});

test("a changed report and a void alert only those whose fills they change", async () => {
  const floor = await proposed();
  await floor.run(floor.execute());
  const [abc, jkl] = [phone("ABC"), phone("JKL")];
  const looks = () => [abc.look(floor), jkl.look(floor)];
  looks();
  await floor.run(report(fills(200, 200, 140, 300, 160)));
  expect(looks()).toEqual([[], ["ruling: Changed by the broker: sold 160 at 5 1/4"]]);
  await floor.run({ type: "voidTrade", reason: "A slip" });
  expect(looks()).toEqual(Array(2).fill(["ruling: Your fill did not trade"]));
  expect(phone("ABC").look(floor)).toEqual(["ruling: Your fill did not trade"]);
});

test("a fill that is handed in is news as of its handover, however long ago it traded", async () => {
  const floor = await proposed();
  await floor.run(floor.execute());
  const now = OPENING + 3_600_000;
  const [optionClass] = await floor.store.listClasses();
  const away = restaged(floor.record, "y", { offFloor: {} });
  const { handed } = handIn(away, undefined, { number: 2, actor: BROKER, now, optionClass });
  const abc = phone("ABC", now - 1000);
  expect(abc.look({ record: handed, now })).toEqual(["fill: Sold 300 at 5 1/4"]);
  expect(abc.inbox.unread[0].detail).toMatch(/^Entered off the floor/);
});

test("an official hears of each new dispute once, but not of their own review, and a ruling clears it", async () => {
  const floor = await disputed();
  let inbox = newInbox(OPENING);
  function look(summaries = [summarize(floor.record)], isEveryDispute = false) {
    const update = officialAlerts(inbox, { summaries, isEveryDispute }, "OFA", floor.now);
    inbox = update.inbox;
    return said(update.fresh);
  }
  expect([look(), look()]).toEqual([["dispute: JKL disputes ticket 1"], []]);
  await floor.attempt({ ...REVIEW, type: "openDispute" }, { role: "party", name: "ABC" });
  await floor.attempt(REVIEW, OFA);
  expect(look()).toEqual(["dispute: ABC disputes ticket 1"]);
  await floor.attempt(rule("uphold"), OFA);
  expect([look(), said(inbox.unread)]).toEqual([[], ["dispute: ABC disputes ticket 1"]]);
  expect([look([], true), inbox.unread]).toEqual([[], []]);
});

test("of alerts that come together the most urgent is sounded, and a proposal is shown first", () => {
  const [fill, ruling, proposal] = ["fill", "ruling", "proposal"].map((kind) => ({ kind }));
  expect(mostUrgent([fill, ruling])).toBe(ruling);
  expect(shownAlerts([fill, ruling, proposal])).toEqual([proposal, fill, ruling]);
});

test("the newest fill stands for the earlier ones, and clears them, but never a ruling", () => {
  const unread = ["fill", "ruling", "fill", "fill"].map((kind, key) => ({ kind, key, detail: `Ticket ${4 - key}` }));
  const inbox = { ...newInbox(OPENING), unread };
  const shown = shownAlerts(unread);
  expect(shown.map(({ detail }) => detail)).toEqual(["And 2 earlier fills · Ticket 4", "Ticket 3"]);
  expect(dismissed(inbox, shown[0]).unread).toEqual([unread[1]]);
  expect(dismissed(inbox, shown[1]).unread).toHaveLength(3);
});
