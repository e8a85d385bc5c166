import type { Command } from "../../shared/cross/model/commands.ts";
import type { Actor } from "../../shared/cross/model/events.ts";
import type { OptionClass } from "../../shared/cross/model/option-class.ts";
import type { Home, Loaded } from "../../shared/cross/store/cross-store.ts";
import { memoryHome } from "../../shared/cross/store/memory-store.ts";
import { exchangeDay } from "../../shared/market/exchange-time.ts";
import { CROWD, executionOf, type Move, practiceTicket, type TicketTerms } from "../../shared/training/play.ts";
import { newId } from "../data/ids.ts";

const PRACTICE_CROSS = "practice";

/** One cross in memory, on a clock that starts paused. Nothing here can reach the blotter. */
export class PracticeHome {
  readonly home: Home;
  private reading = Date.now();
  private runningSince: number | undefined;

  constructor(optionClass: OptionClass) {
    this.home = memoryHome(() => this.now(), [optionClass]);
  }

  now(): number {
    return this.reading + (this.runningSince === undefined ? 0 : Math.max(0, Date.now() - this.runningSince));
  }

  setRunning(isRunning: boolean): void {
    this.reading = this.now();
    this.runningSince = isRunning ? Date.now() : undefined;
  }

  load(): Promise<Loaded> {
    return this.home.load(PRACTICE_CROSS);
  }

  send(command: Command, actor: Actor = CROWD): Promise<Loaded> {
    return this.home.submit({ id: newId(), cross: PRACTICE_CROSS, actor, command });
  }

  stage(line: string, contra: TicketTerms | undefined): Promise<Loaded> {
    return this.send({ type: "stageTicket", ticket: practiceTicket(line, exchangeDay(this.now()), contra) });
  }

  async play(moves: readonly Move[]): Promise<void> {
    for (const move of moves) {
      if (move.type === "wait") this.reading += move.seconds * 1000;
      else if (move.type !== "executeAsShown") await this.send(move);
      else {
        const record = await this.load();
        if (record.ok) await this.send(executionOf(record.value.cross));
      }
    }
  }
}
