import { CONTRA_ID } from "../../allocation/case.ts";
import { HASTY_BROKER, LISTINGS, OFFICIALS } from "./cast.ts";
import { hurried, improved } from "./routine.ts";
import { type SampleCross, SECOND } from "./sample-cross.ts";
import { moved, type Story } from "./story.ts";

// Crosses that someone has complained of. Some are ruled on, and the rest wait for whoever tries the desk.

const [FIRST_OFFICIAL, SECOND_OFFICIAL] = OFFICIALS;
const FIRM = { id: CONTRA_ID, party: "firm" } as const;

/** The circular's first example: 200 to the book, 160 each to the firm and the DPM, 300 to ABC and 180 to JKL. */
const CIRCULAR = { listing: LISTINGS.xyzCall, side: "buy", quantity: 1000 } as const;

async function proposeAsInCircular(cross: SampleCross): Promise<void> {
  await cross.takeMarket({ members: 3, book: 200 });
  await cross.propose(cross.atMarket);
  await cross.hearCrowd();
}

/** The dispute that a newcomer is shown first: the firm took its 20% before the book. */
export const FIRST_DISPUTE: Story = {
  name: "dispute",
  ...CIRCULAR,
  async play(cross) {
    await proposeAsInCircular(cross);
    await cross.report(
      moved(moved(cross.dueFills(), 20, "DPM", FIRM), 20, "JKL", FIRM),
      "The firm called 200 for itself.",
    );
    await cross.dispute("JKL", "allocation", "I was owed 180 and got 160. The firm took its 20% of the whole order.");
  },
};

export const DISPUTES: Story[] = [
  {
    listing: LISTINGS.spyCall,
    quantity: 2000,
    broker: HASTY_BROKER,
    async play(cross) {
      await hurried(cross);
      await cross.dispute(
        "DEF",
        "allocation",
        "I called for 500 at that price, and it was printed before I had finished.",
      );
      await cross.state(HASTY_BROKER.badge, "I announced the price, and heard nobody.");
    },
  },
  {
    name: "move",
    listing: LISTINGS.qqqCall,
    async play(cross) {
      await cross.takeMarket();
      await cross.propose(cross.atMarket);
      const fills = cross.dueFills();
      cross.wait(6 * SECOND);
      await cross.send({ type: "noteUnderlying", price: "524.1" });
      cross.wait(4 * SECOND);
      await cross.report(fills, "The crowd had agreed before the stock moved.");
      await cross.dispute("GHI", "move", "QQQ had moved almost three dollars. My quote was gone.");
      const reasons = "Over half a percent in seconds, on a quiet day.";
      await cross.asOfficial(FIRST_OFFICIAL, { type: "judgeMove", dispute: 1, isSignificant: true, reasons });
    },
  },
  {
    listing: LISTINGS.iwmPut,
    quantity: 1000,
    async play(cross) {
      await cross.takeMarket({ book: 150 });
      await cross.propose(cross.atMarket);
      await cross.hearCrowd();
      const fills = cross.dueFills();
      await cross.report(moved(fills, 150, "BOOK", FIRM), "Nobody called the book.");
      await cross.dispute("BOOK", "allocation", "A customer's 150 were in the book at that price, and did not trade.");
      const reasons = "Public customers in the book trade first. The firm gives up 150.";
      await cross.asOfficial(SECOND_OFFICIAL, {
        type: "ruleOnDispute",
        dispute: 1,
        decision: "adjust",
        reasons,
        fills,
      });
    },
  },
  {
    ...CIRCULAR,
    async play(cross) {
      await proposeAsInCircular(cross);
      await cross.execute();
      await cross.dispute("JKL", "allocation", "I was first, and ABC was filled ahead of me.");
      const reasons = "The record has ABC's quote ahead of JKL's, and the DPM heard it the same way.";
      await cross.asOfficial(FIRST_OFFICIAL, { type: "ruleOnDispute", dispute: 1, decision: "uphold", reasons });
    },
  },
  {
    listing: LISTINGS.spyPut,
    side: "buy",
    async play(cross) {
      await cross.takeMarket();
      await cross.propose(cross.atMarket);
      await cross.hearCrowd();
      await cross.report(
        cross.dueFills().map((fill) => ({ ...fill, price: "7.63" })),
        "Printed at 7.63.",
      );
      await cross.dispute(cross.setting.ticket.firm, "other", "It was announced at 7.36 and printed at 7.63.");
      const reasons = "It was printed at a price that was never announced, far outside the market.";
      await cross.asOfficial(SECOND_OFFICIAL, { type: "ruleOnDispute", dispute: 1, decision: "nullify", reasons });
    },
  },
  {
    listing: LISTINGS.qqqCall,
    side: "buy",
    async play(cross) {
      const price = "11.46";
      await cross.send({ type: "noteAwayMarket", market: { bid: "11.4", offer: price } });
      await cross.takeMarket();
      await cross.propose(cross.atMarket);
      await cross.hearCrowd();
      const fills = cross.dueFills().map((fill) => ({ ...fill, price }));
      await cross.execute();
      const claim = "The customer paid 11.48 while another exchange offered 11.46.";
      await cross.asOfficial(FIRST_OFFICIAL, { type: "openReview", round: 1, question: "other", claim });
      const reasons = "The broker was warned and went ahead. The sellers agree to give the customer the better price.";
      await cross.asOfficial(FIRST_OFFICIAL, {
        type: "ruleOnDispute",
        dispute: 1,
        decision: "adjust",
        reasons,
        fills,
        price,
      });
    },
  },
  {
    listing: LISTINGS.spyCall,
    async play(cross) {
      await improved(cross);
      await cross.dispute("STU", "other", "I heard the 600 calls, not the 610s.");
      const ruling = { type: "ruleOnDispute", dispute: 1 } as const;
      await cross.asOfficial(FIRST_OFFICIAL, {
        ...ruling,
        decision: "nullify",
        reasons: "The series was not made clear.",
      });
      await cross.asOfficial(FIRST_OFFICIAL, {
        type: "reverseRuling",
        dispute: 1,
        reasons: "I had heard one side only.",
      });
      await cross.state("GHI", "The broker said 610 twice, and the rest of us quoted the 610s.");
      const reasons = "The request names the 610 calls, and STU's own quote fits only that series.";
      await cross.asOfficial(SECOND_OFFICIAL, { ...ruling, decision: "uphold", reasons });
    },
  },
];
