import { OPENING } from "../pit.ts";
import { diceFrom } from "./dice.ts";
import { nextMove } from "./people.ts";
import { Storage, WriteFailed } from "./storage.ts";
import { Writer } from "./writer.ts";

const OPEN_TICKETS = 3;
const MOST_COMMANDS_TO_A_TICKET = 120;

/** One floor's day: tickets worked side by side, over a network, two writers and a clock that all misbehave. */
class Run {
  now = OPENING;
  wrongBy = 0;
  commits = [];
  acknowledgements = [];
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
    // Even seeds are floor servers, with a feed and members on their own devices. Odd seeds are lone devices.
    const floor = seed % 2 === 0 ? { fedPrice, onDevices: async () => (dice.oneIn(4) ? ["ABC"] : []) } : undefined;
    Object.assign(this, { dice, storage, floor, writers: [new Writer(this), new Writer(this)] });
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

  /** People mostly wait for their answer before they speak again. */
  speak() {
    const { dice, desks, sent } = this;
    if (desks.length < OPEN_TICKETS) desks.push({ cross: `x${this.tickets++}`, spoken: 0 });
    const desk = dice.pick(desks);
    if (desk.awaited && !dice.oneIn(8)) return;
    const move = desk.spoken++ < MOST_COMMANDS_TO_A_TICKET && nextMove(desk.record?.cross, dice, this.now);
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

  deliver(writer) {
    while (this.network.length === 0) this.speak();
    if (this.dice.oneIn(3)) this.speak();
    const place = this.dice.oneIn(3) ? this.dice.between(0, this.network.length - 1) : 0;
    const [submission] = this.network.splice(place, 1);
    const isSameCross = (other) => other?.cross === submission.cross;
    if (this.network.slice(0, place).some(isSameCross)) this.note("reordered");
    if (this.writers.some(({ job }) => isSameCross(job?.submission))) this.note("interleaved");
    this.tick();
    writer.take(submission);
  }

  acknowledge({ id, cross, actor, command }, answer) {
    const entries = answer.value?.entries;
    const outcome = answer.ok ? { count: entries.length, hash: entries.at(-1).hash } : { refusal: answer.refusal.code };
    this.acknowledgements.push({ id, cross, content: JSON.stringify([cross, actor, command]), ...outcome });
    const desk = this.desks.find((each) => each.cross === cross);
    if (desk?.awaited !== id) return;
    desk.awaited = undefined;
    // A refusal sends people back to the screen, which shows the cross as it stands.
    desk.record = answer.value ?? this.storage.load(cross, this.writers[0].kept).value;
  }

  async step(place) {
    const writer = this.writers[place];
    const { submission, hasCommitted } = writer.job;
    if (this.dice.oneIn(300)) {
      this.note(hasCommitted ? "crash after commit" : "crash before commit");
      this.writers[place] = new Writer(this);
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
    this.errors.push(`${submission.command.type} on ${submission.cross}: ${ending.error}`);
  }
}

/** Makes `commands` calls of `submit`. It gives plain data: what is stored, what was committed and what people were told. */
export async function run(seed, commands, storage = new Storage()) {
  const world = new Run(seed, storage);
  for (let left = commands; left > 0 || world.writers.some(({ job }) => job); ) {
    const place = world.dice.between(0, 1);
    if (world.writers[place].job) await world.step(place);
    else if (left-- > 0) world.deliver(world.writers[place]);
  }
  const { commits, acknowledgements, errors, injected } = world;
  const stored = [...storage.rows].filter(([, rows]) => rows.length > 0);
  const crosses = new Map(stored.map(([id, rows]) => [id, rows.map((row) => JSON.parse(row))]));
  return { crosses, commits, acknowledgements, errors, injected };
}
