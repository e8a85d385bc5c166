import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { WebSocket } from "ws";
import { putClass } from "../../server/store/classes.ts";
import { addSeat, takeSeat } from "../../server/store/seats.ts";
import { openStore } from "../../server/store/store.ts";
import { Device } from "../../server/testing/device.ts";
import { scratchFolder, sqliteFloor, startOutcry } from "../../server/testing/outcry.ts";
import { hasPostgres, startPostgres } from "../../server/testing/postgres.ts";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { quote, TICKET } from "../../shared/cross/testing/pit.ts";
import { megabytesOf, startBareServer } from "./floor-servers.ts";
import { percentile } from "./measure.ts";

const [CROWDS, MEMBERS, BROKERS, OFFICIALS] = [9, 100, 95, 5];
const QUOTES_A_SECOND = 25;
const [WARM_ROUNDS, ROUNDS] = [4, 5];
const PING_EVERY_MILLISECONDS = 2000;
const PINGS_AT_ONCE = 5;
const CONNECT_AT_ONCE = 50;
const GIVE_UP_MILLISECONDS = 30_000;

const range = (length) => Array.from({ length }, (_, index) => index);
const membersOf = (crowd) => range(MEMBERS).map((seat) => ({ badge: `C${crowd}S${seat}`, role: "market-maker" }));

/** The first crowd is the one that quotes, for the first broker. Officials are sent every cross. */
const CROWD = membersOf(0);
const AUDIENCE = [
  ...CROWD,
  { badge: "B0", role: "broker" },
  ...range(OFFICIALS).map((seat) => ({ badge: `O${seat}`, role: "official" })),
];
const EVERYONE = [
  ...AUDIENCE,
  ...range(CROWDS).slice(1).flatMap(membersOf),
  ...range(BROKERS)
    .slice(1)
    .map((seat) => ({ badge: `B${seat}`, role: "broker" })),
];

async function inTurn(count, start) {
  const started = [];
  while (started.length < count) started.push(await start());
  return started;
}

async function startFloor(location, processes) {
  const store = await openStore(location);
  const tokens = await store.write(async (writing) => {
    for (const crowd of range(CROWDS)) {
      const roster = membersOf(crowd).map((member) => ({ ...member, usualSize: 100 }));
      await putClass(writing, { ...SAMPLE_CLASS, root: `C${crowd}`, roster });
    }
    const made = [];
    for (const person of EVERYONE) made.push((await takeSeat(writing, (await addSeat(writing, person)).token)).token);
    return made;
  });
  await store.close();
  const servers = await inTurn(processes, () => startOutcry(location));
  const broker = new Device(servers[0].address, tokens[MEMBERS]);
  const ticket = { ...TICKET, legs: [{ ...TICKET.legs[0], symbol: "C0270917C00080000" }] };
  return {
    servers,
    tokens,
    begin: (cross) => broker.run(cross, { type: "stageTicket", ticket }, { type: "requestMarket" }),
    end: (cross) => broker.run(cross, { type: "cancelTicket" }),
  };
}

async function startBare(place, processes) {
  const tokens = EVERYONE.map((person) => (AUDIENCE.includes(person) ? "audience" : "others"));
  return { servers: await inTurn(processes, () => startBareServer(place)), tokens, begin() {}, end() {} };
}

/** Connects every device, to each process in turn, and keeps up their heartbeats. */
async function devicesAt({ servers, tokens }) {
  const waiting = new Set();
  const sockets = [];
  async function connect(index) {
    const socket = new WebSocket(
      `${servers[index % servers.length].address.replace("http", "ws")}api/socket?quotes=changes`,
      {
        headers: { Authorization: `Bearer ${tokens[index]}` },
        // One process stands in for every device here, and should add as little as it can to their times.
        skipUTF8Validation: true,
      },
    );
    if (index < AUDIENCE.length)
      socket.on("message", (data) => {
        for (const quoted of waiting)
          if (data.lastIndexOf(quoted.mark) >= 0 && quoted.heardBy.add(socket).size === AUDIENCE.length) quoted.done();
      });
    await once(socket, "open");
    socket.send('{"type":"ping","sent":0}');
    await once(socket, "message");
    return socket;
  }
  while (sockets.length < tokens.length)
    sockets.push(...(await Promise.all(range(CONNECT_AT_ONCE).map((index) => connect(sockets.length + index)))));
  let pings = 0;
  const heartbeat = setInterval(
    () => {
      for (const _ of range(PINGS_AT_ONCE)) sockets[pings++ % sockets.length].send('{"type":"ping","sent":0}');
    },
    (PING_EVERY_MILLISECONDS * PINGS_AT_ONCE) / sockets.length,
  );
  let sent = 0;

  /** Resolves to the time until the last screen has it. Each quote has a size of its own, by which it is known. */
  function timeQuote(cross, seat) {
    const size = 100_000 + sent++;
    const text = JSON.stringify({ type: "command", id: `q${size}`, cross, command: quote(CROWD[seat].badge, size) });
    return new Promise((resolve, reject) => {
      const limit = setTimeout(() => reject(new Error("A quote did not reach its whole crowd")), GIVE_UP_MILLISECONDS);
      const at = performance.now();
      const quoted = {
        mark: Buffer.from(`"size":${size}`),
        heardBy: new Set(),
        done() {
          resolve(performance.now() - at);
          clearTimeout(limit);
          waiting.delete(quoted);
        },
      };
      waiting.add(quoted);
      sockets[seat].send(text);
    });
  }

  return {
    async warmUp(cross) {
      for (const seat of range(MEMBERS)) await timeQuote(cross, seat);
    },
    /** Every member quotes, at a steady rate, whether or not the last quote has arrived. */
    play: (cross) =>
      Promise.all(
        range(MEMBERS).map((seat) => pause((seat * 1000) / QUOTES_A_SECOND).then(() => timeQuote(cross, seat))),
      ),
    close() {
      clearInterval(heartbeat);
      for (const socket of sockets) socket.terminate();
    },
  };
}

async function compare(name, location, barePlace, processes) {
  const sides = [await startFloor(location, processes), await startBare(barePlace, processes)];
  const fleets = [];
  try {
    for (const side of sides) fleets.push(await devicesAt(side));
    const samples = sides.map(() => []);
    let memory = 0;
    for (const round of range(WARM_ROUNDS + ROUNDS))
      for (const [index, side] of sides.entries()) {
        const cross = `r${round}`;
        await side.begin(cross);
        await pause(100);
        if (round < WARM_ROUNDS) await fleets[index].warmUp(cross);
        else samples[index].push(...(await fleets[index].play(cross)));
        memory = Math.max(memory, ...sides[0].servers.map(({ pid }) => megabytesOf(pid)));
        await side.end(cross);
      }
    const [time, baseline] = samples.map((times) => percentile(times, 95));
    const note = `medians ${samples.map((times) => percentile(times, 50).toFixed(2)).join(" and ")} ms`;
    const work = `A quote to a crowd of ${MEMBERS} among ${EVERYONE.length} devices on ${name}, p95`;
    return [
      { work, against: "a bare socket", time, baseline, goal: 2, note },
      {
        work: "The largest process's resident memory",
        against: "the limit",
        time: memory,
        baseline: 400,
        goal: 1,
        unit: "MB",
      },
    ];
  } finally {
    for (const fleet of fleets) fleet.close();
    await Promise.all(sides.flatMap(({ servers }) => servers.map((server) => server.stop())));
  }
}

export function largeFloorOnSqlite() {
  return compare("SQLite", sqliteFloor(), scratchFolder(), 1);
}

export async function largeFloorOnPostgres() {
  if (!hasPostgres) {
    console.log("NOT RUN The large floor on PostgreSQL, which is not installed");
    return [];
  }
  const postgres = await startPostgres({ isDurable: true });
  try {
    const [floor, bare] = [await postgres.newFloor(), await postgres.newFloor()];
    return await compare("PostgreSQL with two processes", floor, bare.DATABASE_URL, 2);
  } finally {
    await postgres.crash();
  }
}
