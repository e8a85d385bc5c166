import { setTimeout as pause } from "node:timers/promises";

const MAX_DELAY_MILLISECONDS = 200;

/**
 * Stands between a client and the floor. `random` gives numbers from 0 to 1. A socket keeps its order, as TCP does, but
 * any message may be held up or lost, and may take the socket with it, loudly or in silence.
 */
export function faultyNetwork(direct, random) {
  const network = {
    faultRate: 0,
    /** Every hash that the floor has given the client on its present socket, or over HTTP within that socket's life. */
    confirmed: new Set(),
    onConnect() {},
    onDisconnect() {},
  };
  const faultFrom = (faults) => (random() < network.faultRate ? faults[Math.floor(random() * faults.length)] : "none");
  const delay = () => pause(random() ** 2 * MAX_DELAY_MILLISECONDS);
  const note = (confirmed, text) => {
    for (const [hash] of text.matchAll(/[\da-f]{64}/g)) confirmed.add(hash);
  };

  /** It takes no notice of an abort, as a request that has left cannot be called back. */
  async function exchange(address, options) {
    const { confirmed } = network;
    const pass = async () => {
      const fault = faultFrom(["delay", "delay", "delay", "fail", "lose"]);
      if (fault === "delay") await delay();
      if (fault === "fail") throw new TypeError("Network error");
      if (fault === "lose") await new Promise(() => {});
    };
    await pass();
    const response = await direct.fetch(address, { ...options, signal: undefined });
    const text = await response.text();
    await pass();
    note(confirmed, text);
    return new Response(text, { status: response.status });
  }

  network.fetch = (address, options) =>
    new Promise((resolve, reject) => {
      options.signal.addEventListener("abort", () => reject(options.signal.reason));
      exchange(address, options).then(resolve, reject);
    });

  network.WebSocket = class extends EventTarget {
    readyState = 0;
    isSilent = false;
    queues = { up: Promise.resolve(), down: Promise.resolve() };

    constructor(address) {
      super();
      this.real = new direct.WebSocket(address);
      network.onConnect();
      this.real.on("error", () => {});
      this.real.on("close", () => this.pass("down", () => this.end()));
      this.real.on("open", () =>
        this.pass("down", () => {
          if (this.readyState !== 0) return;
          this.readyState = 1;
          network.confirmed = new Set();
          this.dispatchEvent(new Event("open"));
        }),
      );
      this.real.on("message", (data) =>
        this.pass("down", () => {
          if (this.readyState !== 1) return;
          note(network.confirmed, String(data));
          this.dispatchEvent(new MessageEvent("message", { data: String(data) }));
        }),
      );
    }

    pass(direction, deliver) {
      const fault = faultFrom(["delay", "delay", "delay", "delay", "delay", "lose", "cut", "silence"]);
      const held = fault === "delay" ? delay() : undefined;
      this.queues[direction] = this.queues[direction].then(async () => {
        await held;
        // Each message is a task of its own, as it is in a browser.
        await new Promise(setImmediate);
        this.isSilent ||= fault === "silence";
        if (fault === "cut") this.end();
        else if (fault !== "lose" && !this.isSilent) deliver();
      });
    }

    send(text) {
      this.pass("up", () => this.real.readyState === 1 && this.real.send(text));
    }

    /** What was sent before is still on its way, and can reach the floor after the client has given up. */
    close() {
      if (this.readyState === 1) network.confirmed = new Set();
      this.readyState = 3;
      void this.queues.up.then(() => this.real.close());
    }

    end() {
      if (this.readyState === 3) return;
      const wasOpen = this.readyState === 1;
      this.readyState = 3;
      this.dispatchEvent(Object.assign(new Event("close"), { code: 1006 }));
      if (wasOpen) network.confirmed = new Set();
      this.close();
      network.onDisconnect();
    }
  };
  return network;
}
