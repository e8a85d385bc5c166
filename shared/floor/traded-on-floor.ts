import { type Cross, filled } from "../cross/model/state.ts";

/** How much of an order has traded on the floor since a device's ticket took it over, and so could trade twice. */
export function tradedOnFloor({ offFloor }: Pick<Cross, "offFloor">, original: Cross): number {
  return Math.max(0, filled(original) - (offFloor?.continues?.filled ?? 0));
}
