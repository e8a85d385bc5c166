import ReconnectingSocket from "partysocket/ws";
import { create } from "zustand";
import { isSame } from "../../../shared/cross/canonical.ts";
import type { DeviceMessage, FloorMessage } from "../../../shared/floor/protocol.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import { kept } from "../kept.ts";
import { changeMembership } from "../membership.ts";
import { apiAddress, call } from "./api.ts";

const PING_EVERY_MILLISECONDS = 2000;
const LOOK_EVERY_MILLISECONDS = 250;
const SLOW_MILLISECONDS = 750;
const STALE_MILLISECONDS = 4000;
const CLOCK_JITTER_MILLISECONDS = 50;

export type LineState = "connecting" | "connected" | "slow" | "stale" | "offline" | "revoked";

export const useLine = create<{ state: LineState }>(() => ({ state: "connecting" }));

export function isUp(state: LineState = useLine.getState().state): boolean {
  return state === "connected" || state === "slow";
}

/** How far the floor's clock is ahead of this device's. It is kept, so that it still holds after a reload offline. */
const useLead = kept("clock", "device", { lead: 0 });

export function floorNow(): number {
  return Date.now() + useLead.getState().lead;
}

/** The floor read its clock between ping and pong. Ours moves only if it is outside that span, so a slow trip cannot jolt it. */
function setClock(reading: number, trip: number): void {
  const ahead = floorNow() - reading;
  if (ahead < -CLOCK_JITTER_MILLISECONDS || ahead > trip + CLOCK_JITTER_MILLISECONDS)
    useLead.setState({ lead: Math.round(reading + trip / 2 - Date.now()) });
}

const listeners = new Set<(message: FloorMessage) => void>();
let socket: ReconnectingSocket | undefined;

export function onMessage(listener: (message: FloorMessage) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function say(message: DeviceMessage): void {
  socket?.send(JSON.stringify(message));
}

/** Opens the socket, and keeps it open. A socket can claim to be open and hear nothing, so only a pong counts as proof. */
export function openLine(person: Person): void {
  const address = apiAddress("socket").href.replace(/^http/, "ws");
  // Nothing is queued while it is down: a command that never left must not be sent later by itself.
  const opened = new ReconnectingSocket(address, [], {
    maxEnqueuedMessages: 0,
    minReconnectionDelay: 300 + 500 * Math.random(),
    maxReconnectionDelay: 3000,
    minUptime: 1000,
  });
  socket = opened;
  let ping = { sent: 0, sentByWallClock: 0, isAnswered: true };

  function become(state: LineState): void {
    if (![state, "revoked"].includes(useLine.getState().state)) useLine.setState({ state });
  }
  function sendPing(): void {
    ping = { sent: performance.now(), sentByWallClock: Date.now(), isAnswered: false };
    say({ type: "ping", sent: ping.sent });
  }
  /** A failed socket does not say why, and another tab may have joined as someone else. */
  async function checkSeat(): Promise<void> {
    const me = await call<Person>("GET", "me").catch(() => undefined);
    if (me?.ok && !isSame(me.value, person)) changeMembership({ person: me.value });
    if (me?.ok !== false || me.refusal.code !== "stranger") return;
    become("revoked");
    opened.close();
  }

  opened.onopen = () => {
    sendPing();
    void checkSeat();
  };
  opened.onclose = () => {
    if (useLine.getState().state !== "stale") become("offline");
    void checkSeat();
  };
  opened.onerror = () => become("offline");
  opened.onmessage = ({ data }) => {
    const message: FloorMessage = JSON.parse(data);
    if (message.type === "pong" && message.sent === ping.sent) {
      const trip = performance.now() - message.sent;
      ping.isAnswered = true;
      setClock(message.now, trip);
      become(!message.isStoring ? "offline" : trip > SLOW_MILLISECONDS ? "slow" : "connected");
    }
    for (const listener of listeners) listener(message);
  };
  setInterval(() => {
    if (opened.readyState !== opened.OPEN) return;
    // The steady clock can stand still in sleep, and the wall clock can be set. Either is reason to ask again.
    const waited = performance.now() - ping.sent;
    if (ping.isAnswered) {
      if (Math.max(waited, Math.abs(Date.now() - ping.sentByWallClock)) >= PING_EVERY_MILLISECONDS) sendPing();
    } else if (waited > STALE_MILLISECONDS) {
      become("stale");
      opened.reconnect();
    } else if (waited > SLOW_MILLISECONDS && isUp()) become("slow");
  }, LOOK_EVERY_MILLISECONDS);
}

/** Waits out the first moments, in which it is not yet known whether the floor is there. */
export function isReachable(): Promise<boolean> {
  return new Promise((resolve) => {
    if (useLine.getState().state !== "connecting") return resolve(isUp());
    const leave = useLine.subscribe(() => {
      leave();
      resolve(isUp());
    });
  });
}
