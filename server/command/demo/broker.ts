import { randomUUID } from "node:crypto";
import type { Random } from "../../../shared/base/random.ts";
import { accept, type Result } from "../../../shared/base/result.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { Cross } from "../../../shared/cross/model/state.ts";
import { isNet } from "../../../shared/cross/model/ticket.ts";
import { openingPrice, rungAt } from "../../../shared/cross/pricing/ladder.ts";
import { openRecord } from "../../../shared/cross/record/record.ts";
import { fedBookOrders } from "../../../shared/floor/feed/advice.ts";
import type { ProposedSplit } from "../../../shared/floor/proposed-split.ts";
import { MONTHS } from "../../../shared/market/calendar.ts";
import { type Price, priceOf } from "../../../shared/market/decimal.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { stepPrice } from "../../../shared/market/increments.ts";
import { practiceTicket } from "../../../shared/training/play.ts";
import type { Client } from "./client.ts";
import type { Pace } from "./pace.ts";

const ORDERS = [
  "XYZ MONTH 80 C",
  "XYZ MONTH 80 P",
  "SPY MONTH 600 C",
  "QQQ MONTH 520 P",
  "XYZ MONTH 80/85 CS",
  "IWM MONTH 225 P",
];
const QUANTITIES = [1000, 1200, 1500];
/** Long enough for a visitor at the market maker's screen to join in. */
const QUOTING_SECONDS = 12;
const ANSWERING_SECONDS = 7;

/** The crowd's quote, or now and then a tick better for the customer if the rule allows that. */
function priceFor(cross: Cross, random: Random): Price | undefined {
  const { round, ticket } = cross;
  if (!round?.established) return undefined;
  const price = openingPrice(cross, round, round.established.market);
  const { increments } = round.optionClass.settings;
  const better = priceOf(stepPrice(price, ticket.side === "buy" ? -1 : 1, increments, isNet(ticket)));
  const rung = rungAt(cross, round, round.established.market, better);
  return random.oneIn(2) && !rung.barred && !rung.legTrouble ? better : price;
}

/** Works one invented order, as a careful broker would. If a visitor ends its market, it is cancelled. */
export async function workAnOrder(broker: Client, pace: Pace, random: Random): Promise<void> {
  const id = randomUUID();
  const read = async (): Promise<Result<{ cross: Cross }>> =>
    openRecord(id, (await broker.demand<{ entries: unknown[] }>("GET", `crosses/${id}`)).entries);
  async function send(...commands: Command[]): Promise<Result<unknown>> {
    for (const command of commands) {
      const answer = await broker.send(id, command);
      if (!answer.ok) return answer;
    }
    return accept(undefined);
  }

  async function crossOrder(): Promise<Result<unknown>> {
    const quoted = await read();
    if (!quoted.ok) return quoted;
    const taken = await send(...fedBookOrders(quoted.value.cross), { type: "establishMarket" });
    if (!taken.ok) return taken;
    const established = await read();
    if (!established.ok) return established;
    await pace.wait(2);
    const proposed = await send({ type: "proposeCross", price: priceFor(established.value.cross, random) ?? "0" });
    if (!proposed.ok) return proposed;
    await pace.wait(ANSWERING_SECONDS);
    for (;;) {
      const split = await broker.call<ProposedSplit>("GET", `crosses/${id}/split`);
      const executed = split.ok ? await send({ type: "execute", seen: split.value.seen }) : split;
      if (executed.ok || !["awaiting", "split-changed"].includes(executed.refusal.code)) return executed;
      await pace.wait(1);
    }
  }

  const today = exchangeDay(Date.now());
  const month = MONTHS[(Number(today.slice(5, 7)) + 2) % MONTHS.length] ?? "";
  const line = `${random.pick(["B", "S"])} ${random.pick(QUANTITIES)} ${random.pick(ORDERS).replace("MONTH", month)}`;
  const ticket = { ...practiceTicket(line, today), firm: random.pick(["NRT", "OAK"]), account: "SAMPLE-30" };
  const staged = await send({ type: "stageTicket", ticket }, { type: "requestMarket" });
  if (!staged.ok) throw new Error(`${line} was refused. ${staged.refusal.message}`);
  await pace.wait(QUOTING_SECONDS);
  if (!(await crossOrder()).ok) await send({ type: "cancelTicket" });
}
