import { SAMPLE_CLASS } from "../model/option-class.ts";
import { append } from "../record/record.ts";
import { customer, pit, propose, quote, respond, TICKET, TO_MARKET } from "./pit.ts";

const [ASK, IN] = [{ type: "requestMarket" }, { type: "establishMarket" }];
const AT_OFFER = [...TO_MARKET, propose("5.25")];
const SPREAD = [...TICKET.legs, { symbol: "XYZ270917C00085000", side: "sell", ratio: 1 }];
const inIncrements = (increments) => ({ settings: { ...SAMPLE_CLASS.settings, increments } });

/** Its delta leaves fractions of a share. */
export const TIE = { price: "81.17", delta: "0.2835", buyerStock: "sell" };
export const NO_CONTRA = { kind: "none", account: "", firmIsDpm: false };
/** B's limit keeps it out of a cross under 5 1/4. */
export const CONTRAS = {
  kind: "customer",
  account: "A",
  quantity: 150,
  firmIsDpm: false,
  others: [
    { account: "B", quantity: 300, limit: "5.25" },
    { account: "C", quantity: 650 },
  ],
};

/** The commands that price the spread's legs. With `customerOffer`, they lack priority at 2.20. */
export const pricingLegs = (more = {}) => [
  { type: "noteLegMarket", leg: 0, market: { bid: "5", offer: "5.2", ...more } },
  { type: "noteLegMarket", leg: 1, market: { bid: "3", offer: "3.2" } },
  { type: "priceLegs" },
];

async function executed(setup, ...afterwards) {
  const floor = await pit(...setup);
  await floor.run({ ...floor.execute(), pricesLegsLater: true }, ...afterwards);
  return floor;
}

const spreadAt = (price, ticket = {}) => [
  [ASK, quote("ABC", 500, "1.7", "2.3"), IN, propose(price), respond("ABC", 300, price)],
  { legs: SPREAD, ...ticket },
  inIncrements("nickels"),
];

/** One finished cross of each kind that the circular's example does not cover. */
export const ORDER_KINDS = {
  tied: () => executed([AT_OFFER, { tie: TIE, firm: "FRM" }]),
  "several contra orders": () =>
    executed([
      [...TO_MARKET, propose("5.125"), respond("ABC", 300, "5.125"), respond("JKL", 75, "5.125", { side: "buy" })],
      { contra: CONTRAS, tie: TIE },
    ]),
  "no contra order": () => executed([AT_OFFER, { contra: NO_CONTRA }]),
  professional: () => executed([AT_OFFER, { capacity: "professional" }]),
  FLEX: () =>
    executed([
      [ASK, quote("ABC", 900, "4.31", "4.36"), customer(20, "4.36"), IN, propose("4.36")],
      { legs: [{ symbol: "4SPY270119C00601370", side: "buy", ratio: 1 }], tie: { ...TIE, price: "598.2" } },
    ]),
  cabinet: () =>
    executed([
      [ASK, quote("ABC", 50, "0.01", "0.05"), IN, propose("0.01")],
      { side: "sell", quantity: 40, limit: "0.01", contra: NO_CONTRA },
      inIncrements("nickels"),
    ]),
  "legs unpriced": () => executed(spreadAt("2")),
  "legs unpriced, and the rest cancelled": () =>
    executed(spreadAt("2", { contra: NO_CONTRA }), { type: "cancelTicket" }),
  "legs priced afterwards": () => executed(spreadAt("2"), ...pricingLegs()),
  "legs without priority": () => executed(spreadAt("2.2"), ...pricingLegs({ customerOffer: true })),
  async "increments changed"() {
    const floor = await pit([ASK], {}, inIncrements("pennies"));
    await floor.store.saveClass({ ...SAMPLE_CLASS, ...inIncrements("all-pennies") });
    await floor.run({ type: "adoptIncrements" }, quote("ABC", 900, "4.31", "4.36"), IN, propose("4.36"));
    await floor.run(floor.execute());
    return floor;
  },
};

/** The same record under another id, with more fields in its staging. */
export function restaged({ entries }, id, fields) {
  const changed = (event) => (event.type === "TicketStaged" ? { ...event, ...fields } : event);
  return entries.reduce((record, { event, actor, at }) => append(id, record, changed(event), actor, at), undefined);
}
