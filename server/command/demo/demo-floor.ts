import { seededRandom } from "../../../shared/base/random.ts";
import type { Member } from "../../../shared/cross/model/option-class.ts";
import type { Transact } from "../../../shared/cross/store/transaction.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import { openDayBefore } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { playSampleDay } from "../../../shared/review/sample/sample-day.ts";
import { CHARACTERS } from "../../../shared/training/pit/characters.ts";
import { roleOf } from "../../../shared/training/play.ts";
import { FIRST_CLASS, removeClass } from "../../store/classes.ts";
import { onCross, withoutAnswers } from "../../store/cross-store.ts";
import type { Store } from "../../store/store.ts";
import { workAnOrder } from "./broker.ts";
import type { Client } from "./client.ts";
import { seatCharacter } from "./crowd.ts";
import { simulatedFeed } from "./feed.ts";
import type { Pace } from "./pace.ts";
import { keepRosters } from "./rosters.ts";

const MARKET_MAKER: Member = { badge: "PQR", role: "market-maker", usualSize: 300 };

/** The parts that a visitor can play. Each has a history on the sample day. */
export const VISITORS: Person[] = [
  { badge: "BRK", role: "broker" },
  { badge: MARKET_MAKER.badge, role: "market-maker" },
  { badge: "OFA", role: "official" },
];

const { DPM, ABC, MNO, VWX } = CHARACTERS;
/** The crowd shares in time order, and a visitor is slower than any of them. Their sizes leave some of 1,000 over. */
const CROWD = [{ ...DPM, size: 200 }, ABC, { ...MNO, size: 50 }, { ...VWX, size: 100 }];
const SECONDS_BETWEEN_ORDERS = 12;

/** The sample day is the last trading day. Its times are past, so it goes straight into the store, as on a lone device. */
export async function storeSampleDay(store: Store): Promise<void> {
  // The sample brings its own XYZ, with a crowd.
  await store.write((writing) => removeClass(writing, FIRST_CLASS.root));
  const transact: Transact = (cross, work) =>
    onCross(store, cross, (transaction) => work({ ...withoutAnswers(transaction), floor: undefined }));
  return playSampleDay(transact, openDayBefore(exchangeDay(store.now())));
}

/** Brings a floor to life through its API: a feed, the pit's crowd in every class, and a broker with orders to work. */
export async function startSimulation(administrator: Client, pace: Pace, seed: number): Promise<void> {
  const members = CROWD.map(({ badge, size }): Member => ({ badge, role: roleOf(badge), usualSize: size }));
  await keepRosters(administrator, [...members, MARKET_MAKER], pace);
  for (const character of CROWD)
    await seatCharacter(
      await administrator.admit({ badge: character.badge, role: roleOf(character.badge) }),
      character,
      pace,
    );
  const feed = await administrator.admit({ badge: "FEED", role: "feed" });
  const broker = await administrator.admit({ badge: "TNR", role: "broker" });
  const orders = seededRandom("demo orders", seed);
  void pace.repeat(1, "The demo's feed", simulatedFeed(feed, administrator, seededRandom("demo feed", seed)));
  void pace.repeat(SECONDS_BETWEEN_ORDERS, "The demo's broker", () => workAnOrder(broker, pace, orders));
}
