import { NO_CONTRA } from "../../cross/model/ticket.ts";
import { CABINET_PRICE } from "../../market/increments.ts";
import { HASTY_BROKER, LISTINGS, type Listing } from "./cast.ts";
import { MINUTE, type SampleCross } from "./sample-cross.ts";
import type { Story } from "./story.ts";

// The day's ordinary business, and the pattern that hides in it.

async function atTheMarket(cross: SampleCross): Promise<void> {
  await cross.takeMarket({ book: cross.setting.random.pick([0, 50, 100, 150]) });
  await cross.crossAt(cross.atMarket);
}

export async function improved(cross: SampleCross): Promise<void> {
  await cross.takeMarket();
  await cross.crossAt(cross.setting.listing.inside);
}

export async function hurried(cross: SampleCross): Promise<void> {
  await cross.takeMarket();
  await cross.propose(cross.setting.listing.inside);
  cross.wait(700, 1400);
  await cross.execute();
}

const hasty = (listing: Listing): Story => ({ listing, broker: HASTY_BROKER, play: hurried });

export const ROUTINE: Story[] = [
  // It looks routine, but the broker never notes the customers whom the feed shows on the offer.
  {
    listing: LISTINGS.xyzPut,
    side: "buy",
    async play(cross) {
      const { bid, offer } = cross.setting.listing;
      await cross.hearFeed({ bid, offer, customerOfferSize: 150 });
      await cross.takeMarket();
      await cross.crossAt(cross.atMarket);
    },
  },
  { listing: LISTINGS.spyCall, play: improved },
  { listing: LISTINGS.qqqCall, ticket: { capacity: "professional", position: "close" }, play: atTheMarket },
  { listing: LISTINGS.spxPut, quantity: 500, play: improved },
  { listing: LISTINGS.iwmPut, quantity: 600, ticket: { contra: NO_CONTRA }, play: atTheMarket },
  {
    listing: LISTINGS.spyPut,
    ticket: { tie: { price: "598.2", delta: "0.38", buyerStock: "buy" } },
    play: atTheMarket,
  },
  {
    listing: LISTINGS.qqqCall,
    quantity: 1200,
    ticket: {
      contra: {
        kind: "customer",
        account: "SAMPLE-71",
        quantity: 700,
        firmIsDpm: false,
        others: [{ account: "SAMPLE-72", quantity: 500 }],
      },
    },
    play: improved,
  },
  {
    listing: LISTINGS.iwmPut,
    ticket: { allOrNone: true, contra: { kind: "solicited", account: "SAMPLE-73", firmIsDpm: false } },
    play: improved,
  },
  {
    listing: LISTINGS.xyzFarPut,
    side: "sell",
    quantity: 250,
    ticket: { limit: CABINET_PRICE, position: "close", contra: NO_CONTRA },
    async play(cross) {
      await cross.takeMarket();
      await cross.crossAt(CABINET_PRICE);
    },
  },
  {
    listing: LISTINGS.spySpread,
    async play(cross) {
      await cross.send(
        { type: "noteLegMarket", leg: 0, market: { bid: "13.1", offer: "13.2" } },
        { type: "noteLegMarket", leg: 1, market: { bid: "8.12", offer: "8.18" } },
      );
      await improved(cross);
    },
  },
  {
    listing: LISTINGS.spyPut,
    async play(cross) {
      await cross.takeMarket();
      cross.wait(2 * MINUTE);
      await cross.send({ type: "cancelTicket" });
    },
  },
  ...[LISTINGS.spyCall, LISTINGS.spyPut, LISTINGS.qqqCall, LISTINGS.iwmPut, LISTINGS.xyzPut].map(hasty),
];
