import { useQuery } from "@tanstack/react-query";
import type { Cross } from "../../shared/cross/model/state.ts";
import { tradedOnFloor } from "../../shared/floor/traded-on-floor.ts";
import { recordQuery } from "../data/refresh.ts";
import { useCrossStore } from "../data/store-provider.tsx";

/** For a ticket that carries on one of the floor's: how much the original is known to have traded since. */
export function useTradedOnFloor(cross: Pick<Cross, "offFloor">): number {
  const original = cross.offFloor?.continues?.cross;
  const { data = 0 } = useQuery({
    ...recordQuery(useCrossStore(), original ?? ""),
    enabled: original !== undefined,
    select: (loaded) => (loaded.ok ? tradedOnFloor(cross, loaded.value.cross) : 0),
  });
  return data;
}
