import { randomUUID } from "node:crypto";
import { accept, type Refusal, type Result } from "../../../shared/base/result.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { Token } from "../../../shared/floor/protocol.ts";
import type { Person } from "../../../shared/floor/roles.ts";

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

  async invitation(person: Person): Promise<string> {
    return (await this.demand<Token>("POST", "invitations", person)).token;
  }

  async admit(person: Person): Promise<Client> {
    if (person.role !== "feed") return Client.join(this.address, await this.invitation(person));
    return new Client(this.address, (await this.demand<Token>("POST", "feeds", { badge: person.badge })).token);
  }
}
