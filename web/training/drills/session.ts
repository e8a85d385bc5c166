import { seededRandom } from "../../../shared/base/random.ts";
import {
  type Drill,
  drawDrill,
  type Focus,
  type Kind,
  kindsFor,
  templatesFor,
} from "../../../shared/training/drills/drill.ts";
import { type Attempt, drillId, missQueue } from "../../../shared/training/progress.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { freshSeed } from "../progress/progress-store.ts";

const DRILLS_BETWEEN_MISSES = 2;

/** `back` links the current drill to the missed attempt that it repeats. */
type Session = Focus & { isMissesOnly?: boolean; sinceMiss: number; back?: { drill: string; miss: string } };

export const useDrillSession = persistedStore<Session>("drills", "device", { level: "easy", sinceMiss: 0 });

export function pathOf(drill: Drill): string {
  return `/training/drill/${drillId(drill)}`;
}

/**
 * Changes the drill filters. If no drill of the chosen kind fits them, the kind is cleared and returned for a notice.
 */
export function refocus(changes: Partial<Focus>): Kind | undefined {
  const { kind, ...rest } = { ...useDrillSession.getState(), ...changes };
  const dropped = kind && !kindsFor(rest).includes(kind) ? kind : undefined;
  useDrillSession.setState({ ...changes, kind: dropped ? undefined : kind, isMissesOnly: false, sinceMiss: 0 });
  return dropped;
}

/** Every third drill is a miss with new numbers, while there is one that suits the focus. */
export function nextDrill(attempts: readonly Attempt[]): Drill {
  const session = useDrillSession.getState();
  const suits = templatesFor({ ...session, level: "hard" });
  const miss = missQueue(attempts).find(
    ({ drill }) =>
      session.isMissesOnly || (session.sinceMiss >= DRILLS_BETWEEN_MISSES && suits.includes(drill.template)),
  );
  const drill = miss ? { ...miss.drill, seed: freshSeed() } : drawDrill(seededRandom(freshSeed()), session);
  useDrillSession.setState(
    miss
      ? { sinceMiss: 0, back: { drill: drillId(drill), miss: miss.id } }
      : { sinceMiss: session.sinceMiss + 1, back: undefined, isMissesOnly: false },
  );
  return drill;
}
