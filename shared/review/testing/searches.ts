import { fills, official, report, rule } from "../../cross/testing/disputed.ts";
import { BROKER, OPENING, TICKET, TO_MARKET } from "../../cross/testing/pit.ts";

const leg = (symbol, side = "buy") => ({ symbol, side, ratio: 1 });
const MINUTE = 60_000;

/** Stages four tickets in a store whose clock the caller lets this move. They get the numbers 1 to 4. */
export async function stageSearched(store, clock) {
  let sent = 0;
  async function run(cross, minutes, commands, actor = BROKER) {
    clock.now = OPENING + minutes * MINUTE;
    for (const command of commands) {
      const answer = await store.submit({ id: `search-${sent++}`, cross, actor, command });
      if (!answer.ok) throw new Error(`${command.type}: ${answer.refusal.message}`);
    }
  }
  const stage = (ticket) => ({ type: "stageTicket", ticket: { ...TICKET, ...ticket } });
  const traded = (minutes, lines) => report(lines, OPENING + minutes * MINUTE);

  await run("1", 0, [stage({ firm: "FRM" })]);
  await run("1", 31 + 5 / 60, [...TO_MARKET, traded(31 + 5 / 60, fills(200, 0, 0, 400, 0))]);
  await run("1", 40, [{ type: "requestMarket" }, traded(40, fills(0, 0, 0, 400, 0, "5.125"))]);

  await run("2", 60, [stage({ side: "sell", quantity: 600, legs: [leg("XYZ270115P00082500")] }), ...TO_MARKET]);
  await run("2", 315, [traded(315, fills(0, 0, 0, 0, 600, "5"))]);
  await run("2", 320, [{ type: "openDispute", round: 1, question: "other", claim: "No" }], {
    role: "party",
    name: "JKL",
  });
  await run("2", 321, [{ ...rule("adjust", fills(0, 0, 0, 0, 600, "5.1875")), price: "5.1875" }], official("OFA"));

  await run("3", 120, [stage({ quantity: 500, legs: [leg("SPX270319C05700000"), leg("SPX270319C05800000", "sell")] })]);
  await run("4", 180, [stage({ quantity: 700, account: "SEP 9:31 K80", legs: [leg("4SPY270119P00601370")] })]);
}

/** What is typed, and the tickets that it finds. */
export const SEARCHES = [
  [["", "@", " , "], "1234"],
  [["1", "#1", "frm", "xyz2709", "80", "$80", "80.00", "80c", "80 c", "80 calls", "september", "sept."], "1"],
  [["sep 80 call", "XYZ SEP 80 C", "sep 17", "sep27", "sep '27", "xyz sep 2027", "17SEP27", "9/17/27", "9/17"], "1"],
  [["XYZ   270917C00080000", "xyz270917c00080000", ".XYZ270917C80", "O:XYZ270917C00080000", "2027-09-17"], "1"],
  [["Buy 1,000 XYZ Sep 17, 2027 $80 call", "B 1000 XYZ SEP 80 C", "1000x", "1,000", "400x"], "1"],
  [["5 1/4", "5¼", "5-1/4", "5.25", "5.250", "@5.25", "@ 5 1/4", "at 5.25", "ABC 5 1/8", "5⅛", "sep 5 1/4"], "1"],
  [["09:31:05", "9:31:05.120", "9:31 am", "9:40", "9:00", "9am", "09:3", "at 9:40", "80 @5 1/8 9:40"], "1"],
  [["82.5", "82 1/2", "82½", "82.50p", "jan 82 1/2 put", "jan 15", "sell 600", "XYZ270115P00082500"], "2"],
  [
    [
      "2:15 pm",
      "2:15PM",
      "2:15p",
      "2:15 p.m.",
      "2:15",
      "14:15",
      "2 pm",
      "5",
      "5 3/16",
      "jan 5 3/16",
      "jan 82 1/2p",
      "adjusted",
      "adj jkl",
    ],
    "2",
  ],
  [["5700", "5,800", "5700/5800", "3 5700/5800", "mar 5700/5800 cs", "call spread", "spreads", "march", "11:00"], "3"],
  [["spy", "4spy", "601.37", "k80", "12 pm", "12:00", "4SPY270119P00601370"], "4"],
  [["sep", "9:31"], "14"],
  [["put", "puts", "jan"], "24"],
  [["xyz", "jkl"], "12"],
  [["dec 21", "12/21/26", "Dec 21, 2026", "2027"], "1234"],
  [["8", "800", "82", "@80", "sep 80 put", "sep 28", "dec", "ma", "2:15 am", "9:31 pm", "02:15", "nullified"], ""],
  [["XYZ270917P00080000", "5 1/3", "1/0", "99:99", "%", "_", ",K80,x", "#", "#12", "80/85", "sep/oct", "-", "."], ""],
].flatMap(([all, found]) => all.map((words) => [words, found]));
