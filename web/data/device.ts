import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { SetAsideRow } from "./database.ts";
import { type DeviceHome, deviceHome } from "./device-home.ts";

export const device: DeviceHome = deviceHome();

export function useSetAside(): UseQueryResult<SetAsideRow[]> {
  return useQuery({ queryKey: ["set-aside"], queryFn: () => device.write(() => device.database.setAside.toArray()) });
}

/** The last day that has tickets before or after `day`, and whether there are any tickets at all. */
export function useNeighbourDays(day: string): UseQueryResult<{ earlier?: string; later?: string; isEmpty: boolean }> {
  const { summaries } = device.database;
  return useQuery({
    queryKey: ["list", "neighbours", day],
    queryFn: () =>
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
