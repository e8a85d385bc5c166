import { digest } from "../../shared/base/canonical.ts";
import { summarize } from "../../shared/cross/record/summary.ts";
import { OPENING, pit, propose, TO_MARKET } from "../../shared/cross/testing/pit.ts";
import { exchangeDay } from "../../shared/market/exchange-time.ts";

const CROSSES_A_DAY = 100;
const DAY_MILLISECONDS = 86_400_000;

/**
 * Gives a maker of past crosses: the circular's example, executed, a hundred to a day going back from the opening.
 * Each has its own id, number and times, and a true chain of ten events.
 */
export async function pastCrosses() {
  const floor = await pit([...TO_MARKET, propose("5.25")]);
  await floor.run(floor.execute());
  const summary = summarize(floor.record);
  return (number) => {
    const id = digest(number).slice(0, 24);
    const at = OPENING - Math.ceil(number / CROSSES_A_DAY) * DAY_MILLISECONDS + (number % CROSSES_A_DAY) * 60_000;
    const changes = { TicketStaged: { number }, MarketEstablished: { deadline: at + 60_000 } };
    let lastHash = "";
    const entries = floor.record.entries.map(({ hash, event, ...stamp }) => {
      const fields = { ...stamp, cross: id, at, event: { ...event, ...changes[event.type] } };
      lastHash = digest([lastHash, fields]);
      return { ...fields, hash: lastHash };
    });
    const answers = entries.map(({ hash, sequence }) => ({ id: hash.slice(0, 24), digest: hash, count: sequence }));
    const trades = summary.trades.map((trade) => ({ ...trade, at }));
    const own = { id, number, receivedAt: at, day: exchangeDay(at), trades, lastHash };
    return { entries, answers, summary: { ...summary, ...own } };
  };
}
