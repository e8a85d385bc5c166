import { isSame } from "../../../shared/base/canonical.ts";
import { type Result, refuse } from "../../../shared/base/result.ts";
import { isTrade } from "../../../shared/cross/model/commands.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { Unreachable } from "../../../shared/cross/store/cross-store.ts";
import type { Acknowledgement, CommandRequest } from "../../../shared/floor/protocol.ts";
import type { Connection } from "./connection.ts";
import type { Timeouts } from "./environment.ts";
import type { CommandLog, Logged } from "./saved.ts";
import type { Session } from "./session.ts";

export const OUTCOME_UNKNOWN =
  "Outcome unknown: the floor has not answered. Outcry will find out as soon as it can reach it.";

/** The floor's final answer, with the record just after the command. The crowd gets no record. */
export type CommandAnswer = Result<CrossRecord | undefined>;

/** The result of sending a command: its answer or, if none came in time, a promise of the eventual outcome. */
export type Delivery = { answer: CommandAnswer } | { outcome: Promise<CommandAnswer> };

type Dependencies = {
  connection: Pick<Connection, "isReachable" | "send">;
  log: CommandLog;
  timeouts: Timeouts;
  /** Fetches and announces the record for an acknowledged command. It rejects with `Unreachable` if it cannot. */
  complete(sent: CommandRequest, receipt: Result<Acknowledgement>, wasUnknown: boolean): Promise<CommandAnswer>;
  onUnknown(commands: CommandRequest[]): void;
};

type Unknown = { sent: CommandRequest; outcome: Promise<CommandAnswer>; resolve(answer: CommandAnswer): void };

/** Sends commands, each once, and keeps track of those whose outcome this tab does not know. */
export class Commands {
  private readonly inFlight = new Map<string, { sent: CommandRequest; delivery: Promise<Delivery> }>();
  private readonly awaited = new Map<string, (receipt?: Result<Acknowledgement>) => void>();
  private readonly unknown = new Map<string, Unknown>();
  private readonly dependencies: Dependencies;

  constructor(dependencies: Dependencies) {
    this.dependencies = dependencies;
    for (const logged of dependencies.log.readAll()) this.takeLogged(logged);
  }

  isUnknown(id: string): boolean {
    return this.unknown.has(id);
  }

  /** Rejects with `Unreachable` only if the command was never sent. */
  async send(sent: CommandRequest): Promise<Delivery> {
    const isReachable = await this.dependencies.connection.isReachable();
    const [flying, unknown] = [this.inFlight.get(sent.id), this.unknown.get(sent.id)];
    const earlier = flying ?? unknown;
    if (earlier && !isSame(earlier.sent, sent))
      return { answer: refuse("id-reused", "This command's id was already used for another command.") };
    if (flying) return flying.delivery;
    if (!isReachable && unknown) return { outcome: unknown.outcome };
    if (!isReachable) throw new Unreachable("Not sent: the floor was out of reach.");
    const delivery = this.deliver(sent).finally(() => this.inFlight.delete(sent.id));
    this.inFlight.set(sent.id, { sent, delivery });
    return delivery;
  }

  /** Ends the wait for a command's answer. Without a receipt, its outcome is unknown. */
  takeReceipt(id: string, receipt?: Result<Acknowledgement>): void {
    this.awaited.get(id)?.(receipt);
  }

  stopWaiting(): void {
    for (const finish of this.awaited.values()) finish();
  }

  /**
   * Tracks a command logged by another tab or an earlier page. A trade counts as unknown from the moment it is sent
   * until this tab has its record, whatever the other tab learns.
   */
  takeLogged(logged: Logged): void {
    if (!this.inFlight.has(logged.sent.id) && (isTrade(logged.sent) || !this.isAwaited(logged)))
      this.markUnknown(logged.sent);
  }

  /** Asks the server for each unknown command's outcome. The server withdraws any that it has not received. */
  async settle(session: Session): Promise<void> {
    const { log, complete } = this.dependencies;
    for (const logged of log.readAll()) this.takeLogged(logged);
    for (const { sent } of this.unknown.values()) {
      const isOnItsWay = log.readAll().some((logged) => logged.sent.id === sent.id && this.isAwaited(logged));
      if (isOnItsWay || this.inFlight.has(sent.id)) continue;
      const receipt = await session.call<Acknowledgement>("POST", "withdrawals", sent);
      this.finish(sent, await complete(sent, receipt, true));
    }
  }

  /** Whether a tab still awaits this command. A wait longer than the timeout means that the clock was set back. */
  private isAwaited({ waitsUntil }: Logged): boolean {
    const left = waitsUntil - Date.now();
    return left > 0 && left <= this.dependencies.timeouts.command;
  }

  private async deliver(sent: CommandRequest): Promise<Delivery> {
    const { log, timeouts, complete } = this.dependencies;
    // Log before sending, so that the command is not forgotten if the page closes while it is in flight.
    log.write({ sent, waitsUntil: Date.now() + timeouts.command });
    const receipt = await this.exchange(sent);
    try {
      if (receipt) return { answer: this.finish(sent, await complete(sent, receipt, this.isUnknown(sent.id))) };
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
    }
    log.write({ sent, waitsUntil: 0 });
    return { outcome: this.markUnknown(sent).outcome };
  }

  private exchange(sent: CommandRequest): Promise<Result<Acknowledgement> | undefined> {
    return new Promise((resolve) => {
      const timeout = setTimeout(() => this.takeReceipt(sent.id), this.dependencies.timeouts.command);
      this.awaited.set(sent.id, (receipt) => {
        clearTimeout(timeout);
        this.awaited.delete(sent.id);
        resolve(receipt);
      });
      this.dependencies.connection.send({ type: "command", ...sent });
    });
  }

  private markUnknown(sent: CommandRequest): Unknown {
    const known = this.unknown.get(sent.id);
    if (known) return known;
    let resolve: Unknown["resolve"] = () => undefined;
    const outcome = new Promise<CommandAnswer>((given) => {
      resolve = given;
    });
    const unknown = { sent, outcome, resolve };
    this.unknown.set(sent.id, unknown);
    this.publish();
    return unknown;
  }

  private finish({ id }: CommandRequest, answer: CommandAnswer): CommandAnswer {
    this.dependencies.log.remove(id);
    this.unknown.get(id)?.resolve(answer);
    if (this.unknown.delete(id)) this.publish();
    return answer;
  }

  private publish(): void {
    this.dependencies.onUnknown([...this.unknown.values()].map(({ sent }) => sent));
  }
}
