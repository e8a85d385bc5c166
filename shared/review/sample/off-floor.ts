import type { Command } from "../../cross/model/commands.ts";
import type { OptionClass } from "../../cross/model/option-class.ts";
import { memoryStore } from "../../cross/store/memory-store.ts";
import { carryingOn } from "../../floor/carry-on.ts";
import { openDayBefore } from "../../market/calendar.ts";
import { exchangeDay, exchangeInstant } from "../../market/exchange-time.ts";
import { LISTINGS, SAMPLE_CLASSES } from "./cast.ts";
import { improved } from "./routine.ts";
import { MINUTE, SampleCross, SECOND } from "./sample-cross.ts";
import type { Story } from "./story.ts";

// Tickets that were worked on a broker's device while it could not reach the floor, and handed in afterwards.

type Device = { id?: string; now: number; classes?: OptionClass[]; commands?: Command[] };

/** The same order, staged in a store of the device's own. */
async function onDevice({ setting }: SampleCross, device: Device): Promise<SampleCross> {
  const { id = setting.id, now, classes = SAMPLE_CLASSES } = device;
  const { transact } = memoryStore(() => now, classes);
  const away = new SampleCross({ ...setting, id, transact }, now);
  await away.send(...(device.commands ?? [{ type: "stageTicket", ticket: setting.ticket, offFloor: {} }]));
  return away;
}

export const OFF_FLOOR: Story[] = [
  {
    listing: LISTINGS.spyCall,
    async play(cross) {
      await cross.takeMarket();
      const commands = carryingOn(cross.record);
      const away = await onDevice(cross, { id: `${cross.setting.id}-device`, now: cross.now, commands });
      await cross.crossAt(cross.atMarket);
      await away.send({ type: "establishMarket" });
      await away.crossAt(away.atMarket);
      await away.handIn(cross.setting.transact, away.now + 2 * MINUTE);
    },
  },
  {
    listing: LISTINGS.xyzPut,
    quantity: 1000,
    ticket: { contra: { kind: "facilitation", account: "", firmIsDpm: false, quantity: 600 } },
    isOffFloor: true,
    async play(cross) {
      const away = await onDevice(cross, { now: cross.now + 4 * MINUTE });
      await away.takeMarket({ members: 3 });
      await away.propose(away.setting.listing.inside);
      await away.respond({ badge: "ABC", role: "market-maker" }, 300);
      await away.respond({ badge: "PQR", role: "market-maker" }, 100);
      away.wait(4 * SECOND);
      await away.execute();
      await away.handIn(cross.setting.transact, cross.now + 2 * MINUTE);
    },
  },
];

/** Left on a device overnight, under settings that the floor has since changed. It is the day's first ticket. */
export const LEFT_OVERNIGHT: Story = {
  listing: LISTINGS.iwmPut,
  isOffFloor: true,
  async play(cross) {
    const now = exchangeInstant(openDayBefore(exchangeDay(cross.now)), "14:56:00");
    const classes = SAMPLE_CLASSES.map((each) => ({ ...each, settings: { ...each.settings, firmImproved: 30 } }));
    const away = await onDevice(cross, { now, classes });
    await improved(away);
    await away.handIn(cross.setting.transact, cross.now);
  },
};
