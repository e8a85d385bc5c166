import ReconnectingSocket from "partysocket/ws";
import type { DeviceMessage, FloorMessage } from "../../../shared/floor/protocol.ts";
import { type ConnectionState, isUp } from "../connection-state.ts";
import type { Environment } from "./environment.ts";
import { savedClock } from "./saved.ts";

const CLOCK_JITTER_MILLISECONDS = 50;
const CHECKS_PER_PING = 8;

export type ConnectionEvents = {
  onState(state: ConnectionState): void;
  onMessage(message: FloorMessage): void;
  onSocketClosed(): void;
};

export type Connection = {
  state(): ConnectionState;
  /** Whether the connection is up. While it is "connecting", this waits for the result. */
  isReachable(): Promise<boolean>;
  /** The floor's clock. */
  now(): number;
  send(message: DeviceMessage): void;
  /** Replaces a socket that may have lost messages. */
  reconnect(): void;
  close(state: "offline" | "revoked"): void;
};

type Pong = Extract<FloorMessage, { type: "pong" }>;

/** Whether this is the server's first message on a socket, after which it pushes every change. */
function isGreeting(message: FloorMessage): boolean {
  return message.type === "requests" || (message.type === "changed" && message.what === "all");
}

/** Keeps a socket open. An open socket may still be dead, so it counts as up only after a greeting and a pong. */
export function openConnection(address: URL, environment: Environment, events: ConnectionEvents): Connection {
  const { WebSocket, timeouts } = environment;
  // Nothing is queued while the socket is down: a command reported as not sent must never be sent later.
  const socket = new ReconnectingSocket(address.href.replace(/^http/, "ws"), [], {
    WebSocket,
    maxEnqueuedMessages: 0,
    minReconnectionDelay: timeouts.reconnectMin * (1 + Math.random()),
    maxReconnectionDelay: timeouts.reconnectMax,
    connectionTimeout: timeouts.stale,
    minUptime: timeouts.pingEvery / 2,
  });
  const clock = savedClock(environment.storage);
  let { lead } = clock.read();
  let state: ConnectionState = "connecting";
  let isClosed = false;
  let ping = { sent: 0, sentByWallClock: 0, isAnswered: true };
  let heard: { openedAt: number; count: number; isGreeted: boolean; byPong?: ConnectionState };
  const waiting: ((isReachable: boolean) => void)[] = [];

  function become(next: ConnectionState): void {
    if (next === state || isClosed) return;
    state = next;
    events.onState(state);
    for (const resolve of waiting.splice(0)) resolve(isUp(state));
  }

  const send = (message: DeviceMessage): void => void socket.send(JSON.stringify(message));

  function sendPing(): void {
    ping = { sent: performance.now(), sentByWallClock: Date.now(), isAnswered: false };
    heard.byPong = undefined;
    send({ type: "ping", sent: ping.sent });
  }

  function reconnect(): void {
    if (isClosed) return;
    become("stale");
    socket.reconnect();
  }

  function takePong({ sent, now, isStoring }: Pong): void {
    const trip = performance.now() - sent;
    ping.isAnswered = true;
    heard.byPong = !isStoring ? "offline" : trip > timeouts.slow ? "slow" : "connected";
    // The server read its clock between ping and pong. `lead` is corrected only if our estimate falls outside that
    // interval, so that a slow round trip does not shift the clock.
    const ahead = Date.now() + lead - now;
    if (ahead >= -CLOCK_JITTER_MILLISECONDS && ahead <= trip + CLOCK_JITTER_MILLISECONDS) return;
    lead = Math.round(now + trip / 2 - Date.now());
    clock.write({ lead });
  }

  function takeMessage(message: FloorMessage): void {
    const received = heard.count++;
    const hasLostMessages = message.type === "pong" && (message.messagesBefore ?? received) !== received;
    if (hasLostMessages) return void reconnect();
    if (message.type === "pong" && message.sent === ping.sent) takePong(message);
    heard.isGreeted ||= isGreeting(message);
    events.onMessage(message);
    if (heard.isGreeted && heard.byPong && socket.readyState === socket.OPEN) become(heard.byPong);
  }

  function checkHeartbeat(): void {
    if (socket.readyState !== socket.OPEN) return;
    const waited = performance.now() - ping.sent;
    if (!ping.isAnswered) {
      if (waited > timeouts.stale) reconnect();
      else if (waited > timeouts.slow && isUp(state)) become("slow");
      return;
    }
    if (!heard.isGreeted && performance.now() - heard.openedAt > timeouts.stale) become("stale");
    // `performance.now` can pause during sleep and `Date.now` can be set, so a gap in either prompts a ping.
    const silence = Math.max(waited, Math.abs(Date.now() - ping.sentByWallClock));
    // After sleep the socket may be dead, so it is not trusted until the server answers.
    if (silence > timeouts.pingEvery + timeouts.stale && isUp(state)) become("connecting");
    if (silence >= timeouts.pingEvery) sendPing();
  }

  socket.onopen = () => {
    heard = { openedAt: performance.now(), count: 0, isGreeted: false };
    sendPing();
  };
  socket.onmessage = ({ data }) => takeMessage(JSON.parse(data));
  socket.onerror = () => become("offline");
  socket.onclose = () => {
    if (state !== "stale") become("offline");
    if (!isClosed) events.onSocketClosed();
  };
  const heartbeat = setInterval(checkHeartbeat, timeouts.pingEvery / CHECKS_PER_PING);

  return {
    state: () => state,
    isReachable: () =>
      new Promise((resolve) => (state === "connecting" ? waiting.push(resolve) : resolve(isUp(state)))),
    now: () => Date.now() + lead,
    send,
    reconnect,
    close(last) {
      become(last);
      isClosed = true;
      clearInterval(heartbeat);
      socket.close();
    },
  };
}
