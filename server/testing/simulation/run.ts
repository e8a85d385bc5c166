import { OPENING } from "../../../shared/cross/testing/pit.ts";
import { diceFrom } from "./dice.ts";
import { WriteFailed } from "./job.ts";
import { finishOffFloor } from "./off-floor.ts";
import { nextMove } from "./people.ts";
import { Storage } from "./storage.ts";

const OPEN_TICKETS = 3;
const MAX_COMMANDS_PER_TICKET = 120;

/** One floor's day: tickets worked side by side, over a network, two writers and a clock that all misbehave. */
class Run {
  now = OPENING;
  wrongBy = 0;
  commits = [];
  acknowledgements = [];
  handovers = [];
  errors = [];
  injected = {};
  /** Submissions on their way, and every one ever sent. */
  network = [];
  sent = [];
  desks = [];
  tickets = 0;

  constructor(seed, storage) {
    const dice = diceFrom(seed);
    const fedPrice = async () => (dice.oneIn(8) ? dice.pick(["80", "80.2", "81"]) : undefined);
    // A floor has a feed, members on their own devices and handovers. On the model store, odd seeds are lone devices.
    const isFloor = storage.isReal || seed % 2 === 0;
    const floor = isFloor
      ? { fedPrice, withQuotes: async (record) => record, onDevices: async () => (dice.oneIn(4) ? ["ABC"] : []) }
      : undefined;
    Object.assign(this, { dice, storage, floor, writers: [] });
  }

  note(fault) {
    this.injected[fault] = (this.injected[fault] ?? 0) + 1;
  }

  tick() {
    const { dice } = this;
    this.now += dice.between(0, 700);
    if (!dice.oneIn(this.wrongBy ? 5 : 50)) return;
    const before = this.now;
    const deadline = dice.pick(this.desks)?.record?.cross.round?.established?.deadline ?? before;
    const jumps = [
      deadline - before + dice.between(-1, 1),
      dice.between(5000, 90_000),
      -dice.between(1, 2000),
      -dice.between(2000, 90_000),
    ];
    const jump = this.wrongBy ? -this.wrongBy : dice.pick(jumps);
    // Some jumps are mistakes, which a time server soon puts right.
    this.wrongBy = !this.wrongBy && dice.oneIn(2) ? jump : 0;
    this.now += jump;
    this.note(this.now < before ? "clock set back" : "clock set forward");
  }

  /** The broker loses the floor, finishes a ticket alone, and hands it in. The floor's own ticket goes on meanwhile. */
  async handOver(original) {
    const handover = await finishOffFloor(`x${this.tickets++}`, original, this.dice, this.now);
    this.network.push({ cross: handover.cross, handover });
    if (this.dice.oneIn(3)) this.network.push(this.network.at(-1));
  }

  /** People mostly wait for their answer before they speak again. */
  async speak() {
    const { dice, desks, sent } = this;
    if (desks.length < OPEN_TICKETS) desks.push({ cross: `x${this.tickets++}`, spoken: 0 });
    const desk = dice.pick(desks);
    if (desk.awaited && !dice.oneIn(8)) return;
    if (this.floor && dice.oneIn(70)) return this.handOver(desk.record);
    const move = desk.spoken++ < MAX_COMMANDS_PER_TICKET && nextMove(desk.record?.cross, dice, this.now);
    if (!move) return void desks.splice(desks.indexOf(desk), 1);
    desk.awaited = `c${sent.length}`;
    sent.push({ id: desk.awaited, cross: desk.cross, ...move });
    this.network.push(sent.at(-1));
    if (dice.oneIn(10)) {
      this.network.push(dice.pick(sent.slice(dice.pick([-1, -10, -200]))));
      this.note("repeated");
    }
    if (dice.oneIn(150)) {
      this.network.push({ ...sent.at(-1), id: dice.pick(sent).id });
      this.note("id reused");
    }
  }

  async deliver(writer) {
    while (this.network.length === 0) await this.speak();
    if (this.dice.oneIn(3)) await this.speak();
    const place = this.dice.oneIn(3) ? this.dice.between(0, this.network.length - 1) : 0;
    const [submission] = this.network.splice(place, 1);
    const isSameCross = (other) => other?.cross === submission.cross;
    if (this.network.slice(0, place).some(isSameCross)) this.note("reordered");
    if (this.writers.some(({ job }) => isSameCross(job?.submission))) this.note("interleaved");
    this.tick();
    writer.take(submission);
  }

  acknowledgeHandover(handover, { value: record, refusal }) {
    const isFirst = !this.handovers.some(({ cross }) => cross === handover.cross);
    this.handovers.push({ ...handover, refusal: refusal?.code });
    if (record && isFirst && this.dice.oneIn(2)) this.desks.push({ cross: record.id, spoken: 0, record });
  }

  async acknowledge({ id, cross, actor, command, handover }, answer) {
    if (handover) return this.acknowledgeHandover(handover, answer);
    const entries = answer.value?.entries;
    const outcome = answer.ok ? { count: entries.length, hash: entries.at(-1).hash } : { refusal: answer.refusal.code };
    this.acknowledgements.push({ id, cross, content: JSON.stringify([cross, actor, command]), ...outcome });
    const desk = this.desks.find((each) => each.cross === cross);
    if (desk?.awaited !== id) return;
    desk.awaited = undefined;
    // A refusal sends people back to the screen, which shows the cross as it stands.
    desk.record = answer.value ?? (await this.writers[0].load(cross)).value;
  }

  async step(place) {
    const writer = this.writers[place];
    const { submission, hasCommitted } = writer.job;
    if (this.dice.oneIn(300)) {
      this.note(hasCommitted ? "crash after commit" : "crash before commit");
      await writer.close();
      this.writers[place] = await this.storage.newWriter(this);
      return void this.network.push(submission);
    }
    const ending = await writer.step();
    if (!ending) return;
    writer.job = undefined;
    if (ending.answer) return this.acknowledge(submission, ending.answer);
    if (ending.error instanceof WriteFailed) {
      this.note(ending.error.message);
      return void this.network.push(submission);
    }
    this.errors.push(`${submission.command?.type ?? "A handover"} on ${submission.cross}: ${ending.error.stack}`);
  }
}

/** Delivers `commands` messages. It gives plain data: what is stored, what was committed and what people were told. */
export async function run(seed, commands, storage = new Storage()) {
  const world = new Run(seed, storage);
  const { writers, commits, acknowledgements, handovers, errors, injected } = world;
  try {
    while (writers.length < 2) writers.push(await storage.newWriter(world));
    for (let left = commands; left > 0 || writers.some(({ job }) => job); ) {
      const place = world.dice.between(0, 1);
      if (writers[place].job) await world.step(place);
      else if (left-- > 0) await world.deliver(writers[place]);
    }
    return { ...(await storage.readAll(writers[0])), commits, acknowledgements, handovers, errors, injected };
  } finally {
    for (const writer of writers) await writer.close();
    await storage.remove?.();
  }
}
