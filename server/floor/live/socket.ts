import type { WebSocket } from "ws";
import { parseJson } from "../../../shared/base/json.ts";
import { check } from "../../../shared/base/schema.ts";
import { type DeviceMessage, deviceMessageSchema } from "../../../shared/floor/protocol.ts";
import type { Seated } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { answerForError } from "../http/errors.ts";
import { LIMITS } from "../http/limits.ts";
import { noteRefusal } from "../monitoring/refusals.ts";
import { runCommand } from "../run-command.ts";
import { AccessEnded, seatedStore } from "../seated-store.ts";
import { closeAsRevoked, type Hub, newSubscriber, type Subscriber, send } from "./hub.ts";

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
export function serveSocket(store: Store, hub: Hub, socket: WebSocket, seat: Seated): void {
  const theirs = [...hub.subscribers].filter((subscriber) => subscriber.seat.id === seat.id);
  // Drop the device's oldest socket, which is the likeliest to be dead.
  if (theirs.length >= LIMITS.socketsPerDevice) theirs[0]?.socket.terminate();
  const subscriber = newSubscriber(socket, seat);
  const silence = setTimeout(() => socket.terminate(), SILENCE_MILLISECONDS);
  let queue = hub.join(subscriber);
  let second = 0;
  let messagesThisSecond = 0;

  socket.on("close", () => clearTimeout(silence));
  socket.on("message", (data) => {
    if (socket.readyState !== socket.OPEN) return;
    silence.refresh();
    const now = Math.floor(performance.now() / 1000);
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
    if (value.type === "ping")
      send(subscriber, {
        type: "pong",
        sent: value.sent,
        now: store.now(),
        isStoring: hub.isStoring,
        messagesBefore: subscriber.sentCount,
      });
    else queue = queue.then(() => answer(store, hub, subscriber, value));
  });
}
