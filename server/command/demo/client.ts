import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { WebSocket } from "ws";
import { accept, type Refusal, type Result } from "../../../shared/base/result.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { FloorMessage, Token } from "../../../shared/floor/protocol.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import { logFailure } from "../../floor/log.ts";
import type { Pace } from "./pace.ts";

const HEARTBEAT_SECONDS = 2;

/** One of the demo's simulated people. It knows the floor only by its public API. */
export class Client {
  readonly address: string;
  readonly token: string;

  constructor(address: string, token: string) {
    this.address = address;
    this.token = token;
  }

  static async join(address: string, invitation: string): Promise<Client> {
    const response = await new Client(address, "").request("POST", "join", { token: invitation });
    const [, token] = /=([^;]+)/.exec(response.headers.get("set-cookie") ?? "") ?? [];
    if (!token) throw new Error(`The demo could not join its own floor: ${await response.text()}`);
    return new Client(address, token);
  }

  private request(method: string, path: string, body?: unknown): Promise<Response> {
    const headers = { Authorization: `Bearer ${this.token}`, "Content-Type": "application/json" };
    return fetch(`${this.address}api/${path}`, { method, headers, body: JSON.stringify(body) });
  }

  async call<Value>(method: "GET" | "POST" | "PUT", path: string, body?: unknown): Promise<Result<Value>> {
    const response = await this.request(method, path, body);
    const answer: unknown = await response.json();
    return response.ok ? accept(answer as Value) : { ok: false, refusal: (answer as { refusal: Refusal }).refusal };
  }

  /** For a call that only a fault in the demo could get refused. */
  async demand<Value>(method: "GET" | "POST" | "PUT", path: string, body?: unknown): Promise<Value> {
    const answer = await this.call<Value>(method, path, body);
    if (!answer.ok) throw new Error(`${method} /api/${path} was refused. ${answer.refusal.message}`);
    return answer.value;
  }

  send(cross: string, command: Command): Promise<Result<unknown>> {
    return this.call("POST", "commands", { id: randomUUID(), cross, command });
  }

  /** Opens a socket, and keeps it alive until the demo ends. `who` names it in the log. */
  async listen(who: string, pace: Pace, hear: (message: FloorMessage) => void): Promise<void> {
    const headers = { Authorization: `Bearer ${this.token}` };
    const socket = new WebSocket(`${this.address.replace("http", "ws")}api/socket`, { headers });
    socket.on("message", (data) => hear(JSON.parse(String(data))));
    socket.on("error", (error) => pace.signal.aborted || logFailure(who, error));
    pace.signal.addEventListener("abort", () => socket.terminate());
    await once(socket, "open");
    const ping = JSON.stringify({ type: "ping", sent: 0 });
    void pace.repeat(HEARTBEAT_SECONDS, who, async () => socket.send(ping));
  }

  async invitation(person: Person): Promise<string> {
    return (await this.demand<Token>("POST", "invitations", person)).token;
  }

  async admit(person: Person): Promise<Client> {
    if (person.role !== "feed") return Client.join(this.address, await this.invitation(person));
    return new Client(this.address, (await this.demand<Token>("POST", "feeds", { badge: person.badge })).token);
  }
}
