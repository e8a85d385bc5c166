import type { WebSocket } from "ws";
import { parseJson } from "../../../shared/base/json.ts";
import { check } from "../../../shared/base/schema.ts";
import { type DeviceMessage, deviceMessageSchema, type Presence } from "../../../shared/floor/protocol.ts";
import type { Seated } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { answerForError } from "../http/errors.ts";
import { LIMITS } from "../http/limits.ts";
import { noteRefusal } from "../monitoring/refusals.ts";
import { runCommand } from "../run-command.ts";
import { AccessEnded, seatedStore } from "../seated-store.ts";
import type { Hub } from "./hub.ts";
import { closeAsRevoked, newSubscriber, type Subscriber, send } from "./subscriber.ts";

const ROUTE = "GET /api/socket";
const POLICY_VIOLATION = 1008;
/** A device pings every two seconds, or once a minute from a background tab. */
const SILENCE_MILLISECONDS = 150_000;

async function answer(
  store: Store,
  hub: Hub,
  subscriber: Subscriber,
  { type, ...sent }: Extract<DeviceMessage, { type: "command" }>,
): Promise<void> {
  // Commands still queued when the socket closed are dropped: they cannot be answered, and the sender may be revoked.
  if (subscriber.socket.readyState !== subscriber.socket.OPEN) return;
  const result = await runCommand(seatedStore(store, subscriber.seat), subscriber.seat, sent).catch((error) => {
    if (error instanceof AccessEnded) return undefined;
    return answerForError("A command", error);
  });
  if (!result) return closeAsRevoked(subscriber);
  if (!result.ok) noteRefusal(result.refusal.code, { route: ROUTE, person: subscriber.seat });
  // Send the changed record before the answer, so that the device need not fetch it.
  await hub.flushed();
  send(subscriber, {
    type: "answer",
    id: sent.id,
    ...(result.ok ? { receipt: result.value } : { refusal: result.refusal }),
  });
}

/** Serves one device's socket. Its commands are done in the order sent. */
export function serveSocket(store: Store, hub: Hub, socket: WebSocket, seat: Seated, takesQuoteNews: boolean): void {
  const theirs = [...hub.subscribers].filter((subscriber) => subscriber.seat.id === seat.id);
  // Drop the device's oldest socket, which is the likeliest to be dead.
  if (theirs.length >= LIMITS.socketsPerDevice) theirs[0]?.socket.terminate();
  const subscriber = newSubscriber(socket, seat, takesQuoteNews);
  const silence = setTimeout(() => socket.terminate(), SILENCE_MILLISECONDS);
  let queue = hub.join(subscriber);
  let second = 0;
  let messagesThisSecond = 0;
  let presenceSent: Presence | undefined;

  /** Presence goes with a pong, so that a device or a program that does not know of it meets no new type of message. */
  function pong(sent: number): void {
    const presence = seat.role === "broker" && hub.presence.current !== presenceSent ? hub.presence.current : undefined;
    presenceSent = hub.presence.current;
    const { isStoring } = hub;
    send(subscriber, {
      type: "pong",
      sent,
      now: store.now(),
      isStoring,
      messagesBefore: subscriber.sentCount,
      presence,
    });
  }

  socket.on("close", () => clearTimeout(silence));
  socket.on("pong", () => {
    subscriber.heardAt = performance.now();
  });
  socket.on("message", (data) => {
    if (socket.readyState !== socket.OPEN) return;
    silence.refresh();
    subscriber.heardAt = performance.now();
    const now = Math.floor(subscriber.heardAt / 1000);
    messagesThisSecond = now === second ? messagesThisSecond + 1 : 1;
    second = now;
    if (messagesThisSecond > LIMITS.messagesPerSecond) {
      noteRefusal("too-fast", { route: ROUTE, person: seat });
      return socket.close(POLICY_VIOLATION, "Too many messages");
    }
    const json = parseJson(String(data));
    const message = check(deviceMessageSchema, json, "A message");
    if (!message.ok) {
      const id =
        typeof json === "object" && json !== null && "id" in json && typeof json.id === "string" ? json.id : "";
      return send(subscriber, { type: "answer", id: id.slice(0, 64), refusal: message.refusal });
    }
    const { value } = message;
    if (value.type === "ping") pong(value.sent);
    else queue = queue.then(() => answer(store, hub, subscriber, value));
  });
}
