import { JUNE_2000, NO_DESK_RULES, ruleSetName } from "../../allocation/cboe/rule-set.ts";
import { isSame } from "../../base/canonical.ts";
import { SAMPLE_CLASS } from "../model/option-class.ts";
import { fingerprint, splitAt } from "../pricing/split.ts";
import { BROKER, OPENING, propose, TICKET, TO_MARKET, underlying } from "./pit.ts";

// What every store must do. It needs no test runner, so that it also runs inside a real browser.

function same(actual, expected) {
  if (!isSame(actual, expected)) throw new Error(`Expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`);
}

const STAGE = { type: "stageTicket", ticket: TICKET };
const send = (store, id, command, cross = "x") => store.submit({ id, cross, actor: BROKER, command });

async function toProposal(store) {
  for (const [index, command] of [STAGE, ...TO_MARKET, propose("5.25")].entries())
    await send(store, `c${index}`, command);
  const { cross } = (await store.load("x")).value;
  return { type: "execute", seen: fingerprint(splitAt(cross, cross.round, "5.25").value) };
}

const OURS = { ...JUNE_2000, name: "Ours", settings: { ...JUNE_2000.settings, firmAtMarket: 30 } };
const UNDO = { type: "undo" };
const OTHER_CLASS = { ...TICKET, legs: [{ ...TICKET.legs[0], symbol: "QRS270917C00080000" }] };

/** A market in effect on each cross named, with the underlying at 80. */
async function toMarkets(store, crosses, ticket = TICKET) {
  for (const cross of crosses)
    for (const [index, command] of [{ ...STAGE, ticket }, ...TO_MARKET].entries())
      await send(store, `${cross}${index}`, command, cross);
}

async function standingOf(store, ...crosses) {
  const standings = [];
  for (const id of crosses) {
    const { phase, underlying } = (await store.load(id)).value.cross;
    standings.push(`${phase} ${underlying?.price}`);
  }
  return standings;
}

export const STORE_CONTRACT = {
  async "numbers, lists and loads its tickets"(store, clock) {
    const first = await send(store, "a", STAGE, "x");
    await send(store, "b", STAGE, "y");
    await send(store, "c", { type: "cancelTicket" }, "y");
    clock.now += 86_400_000;
    await send(store, "d", STAGE, "z");
    same(
      (await store.list({ day: "2026-12-21" })).map(({ number, phase }) => [number, phase]),
      [
        [1, "staged"],
        [2, "cancelled"],
      ],
    );
    same(
      (await store.list({ live: true })).map(({ id }) => id),
      ["x", "z"],
    );
    same(await store.load("x"), first);
    same((await store.load("nowhere")).refusal.code, "not-found");
  },
  async "gives the same id the same answer, a refusal too"(store) {
    const staged = await send(store, "a", STAGE);
    const early = await send(store, "b", { type: "undo" });
    await send(store, "c", { type: "requestMarket" });
    same([await send(store, "a", STAGE), await send(store, "b", { type: "undo" })], [staged, early]);
    same([early.ok, (await store.load("x")).value.entries.length], [false, 2]);
    same((await send(store, "a", { type: "cancelTicket" })).refusal.code, "id-reused");
  },
  async "executes once when two commands race"(store) {
    const execute = await toProposal(store);
    const answers = await Promise.all([send(store, "left", execute), send(store, "right", execute)]);
    same(answers.map(({ ok }) => ok).sort(), [false, true]);
    same((await store.load("x")).value.cross.trades.length, 1);
  },
  async "records a lapse even as it refuses the late command"(store, clock) {
    const execute = await toProposal(store);
    clock.now += 60_000;
    same((await send(store, "late", execute)).refusal.code, "lapsed");
    same((await store.list({ live: true }))[0].phase, "lapsed");
  },
  async "never stamps earlier than the last event"(store, clock) {
    await send(store, "a", STAGE);
    clock.now -= 5000;
    same((await send(store, "b", { type: "requestMarket" })).value.entries[1].at, OPENING);
  },
  async "tells subscribers until they leave"(store) {
    const heard = [];
    const leave = store.subscribe((change) => heard.push(change.cross));
    await send(store, "a", STAGE);
    leave();
    await send(store, "b", { type: "requestMarket" });
    same(heard, ["x"]);
  },
  async "notes a price once on each other market in that underlying"(store, clock) {
    await toMarkets(store, ["x", "y"]);
    await toMarkets(store, ["q"], OTHER_CLASS);
    await send(store, "s", STAGE, "staged");
    clock.now += 1000;
    const heard = [];
    store.subscribe((change) => heard.push(change.cross));
    await send(store, "a", underlying("80.1"));
    same(heard, ["x", "y"]);
    await send(store, "b", underlying("80.2"), "y");
    await send(store, "a", underlying("80.1"));
    await send(store, "refused", underlying("0"));
    same(heard, ["x", "y", "y", "x"]);
    same(await standingOf(store, "x", "y", "q", "staged"), [
      "in-effect 80.2",
      "in-effect 80.2",
      "in-effect 80",
      "staged undefined",
    ]);
  },
  async "takes a shared price back wherever it is still the last entry"(store, clock) {
    await toMarkets(store, ["x", "y", "z"]);
    clock.now += 1000;
    await send(store, "a", underlying("81"));
    same(await standingOf(store, "x", "y", "z"), ["lapsed 81", "lapsed 81", "lapsed 81"]);
    await send(store, "b", { type: "requestMarket" }, "z");
    await send(store, "c", UNDO);
    await send(store, "c", UNDO);
    same(await standingOf(store, "x", "y", "z"), ["in-effect 80", "in-effect 80", "requested 81"]);
  },
  async "takes both of two prices that race"(store, clock) {
    await toMarkets(store, ["x", "y"]);
    clock.now += 1000;
    await Promise.all([send(store, "a", underlying("80.1")), send(store, "b", underlying("80.2"), "y")]);
    const pricesOn = async (id) => (await store.load(id)).value.entries.slice(8).map(({ event }) => event.price);
    same(await pricesOn("x"), await pricesOn("y"));
    same((await pricesOn("x")).sort(), ["80.1", "80.2"]);
  },
  async "keeps classes, and makes one for a new symbol"(store) {
    await send(store, "a", { ...STAGE, ticket: OTHER_CLASS });
    same((await store.saveClass({ ...SAMPLE_CLASS, multiplier: 0 })).refusal.field, "multiplier");
    await store.saveClass({ ...SAMPLE_CLASS, multiplier: 10 });
    same(
      (await store.listClasses()).map(({ root, multiplier }) => [root, multiplier]),
      [
        ["QRS", 100],
        ["XYZ", 10],
      ],
    );
    await store.removeClass("QRS");
    same((await store.listClasses()).length, 1);
  },
  async "starts a new symbol with nobody, and keeps both of two saves that began from one class"(store) {
    await send(store, "a", { ...STAGE, ticket: OTHER_CLASS });
    const [opened] = await store.listClasses();
    same(opened.roster, []);
    const roster = [{ badge: "STU", role: "dpm", usualSize: 50 }];
    await Promise.all([
      store.saveClass({ ...opened, roster }, opened),
      store.saveClass({ ...opened, multiplier: 10 }, opened),
    ]);
    same((await store.saveClass({ ...opened, multiplier: 20 }, opened)).refusal.code, "class-changed");
    await store.saveClass(opened, "new");
    same((await store.listClasses())[0], { ...opened, roster, multiplier: 10 });
  },
  async "moves a rule set's classes with it, starts new classes on the default, and leaves a round as it was"(store) {
    const figures = async () =>
      (await store.listClasses()).map(({ root, settings }) => [root, ruleSetName(settings), settings.firmAtMarket]);
    await store.changeRuleSets({ type: "save", ruleSet: OURS });
    await store.changeRuleSets({ type: "makeDefault", name: OURS.name });
    await send(store, "a", { ...STAGE, ticket: OTHER_CLASS });
    await send(store, "b", { type: "requestMarket" });
    const renamed = { ...OURS, name: "Renamed", settings: { ...OURS.settings, firmAtMarket: 35 } };
    await store.changeRuleSets({ type: "save", ruleSet: renamed, base: OURS });
    same(await store.readRuleSets(), { format: 1, own: [renamed], defaultName: "Renamed" });
    same(await figures(), [
      ["QRS", "Renamed", 35],
      ["XYZ", "June 2000", 20],
    ]);
    const { settings } = (await store.load("x")).value.cross.round.optionClass;
    same([settings.ruleSet.name, settings.firmAtMarket], [OURS.name, 30]);
    await store.changeRuleSets({ type: "remove", name: "Renamed" });
    same([(await figures())[0], await store.readRuleSets()], [["QRS", "Own figures", 35], NO_DESK_RULES]);
  },
  async "shares a price among the roots of one underlying"(store) {
    const on = (root) => ({ ...TICKET, legs: [{ ...TICKET.legs[0], symbol: `${root}270917C00080000` }] });
    await store.saveClass({ ...SAMPLE_CLASS, root: "QRS", underlying: "XYZ" });
    await store.saveClass({ ...SAMPLE_CLASS, root: "XYZ2", underlying: "NEW" });
    const roots = ["XYZ", "4XYZ", "QRS", "XYZ2"];
    for (const root of roots) await toMarkets(store, [root], on(root));
    await send(store, "a", underlying("80.1"), "4XYZ");
    const prices = await Promise.all(roots.map(async (id) => (await store.load(id)).value.cross.underlying.price));
    same(prices, ["80.1", "80.1", "80.1", "80"]);
  },
};

export function keepsContract(name, makeStore) {
  const clock = { now: OPENING };
  return STORE_CONTRACT[name](
    makeStore(() => clock.now),
    clock,
  );
}
