import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { WebSocket } from "ws";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { fingerprint, splitAt } from "../../shared/cross/pricing/split.ts";
import { openRecord } from "../../shared/cross/record/record.ts";
import { propose, TICKET, TO_MARKET } from "../../shared/cross/testing/pit.ts";

/** Someone at a floor server, or with no token a stranger. `heard` keeps every byte that reaches them. */
export class Device {
  heard = [];

  constructor(address, token) {
    this.address = address;
    this.token = token;
  }

  /** The same person, at another of the floor's processes. */
  at({ address }) {
    return new Device(address, this.token);
  }

  async call(method, path, body, headers = {}) {
    const response = await fetch(`${this.address}api/${path}`, {
      method,
      headers: {
        ...(this.token && { Authorization: `Bearer ${this.token}` }),
        ...(body !== undefined && { "Content-Type": "application/json" }),
        ...headers,
      },
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });
    const text = await response.text();
    this.heard.push(text);
    const isText = /^text\//.test(response.headers.get("content-type"));
    return { status: response.status, headers: response.headers, body: isText ? text : JSON.parse(text) };
  }

  async join(token) {
    const { headers } = await this.call("POST", "join", { token });
    this.token = /^outcry=([^;]+)/.exec(headers.get("set-cookie"))[1];
    return this;
  }

  async invite(badge, role, classes = ["XYZ"]) {
    if (role === "feed" || role === "monitor")
      return new Device(this.address, (await this.call("POST", `${role}s`, { badge })).body.token);
    return new Device(this.address).join((await this.call("POST", "invitations", { badge, role, classes })).body.token);
  }

  send(cross, command, id = randomUUID()) {
    return this.call("POST", "commands", { id, cross, command });
  }

  async run(cross, ...commands) {
    for (const command of commands) {
      const { body } = await this.send(cross, command);
      if (body.refusal) throw new Error(`${command.type}: ${body.refusal.message}`);
    }
  }

  async record(id) {
    return openRecord(id, (await this.call("GET", `crosses/${id}`)).body.entries).value;
  }

  async execution(id) {
    const { cross } = await this.record(id);
    return { type: "execute", seen: fingerprint(splitAt(cross, cross.round, cross.round.proposal).value) };
  }

  /** The circular's example, up to the command that would execute it. */
  async toProposal(id, ticket = {}) {
    await this.run(id, { type: "stageTicket", ticket: { ...TICKET, ...ticket } }, ...TO_MARKET, propose("5.25"));
    return this.execution(id);
  }

  /** It rejects with the status if the server will not open one. */
  async openSocket(headers = this.token ? { Authorization: `Bearer ${this.token}` } : {}, query = "") {
    const socket = new WebSocket(`${this.address.replace("http", "ws")}api/socket${query}`, { headers });
    const messages = [];
    socket.on("message", (data) => {
      this.heard.push(String(data));
      messages.push(JSON.parse(data));
    });
    const closed = new Promise((resolve) => socket.on("close", resolve));
    await once(socket, "open");
    socket.on("error", () => undefined);
    const say = (message) => socket.send(typeof message === "string" ? message : JSON.stringify(message));
    async function hear(isIt) {
      while (!messages.some(isIt)) await once(socket, "message");
      return messages.find(isIt);
    }
    function send(cross, command, id = randomUUID()) {
      say({ type: "command", id, cross, command });
      return hear((message) => message.type === "answer" && message.id === id);
    }
    return { socket, messages, closed, say, hear, send };
  }
}

/** The administrator of a new floor, and each person named, by badge. XYZ gets the circular's crowd. */
export async function peopleOf({ address, invitation }, roles) {
  const people = { ADMIN: await new Device(address).join(invitation) };
  await people.ADMIN.call("PUT", "classes", SAMPLE_CLASS);
  for (const [badge, role] of Object.entries(roles)) people[badge] = await people.ADMIN.invite(badge, role);
  return people;
}
