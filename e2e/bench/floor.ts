import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { WebSocket } from "ws";
import { putClass } from "../../server/store/classes.ts";
import { rowOf } from "../../server/store/records.ts";
import { addSeat, takeSeat } from "../../server/store/seats.ts";
import { openStore } from "../../server/store/store.ts";
import { Device } from "../../server/testing/device.ts";
import { scratchFolder, sqliteFloor, startOutcry } from "../../server/testing/outcry.ts";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { quote, TICKET } from "../../shared/cross/testing/pit.ts";
import { megabytesOf, startBareServer } from "./floor-servers.ts";
import { percentile, STORED } from "./measure.ts";
import { pastCrosses } from "./stored.ts";

const CROWDS = 20;
const MAKERS = 9;
const QUOTES_A_SECOND = 100;
const QUOTES_A_ROUND = 400;
const [WARM_ROUNDS, ROUNDS] = [3, 10];
const PING_EVERY_MILLISECONDS = 2000;

const range = (length) => Array.from({ length }, (_, index) => index);
const badgeOf = (crowd, seat) => `C${crowd}S${seat}`;

async function fill(store, stored) {
  const pastCross = await pastCrosses();
  for (let from = 0; from < stored; from += 100) {
    const made = range(100).map((index) => pastCross(from + index + 1));
    const entries = made.flatMap((each) =>
      each.entries.map((entry) => ({ cross_id: entry.cross, sequence: entry.sequence, entry: JSON.stringify(entry) })),
    );
    const answers = made.flatMap((each) =>
      each.answers.map((answer) => ({ id: answer.id, answer: JSON.stringify(answer) })),
    );
    await store.write(async ({ database }) => {
      await database
        .insertInto("crosses")
        .values(made.map(({ summary }) => rowOf(summary)))
        .execute();
      await database.insertInto("entries").values(entries).execute();
      await database.insertInto("answers").values(answers).execute();
    });
  }
}

/** Seat 0 of each crowd is its broker. */
async function startFloor(stored) {
  const floor = sqliteFloor();
  const store = await openStore(floor);
  await fill(store, stored);
  const tokens = await store.write(async (writing) => {
    const crowds = [];
    for (const crowd of range(CROWDS)) {
      const people = range(MAKERS + 1).map((seat) => ({
        badge: badgeOf(crowd, seat),
        role: seat ? "market-maker" : "broker",
      }));
      const roster = people.slice(1).map((member) => ({ ...member, usualSize: 100 }));
      await putClass(writing, { ...SAMPLE_CLASS, root: `C${crowd}`, roster });
      crowds.push([]);
      for (const person of people)
        crowds[crowd].push((await takeSeat(writing, (await addSeat(writing, person)).token)).token);
    }
    return crowds;
  });
  await store.close();
  const { address, pid, stop } = await startOutcry(floor);
  const each = (act) => Promise.all(tokens.map(([token], crowd) => act(new Device(address, token), crowd)));
  const ticketIn = (crowd) => ({ ...TICKET, legs: [{ ...TICKET.legs[0], symbol: `C${crowd}270917C00080000` }] });
  return {
    address,
    pid,
    stop,
    tokens,
    begin: (round) =>
      each((broker, crowd) =>
        broker.run(`r${round}c${crowd}`, { type: "stageTicket", ticket: ticketIn(crowd) }, { type: "requestMarket" }),
      ),
    end: (round) => each((broker, crowd) => broker.run(`r${round}c${crowd}`, { type: "cancelTicket" })),
  };
}

async function startBare() {
  const tokens = range(CROWDS).map((crowd) => Array(MAKERS + 1).fill(crowd));
  return { ...(await startBareServer(scratchFolder())), tokens, begin() {}, end() {} };
}

/** Connects 200 devices. Each quote has a size of its own, by which every screen's copy of it is known. */
async function devicesAt({ address, tokens }) {
  const waiting = range(CROWDS).map(() => new Set());
  const times = [];
  async function connect(token, crowd) {
    const socket = new WebSocket(`${address.replace("http", "ws")}api/socket?quotes=changes`, {
      headers: { Authorization: `Bearer ${token}` },
    });
    socket.on("message", (data) => {
      for (const quoted of waiting[crowd]) {
        if (!data.includes(quoted.mark) || quoted.heardBy.add(socket).size <= MAKERS) continue;
        times.push(performance.now() - quoted.at);
        waiting[crowd].delete(quoted);
      }
    });
    await once(socket, "open");
    return socket;
  }
  const crowds = await Promise.all(
    tokens.map((ours, crowd) => Promise.all(ours.map((token) => connect(token, crowd)))),
  );
  const sockets = crowds.flat();
  let sent = 0;

  /** Quotes go at a steady rate, whether or not the last has arrived, among the heartbeats of every device. */
  async function play(round) {
    const pingsToAQuote = (sockets.length * 1000) / PING_EVERY_MILLISECONDS / QUOTES_A_SECOND;
    const start = performance.now();
    for (const index of range(QUOTES_A_ROUND)) {
      const due = start + (index * 1000) / QUOTES_A_SECOND;
      await pause(due - performance.now());
      const [crowd, seat, size] = [index % CROWDS, 1 + (Math.floor(index / CROWDS) % MAKERS), 100_000 + sent++];
      waiting[crowd].add({ mark: `"size":${size}`, heardBy: new Set(), at: performance.now() });
      crowds[crowd][seat].send(
        JSON.stringify({
          type: "command",
          id: `q${size}`,
          cross: `r${round}c${crowd}`,
          command: quote(badgeOf(crowd, seat), size),
        }),
      );
      await pause(due + 500 / QUOTES_A_SECOND - performance.now());
      for (const ping of range(pingsToAQuote))
        sockets[(sent * pingsToAQuote + ping) % sockets.length].send('{"type":"ping","sent":0}');
    }
    await pause(300);
    if (times.length !== QUOTES_A_ROUND) throw new Error(`Only ${times.length} quotes reached their whole crowd`);
    return times.splice(0);
  }
  return play;
}

export async function floorSpeed() {
  const servers = [await startFloor(STORED), await startFloor(0), await startBare()];
  try {
    const plays = await Promise.all(servers.map(devicesAt));
    const samples = servers.map(() => []);
    let memory = 0;
    for (const round of range(WARM_ROUNDS + ROUNDS)) {
      for (const [index, server] of servers.entries()) {
        await server.begin(round);
        await pause(100);
        const times = await plays[index](round);
        if (round >= WARM_ROUNDS) samples[index].push(...times);
        if (server.pid) memory = Math.max(memory, megabytesOf(server.pid));
        await server.end(round);
      }
    }
    const [full, empty, bare] = samples.map((times) => percentile(times, 95));
    const medians = samples.map((times) => percentile(times, 50).toFixed(2));
    return [
      {
        work: "A quote to every screen in its crowd, p95",
        against: "a bare socket",
        time: empty,
        baseline: bare,
        goal: 3,
        note: `medians ${medians[1]} and ${medians[2]} ms`,
      },
      { work: `The same, ${STORED} crosses stored`, against: "none stored", time: full, baseline: empty, goal: 1.2 },
      {
        work: "The floor server's resident memory",
        against: "the limit",
        time: memory,
        baseline: 300,
        goal: 1,
        unit: "MB",
      },
    ];
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}
