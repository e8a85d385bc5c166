import { createContext, use, useSyncExternalStore } from "react";
import { useStore } from "zustand";
import { invariant } from "../../../shared/base/result.ts";
import { isTrade } from "../../../shared/cross/model/commands.ts";
import type { CrossStore } from "../../../shared/cross/store/cross-store.ts";
import type { JoinedDevice } from "../connect-device.ts";
import { type ConnectionState, isUp } from "../connection-state.ts";
import type { FloorStatus } from "./client.ts";
import type { PendingHandovers } from "./joined-store.ts";

export const JoinedDeviceContext = createContext<JoinedDevice | undefined>(undefined);

export function useJoinedDevice(): JoinedDevice {
  const device = use(JoinedDeviceContext);
  invariant(device, "a floor's screens are on a joined device");
  return device;
}

export function useFloorStatus<Value>(select: (status: FloorStatus) => Value): Value {
  return useStore(useJoinedDevice().client.status, select);
}

const neverChanges = (): (() => void) => () => undefined;

/** Selects a value from the connection's state. A lone device counts as offline. */
export function useConnection<Value>(select: (state: ConnectionState) => Value): Value {
  const status = use(JoinedDeviceContext)?.client.status;
  return useSyncExternalStore(status?.subscribe ?? neverChanges, () =>
    select(status?.getState().connection ?? "offline"),
  );
}

/** Who in the crowd is connected. Nobody is known to be on a lone device, in practice, or with the floor out of reach. */
export function usePresence(store: CrossStore): FloorStatus["presence"] {
  const device = use(JoinedDeviceContext);
  const status = device?.store === store ? device.client.status : undefined;
  return useSyncExternalStore(status?.subscribe ?? neverChanges, () => {
    const state = status?.getState();
    return state && isUp(state.connection) ? state.presence : undefined;
  });
}

export function usePendingHandovers<Value>(select: (owed: PendingHandovers) => Value): Value {
  return useStore(useJoinedDevice().owed, select);
}

/** Whether an execution or a reported trade has been sent for this cross, and its outcome is still unknown. */
export function useHasUnknownTrade(cross: string): boolean {
  return useFloorStatus(({ unknown }) => unknown.some((sent) => sent.cross === cross && isTrade(sent)));
}
