import { CONTRA_ID } from "../../allocation/case.ts";
import type { Command } from "../../cross/model/commands.ts";
import type { TradeFill } from "../../cross/model/state.ts";
import { opposite } from "../../market/side.ts";
import { LISTINGS } from "./cast.ts";
import { improved } from "./routine.ts";
import { MINUTE, type SampleCross, SECOND } from "./sample-cross.ts";
import type { Story } from "./story.ts";

// Crosses that the desk has something to say about, though nobody has complained.

const UNDO: Command = { type: "undo" };

async function priceLegsLater(cross: SampleCross, long: [string, string], customerOffer?: boolean): Promise<void> {
  const [bid, offer] = long;
  cross.wait(MINUTE);
  await cross.send(
    { type: "noteLegMarket", leg: 0, market: { bid, offer, customerOffer } },
    { type: "noteLegMarket", leg: 1, market: { bid: "3", offer: "3.25" } },
  );
}

export const MISHAPS: Story[] = [
  {
    listing: LISTINGS.spyCall,
    async play(cross) {
      await cross.takeMarket();
      await cross.propose(cross.atMarket);
      await cross.hearCrowd();
      const [fills, tradedAt] = [cross.dueFills(), cross.now];
      cross.wait(80 * SECOND);
      await cross.report(fills, "It traded as shown. I was called to the phone before I tapped Execute.", tradedAt);
    },
  },
  {
    listing: LISTINGS.xyzPut,
    quantity: 500,
    async play(cross) {
      await cross.takeMarket();
      await cross.propose(cross.setting.listing.inside);
      cross.wait(7 * SECOND, 11 * SECOND);
      await cross.execute();
    },
  },
  // The circular's second example, traded as it is printed: the book fills at its own price.
  {
    listing: LISTINGS.xyzCall,
    side: "buy",
    quantity: 1000,
    async play(cross) {
      const price = cross.setting.listing.inside;
      await cross.takeMarket({ members: 3, book: 200 });
      await cross.propose(price);
      for (const badge of ["ABC", "JKL"]) await cross.respond({ badge, role: "market-maker" }, 300);
      cross.wait(4 * SECOND);
      const fills: TradeFill[] = [
        { id: CONTRA_ID, party: "firm", quantity: 320, price },
        { id: "ABC", party: "crowd", quantity: 300, price },
        { id: "JKL", party: "crowd", quantity: 180, price },
        { id: "BOOK", party: "customer", quantity: 200, price: cross.atMarket },
      ];
      await cross.report(fills, "The book was filled first, as in the circular.");
    },
  },
  {
    listing: LISTINGS.spxPut,
    quantity: 600,
    async play(cross) {
      await cross.takeMarket();
      cross.wait(8 * SECOND);
      const fills = [{ id: CONTRA_ID, party: "firm" as const, quantity: 600, price: cross.atMarket }];
      await cross.report(fills, "Crossed by voice at the crowd's quote.");
    },
  },
  {
    listing: LISTINGS.iwmPut,
    async play(cross) {
      await improved(cross);
      cross.wait(40 * SECOND);
      await cross.send(
        { type: "voidTrade", reason: "The customer pulled the order as I was announcing it." },
        { type: "cancelTicket" },
      );
    },
  },
  {
    listing: LISTINGS.xyzPut,
    async play(cross) {
      await cross.takeMarket();
      await cross.propose(cross.atMarket);
      await cross.hearCrowd();
      const [fills, tradedAt] = [cross.dueFills(), cross.now];
      await cross.report(fills, "Entered on the wrong ticket.");
      await cross.send(UNDO);
      await cross.execute();
      await cross.send({ type: "voidTrade", reason: "The crowd says that it did not trade." });
      cross.wait(MINUTE);
      await cross.report(fills, "The crowd checked its cards, and it did trade.", tradedAt);
    },
  },
  { listing: LISTINGS.spySpread, play: improved },
  {
    listing: LISTINGS.xyzSpread,
    async play(cross) {
      await improved(cross);
      await priceLegsLater(cross, ["5.5", "5.75"]);
    },
  },
  {
    listing: LISTINGS.xyzSpread,
    side: "buy",
    async play(cross) {
      await cross.takeMarket();
      await cross.crossAt(cross.atMarket);
      await priceLegsLater(cross, ["5", "5.25"], true);
      await cross.send({ type: "priceLegs" });
    },
  },
  {
    listing: LISTINGS.spyPut,
    async play(cross) {
      await cross.takeMarket();
      await cross.send(UNDO, { type: "establishMarket" }, { type: "noteUnderlying", price: "589.2" }, UNDO);
      await cross.crossAt(cross.atMarket);
    },
  },
  {
    listing: LISTINGS.qqqCall,
    async play(cross) {
      const side = opposite(cross.setting.ticket.side);
      await cross.takeMarket({ book: 200 });
      await cross.propose(cross.atMarket);
      await cross.send({
        type: "noteCustomerOrder",
        id: "BOOK",
        standing: "book",
        side,
        price: cross.atMarket,
        size: 20,
      });
      await cross.hearCrowd();
      await cross.execute();
    },
  },
  {
    listing: LISTINGS.xyzCall,
    quantity: 1000,
    async play(cross) {
      const { inside } = cross.setting.listing;
      await cross.takeMarket({ book: 100 });
      await cross.propose(inside);
      await cross.respond({ badge: "MNO", role: "market-maker" }, 200);
      await cross.send(UNDO, UNDO, UNDO, UNDO, { type: "establishMarket" });
      await cross.crossAt(inside);
    },
  },
];
