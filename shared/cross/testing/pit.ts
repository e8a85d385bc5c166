import { SAMPLE_CLASS } from "../model/option-class.ts";
import { newTicket } from "../model/ticket.ts";
import { priceLegs } from "../pricing/leg-pricing.ts";
import { fingerprint, splitAt } from "../pricing/split.ts";
import { memoryStore } from "../store/memory-store.ts";

export const OPENING = Date.parse("2026-12-21T15:00:00Z");
export const BROKER = { role: "broker", name: "BRK" };
export const TICKET = newTicket({
  side: "buy",
  quantity: 1000,
  legs: [{ symbol: "XYZ270917C00080000", side: "buy", ratio: 1 }],
});

const roleOf = (badge) => (badge === "DPM" ? "dpm" : "market-maker");

export const quote = (badge, size, bid = "5", offer = "5.25", more = {}) => ({
  type: "enterQuote",
  badge,
  role: roleOf(badge),
  bid: bid ? { price: bid, size } : undefined,
  offer: offer ? { price: offer, size } : undefined,
  ...more,
});
export const respond = (badge, size, price, more = {}) => ({
  type: "enterResponse",
  badge,
  role: roleOf(badge),
  side: "sell",
  price,
  size,
  ...more,
});
export const customer = (size, price, more = {}) => ({
  type: "noteCustomerOrder",
  standing: "book",
  side: "sell",
  price,
  size,
  ...more,
});
export const propose = (price) => ({ type: "proposeCross", price });
export const underlying = (price) => ({ type: "noteUnderlying", price });

/** The circular's first example, up to the moment that the market is in. */
export const TO_MARKET = [
  { type: "requestMarket" },
  underlying("80"),
  quote("DPM", 500),
  quote("ABC", 300),
  quote("JKL", 300),
  customer(200, "5.25"),
  { type: "establishMarket" },
];

/** One staged cross in a memory store, on a clock that the test moves. */
export async function pit(commands = [], ticket = {}, optionClass = {}) {
  let sent = 0;
  const self = {
    now: OPENING,
    store: memoryStore(() => self.now, [{ ...SAMPLE_CLASS, ...optionClass }]),
    record: undefined,
    cross: undefined,
    async attempt(command, actor = BROKER) {
      const answer = await self.store.submit({ id: `c${sent++}`, cross: "x", actor, command });
      self.record = (await self.store.load("x")).value;
      self.cross = self.record?.cross;
      return answer.refusal;
    },
    async run(...all) {
      for (const command of all) {
        const refusal = await self.attempt(command);
        if (refusal) throw new Error(`${command.type}: ${refusal.message}`);
      }
      return self.cross;
    },
    split: () => splitAt(self.cross, self.cross.round, self.cross.round.proposal).value,
    execute() {
      const due = self.split();
      return {
        type: "execute",
        seen: fingerprint(due, priceLegs(self.cross, self.cross.round, due.situation.price, due.outcome.fills).value),
      };
    },
  };
  await self.run({ type: "stageTicket", ticket: { ...TICKET, ...ticket } }, ...commands);
  return self;
}
