import { type Random, seededRandom } from "../../base/random.ts";
import { accept } from "../../base/result.ts";
import { newTicket, type Ticket } from "../../cross/model/ticket.ts";
import type { Transact } from "../../cross/store/transaction.ts";
import { type Day, MONTHS } from "../../market/calendar.ts";
import { exchangeInstant } from "../../market/exchange-time.ts";
import { SIDES } from "../../market/side.ts";
import { listedCalendar, parseLegs } from "../../notation/parse-order.ts";
import { type Broker, CAREFUL_BROKERS, SAMPLE_CLASSES } from "./cast.ts";
import { DISPUTES, FIRST_DISPUTE } from "./disputes.ts";
import { FIRST_DISPUTE_ID, sampleId } from "./ids.ts";
import { MISHAPS } from "./mishaps.ts";
import { LEFT_OVERNIGHT, OFF_FLOOR } from "./off-floor.ts";
import { ROUTINE } from "./routine.ts";
import { accepted, MINUTE, SampleCross } from "./sample-cross.ts";
import type { Story } from "./story.ts";

const STORIES = [...ROUTINE, ...MISHAPS, ...DISPUTES, ...OFF_FLOOR];
const QUANTITIES = [500, 600, 750, 800, 1000, 1200, 1500];
const TICKET_EVERY = 8.5 * MINUTE;

/** The moment by which everything on the sample day has happened. */
export function sampleClose(day: Day): number {
  return exchangeInstant(day, "15:00:00");
}

function ticketFor(story: Story, broker: Broker, day: Day, random: Random): Ticket {
  const { root, series } = story.listing;
  const monthAfterNext = MONTHS[(Number(day.slice(5, 7)) + 1) % MONTHS.length];
  return newTicket({
    legs: accepted(parseLegs(`${root} ${monthAfterNext} ${series}`, listedCalendar(day))),
    side: story.side ?? random.pick(SIDES),
    quantity: story.quantity ?? random.pick(QUANTITIES),
    firm: random.pick(broker.firms),
    // The account goes wherever the trade does, so it marks every receipt and export as a sample's.
    account: `SAMPLE-${random.between(10, 29)}`,
    ...story.ticket,
  });
}

/**
 * Works a day of invented orders into a store, through the workflow that real ones take. The same day and seed give the
 * same records. The store must not hold a sample day already, and its classes of the same roots are replaced.
 */
export async function playSampleDay(transact: Transact, day: Day, seed = 1): Promise<void> {
  for (const optionClass of SAMPLE_CLASSES)
    await transact(FIRST_DISPUTE_ID, async (transaction) => accept(await transaction.saveClass(optionClass)));
  const stories = [LEFT_OVERNIGHT, ...seededRandom("sample day", seed).shuffled(STORIES), FIRST_DISPUTE];
  const opening = exchangeInstant(day, "08:32:00");
  for (const [index, story] of stories.entries()) {
    const random = seededRandom("sample cross", seed, index);
    const broker = story.broker ?? random.pick(CAREFUL_BROKERS);
    const ticket = ticketFor(story, broker, day, random);
    const id = sampleId(story.name ?? index + 1);
    const cross = new SampleCross(
      { id, transact, random, broker: broker.badge, ticket, listing: story.listing },
      opening + index * TICKET_EVERY + random.between(0, 4 * MINUTE),
    );
    if (!story.isOffFloor) await cross.send({ type: "stageTicket", ticket });
    await story.play(cross);
  }
}
