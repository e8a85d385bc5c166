export type ConnectionState = "connecting" | "connected" | "slow" | "stale" | "offline" | "revoked";

export function isUp(state: ConnectionState): boolean {
  return state === "connected" || state === "slow";
}

/** While it is "connecting", a connection is neither up nor down. */
export function isDown(state: ConnectionState): boolean {
  return state !== "connecting" && !isUp(state);
}
