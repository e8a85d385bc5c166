import { isSame } from "../../base/canonical.ts";
import { SAMPLE_CLASS } from "../model/option-class.ts";
import { fingerprint, splitAt } from "../pricing/split.ts";
import { BROKER, OPENING, propose, TICKET, TO_MARKET, underlying } from "./pit.ts";

// What every home must do. It needs no test runner, so that it also runs inside a real browser.

function same(actual, expected) {
  if (!isSame(actual, expected)) throw new Error(`Expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`);
}

const STAGE = { type: "stageTicket", ticket: TICKET };
const send = (home, id, command, cross = "x") => home.submit({ id, cross, actor: BROKER, command });

async function toProposal(home) {
  for (const [index, command] of [STAGE, ...TO_MARKET, propose("5.25")].entries())
    await send(home, `c${index}`, command);
  const { cross } = (await home.load("x")).value;
  return { type: "execute", seen: fingerprint(splitAt(cross, cross.round, "5.25").value) };
}

const UNDO = { type: "undo" };
const OTHER_CLASS = { ...TICKET, legs: [{ ...TICKET.legs[0], symbol: "QRS270917C00080000" }] };

/** A market in effect on each cross named, with the underlying at 80. */
async function toMarkets(home, crosses, ticket = TICKET) {
  for (const cross of crosses)
    for (const [index, command] of [{ ...STAGE, ticket }, ...TO_MARKET].entries())
      await send(home, `${cross}${index}`, command, cross);
}

async function standingOf(home, ...crosses) {
  const standings = [];
  for (const id of crosses) {
    const { phase, underlying } = (await home.load(id)).value.cross;
    standings.push(`${phase} ${underlying?.price}`);
  }
  return standings;
}

export const HOME_CONTRACT = {
  async "numbers, lists and loads its tickets"(home, clock) {
    const first = await send(home, "a", STAGE, "x");
    await send(home, "b", STAGE, "y");
    await send(home, "c", { type: "cancelTicket" }, "y");
    clock.now += 86_400_000;
    await send(home, "d", STAGE, "z");
    same(
      (await home.list({ day: "2026-12-21" })).map(({ number, phase }) => [number, phase]),
      [
        [1, "staged"],
        [2, "cancelled"],
      ],
    );
    same(
      (await home.list({ live: true })).map(({ id }) => id),
      ["x", "z"],
    );
    same(await home.load("x"), first);
    same((await home.load("nowhere")).refusal.code, "not-found");
  },
  async "gives the same id the same answer, a refusal too"(home) {
    const staged = await send(home, "a", STAGE);
    const early = await send(home, "b", { type: "undo" });
    await send(home, "c", { type: "requestMarket" });
    same([await send(home, "a", STAGE), await send(home, "b", { type: "undo" })], [staged, early]);
    same([early.ok, (await home.load("x")).value.entries.length], [false, 2]);
    same((await send(home, "a", { type: "cancelTicket" })).refusal.code, "id-reused");
  },
  async "executes once when two commands race"(home) {
    const execute = await toProposal(home);
    const answers = await Promise.all([send(home, "left", execute), send(home, "right", execute)]);
    same(answers.map(({ ok }) => ok).sort(), [false, true]);
    same((await home.load("x")).value.cross.trades.length, 1);
  },
  async "records a lapse even as it refuses the late command"(home, clock) {
    const execute = await toProposal(home);
    clock.now += 60_000;
    same((await send(home, "late", execute)).refusal.code, "lapsed");
    same((await home.list({ live: true }))[0].phase, "lapsed");
  },
  async "never stamps earlier than the last event"(home, clock) {
    await send(home, "a", STAGE);
    clock.now -= 5000;
    same((await send(home, "b", { type: "requestMarket" })).value.entries[1].at, OPENING);
  },
  async "tells subscribers until they leave"(home) {
    const heard = [];
    const leave = home.subscribe((change) => heard.push(change.cross));
    await send(home, "a", STAGE);
    leave();
    await send(home, "b", { type: "requestMarket" });
    same(heard, ["x"]);
  },
  async "notes a price once on each other market in that underlying"(home, clock) {
    await toMarkets(home, ["x", "y"]);
    await toMarkets(home, ["q"], OTHER_CLASS);
    await send(home, "s", STAGE, "staged");
    clock.now += 1000;
    const heard = [];
    home.subscribe((change) => heard.push(change.cross));
    await send(home, "a", underlying("80.1"));
    same(heard, ["x", "y"]);
    await send(home, "b", underlying("80.2"), "y");
    await send(home, "a", underlying("80.1"));
    await send(home, "refused", underlying("0"));
    same(heard, ["x", "y", "y", "x"]);
    same(await standingOf(home, "x", "y", "q", "staged"), [
      "in-effect 80.2",
      "in-effect 80.2",
      "in-effect 80",
      "staged undefined",
    ]);
  },
  async "takes a shared price back wherever it is still the last entry"(home, clock) {
    await toMarkets(home, ["x", "y", "z"]);
    clock.now += 1000;
    await send(home, "a", underlying("81"));
    same(await standingOf(home, "x", "y", "z"), ["lapsed 81", "lapsed 81", "lapsed 81"]);
    await send(home, "b", { type: "requestMarket" }, "z");
    await send(home, "c", UNDO);
    await send(home, "c", UNDO);
    same(await standingOf(home, "x", "y", "z"), ["in-effect 80", "in-effect 80", "requested 81"]);
  },
  async "takes both of two prices that race"(home, clock) {
    await toMarkets(home, ["x", "y"]);
    clock.now += 1000;
    await Promise.all([send(home, "a", underlying("80.1")), send(home, "b", underlying("80.2"), "y")]);
    const pricesOn = async (id) => (await home.load(id)).value.entries.slice(8).map(({ event }) => event.price);
    same(await pricesOn("x"), await pricesOn("y"));
    same((await pricesOn("x")).sort(), ["80.1", "80.2"]);
  },
  async "keeps classes, and makes one for a new symbol"(home) {
    await send(home, "a", { ...STAGE, ticket: OTHER_CLASS });
    same((await home.saveClass({ ...SAMPLE_CLASS, multiplier: 0 })).refusal.field, "multiplier");
    await home.saveClass({ ...SAMPLE_CLASS, multiplier: 10 });
    same(
      (await home.listClasses()).map(({ root, multiplier }) => [root, multiplier]),
      [
        ["QRS", 100],
        ["XYZ", 10],
      ],
    );
    await home.removeClass("QRS");
    same((await home.listClasses()).length, 1);
  },
  async "starts a new symbol with nobody, and keeps both of two saves that began from one class"(home) {
    await send(home, "a", { ...STAGE, ticket: OTHER_CLASS });
    const [opened] = await home.listClasses();
    same(opened.roster, []);
    const roster = [{ badge: "STU", role: "dpm", usualSize: 50 }];
    await Promise.all([
      home.saveClass({ ...opened, roster }, opened),
      home.saveClass({ ...opened, multiplier: 10 }, opened),
    ]);
    same((await home.saveClass({ ...opened, multiplier: 20 }, opened)).refusal.code, "class-changed");
    await home.saveClass(opened, "new");
    same((await home.listClasses())[0], { ...opened, roster, multiplier: 10 });
  },
};

export function keepsContract(name, makeHome) {
  const clock = { now: OPENING };
  return HOME_CONTRACT[name](
    makeHome(() => clock.now),
    clock,
  );
}
