import { once } from "node:events";
import { connect, createServer } from "node:net";
import { throughPort } from "./postgres.ts";

/** A relay on loopback between a floor and its PostgreSQL, which can go silent as a firewall does: nothing is closed. */
export async function startRelay(floor) {
  const links = new Set();
  const traps = [];
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const far = connect({ host: "127.0.0.1", port: new URL(floor.DATABASE_URL).port, noDelay: true });
    const link = { near, far, isSilent: false, isListener: false };
    links.add(link);
    near.on("data", (data) => {
      if (link.isSilent) return;
      link.isListener ||= data.includes("listen ");
      if (!traps[0] || !data.includes(traps[0].text)) return void far.write(data);
      link.isSilent = true;
      near.destroy();
      traps.shift().resolve({ deliver: () => far.end(data), drop: () => far.end() });
    });
    far.on("data", (data) => link.isSilent || near.write(data));
    near.on("end", () => link.isSilent || far.end());
    far.on("end", () => link.isSilent || near.end());
    for (const socket of [near, far]) socket.on("error", () => undefined);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    floor: throughPort(floor, server.address().port),
    /** Every connection that the pool has now. New ones work. */
    silencePool() {
      for (const link of links) link.isSilent ||= !link.isListener;
    },
    /**
     * The next connection to send this text is cut, without PostgreSQL knowing. Its message is then on its way until
     * the test says `deliver` or `drop`.
     */
    cutAt: (text) => new Promise((resolve) => traps.push({ text, resolve })),
    stop() {
      for (const { near, far } of links) for (const socket of [near, far]) socket.destroy();
      server.close();
    },
  };
}
