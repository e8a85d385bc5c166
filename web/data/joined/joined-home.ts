import { create } from "zustand";
import type { Command } from "../../../shared/cross/commands.ts";
import { byReceipt, type Home, isListed } from "../../../shared/cross/home.ts";
import { type Entry, openRecord } from "../../../shared/cross/record.ts";
import type { Submission } from "../../../shared/cross/submit.ts";
import type { Summary } from "../../../shared/cross/summary.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import { refuse } from "../../../shared/market/result.ts";
import { receive } from "../device-backup.ts";
import { deviceHome } from "../device-home.ts";
import { call } from "./api.ts";
import { isUnknown, settleUnknown } from "./commands.ts";
import { Copies } from "./copies.ts";
import { floorHome } from "./floor-home.ts";
import { floorNow, isReachable, isUp, onMessage, openLine } from "./line.ts";

const NEED_THE_FLOOR: Command["type"][] = ["openDispute", "judgeMove", "ruleOnDispute"];

/** The tickets on this device that the floor has yet to get, and why it has refused any. */
export const useOwed = create<{ tickets: Summary[]; refusals: Partial<Record<string, string>> }>(() => ({
  tickets: [],
  refusals: {},
}));

/**
 * A joined device's home. Each cross still has just one: the floor or, if it was staged while the floor was out of
 * reach, this device, until it is finished and handed in.
 */
export function joinedHome(person: Person): Home {
  const copies = new Copies(person);
  const floor = floorHome(person, copies);
  const device = deviceHome(floorNow, "outcry", (root) => copies.classes.find((each) => each.root === root));

  async function readOwed(): Promise<Summary[]> {
    const stored = await device.write(() => device.database.summaries.where({ owed: 1 }).toArray()).catch(() => []);
    const tickets = stored.filter(({ broker }) => broker === person.badge);
    useOwed.setState({ tickets });
    return tickets;
  }
  let owed = readOwed();
  device.subscribe(() => {
    owed = readOwed();
  });
  const homeOf = async (cross: string): Promise<Home> => ((await owed).some(({ id }) => id === cross) ? device : floor);

  async function handIn({ id }: Summary): Promise<void> {
    const ours = await device.load(id);
    const answer = ours.ok
      ? await call<{ entries: Entry[] }>("POST", "handovers", { id, entries: ours.value.entries })
      : ours;
    const theirs = answer.ok ? openRecord(id, answer.value.entries) : answer;
    // The device keeps its copy, which now says that the floor has it.
    const taken = theirs.ok ? await receive(device, theirs.value) : theirs;
    if (!taken.ok) useOwed.setState(({ refusals }) => ({ refusals: { ...refusals, [id]: taken.refusal.message } }));
  }

  // Unknown outcomes go first, so that the floor knows of an execution before it hears of the ticket that repeated it.
  async function catchUp(): Promise<void> {
    await settleUnknown();
    for (const ticket of await owed) if (!ticket.live && !useOwed.getState().refusals[ticket.id]) await handIn(ticket);
  }
  let catchingUp: Promise<void> | undefined;
  onMessage(({ type }) => {
    if (type !== "pong" || !isUp()) return;
    // Whatever fails is tried again at the next pong.
    catchingUp ??= catchUp()
      .catch(() => undefined)
      .then(() => (catchingUp = undefined));
  });
  openLine(person);

  async function submit({ id, cross, command }: Submission): ReturnType<Home["submit"]> {
    const actor = { role: "broker", name: person.badge } as const;
    if (command.type === "stageTicket" && (command.offFloor || !(await isReachable()))) {
      // A ticket whose fate on the floor is unknown leaves its id there.
      const own = isUnknown(id) ? `${cross}-off` : cross;
      return device.submit({ id, cross: own, actor, command: { offFloor: {}, ...command } });
    }
    const home = await homeOf(cross);
    if (home === device && NEED_THE_FLOOR.includes(command.type))
      return refuse("off-floor", "This ticket can be disputed once the floor has it.");
    return home.submit({ id, cross, actor, command });
  }

  return {
    ...floor,
    submit,
    async load(id) {
      const home = await homeOf(id);
      // The device also has a copy of each ticket that it has handed in.
      return home.load(id).catch(async (error) => {
        const copy = await device.load(id);
        if (copy.ok && copy.value.cross.offFloor) return copy;
        throw error;
      });
    },
    async list(listing) {
      const [theirs, ours] = await Promise.all([floor.list(listing), owed]);
      const onlyOurs = ours.filter((ticket) => isListed(listing, ticket) && theirs.every(({ id }) => id !== ticket.id));
      return [...theirs, ...onlyOurs].sort(byReceipt);
    },
    subscribe(listener) {
      const leaves = [floor.subscribe(listener), device.subscribe(listener)];
      return () => {
        for (const leave of leaves) leave();
      };
    },
  };
}
