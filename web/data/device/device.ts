import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { use } from "react";
import type { NeighbourDays } from "../../../shared/cross/store/cross-store.ts";
import { FloorSessionContext } from "../membership.ts";
import type { SetAsideRow } from "./database.ts";
import { type DeviceStore, deviceStore } from "./device-store.ts";
import { reclaimNewerTickets } from "./reclaim.ts";

export const device: DeviceStore = deviceStore();

function readSetAside(): Promise<SetAsideRow[]> {
  return device.write(async () => {
    await reclaimNewerTickets(device.database);
    return device.database.setAside.toArray();
  });
}

export function useSetAside(): UseQueryResult<SetAsideRow[]> {
  return useQuery({ queryKey: ["set-aside"], queryFn: readSetAside });
}

/** The nearest days with tickets before and after `day`, and whether there are any tickets at all. */
export function useNeighbourDays(day: string): UseQueryResult<NeighbourDays> {
  const { summaries } = device.database;
  const floor = use(FloorSessionContext);
  return useQuery({
    queryKey: ["found", "neighbours", day],
    queryFn: () =>
      floor?.neighbours(day) ??
      device.write(async () => ({
        earlier: (await summaries.where("day").below(day).last())?.day,
        later: (await summaries.where("day").above(day).first())?.day,
        isEmpty: (await summaries.toCollection().first()) === undefined,
      })),
  });
}

/** Asks the browser not to clear this site when it is idle. It may decline, and on plain HTTP it cannot be asked. */
export async function askToKeepStorage(): Promise<boolean> {
  return (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}
