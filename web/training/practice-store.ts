import type { Command } from "../../shared/cross/model/commands.ts";
import type { Actor } from "../../shared/cross/model/events.ts";
import type { OptionClass } from "../../shared/cross/model/option-class.ts";
import type { CrossStore, LoadResult } from "../../shared/cross/store/cross-store.ts";
import { memoryStore } from "../../shared/cross/store/memory-store.ts";
import { exchangeDay } from "../../shared/market/exchange-time.ts";
import { commandFor, type Move, PRACTICE_CROWD, practiceTicket, type TicketTerms } from "../../shared/training/play.ts";
import { newId } from "../data/ids.ts";

const PRACTICE_CROSS = "practice";

/** One cross in memory, on a clock that starts paused. Nothing here can reach the blotter. */
export class PracticeStore {
  readonly store: CrossStore;
  private reading = Date.now();
  private runningSince: number | undefined;

  constructor(optionClass: OptionClass) {
    this.store = memoryStore(() => this.now(), [optionClass]);
  }

  now(): number {
    return this.reading + (this.runningSince === undefined ? 0 : Math.max(0, Date.now() - this.runningSince));
  }

  setRunning(isRunning: boolean): void {
    this.reading = this.now();
    this.runningSince = isRunning ? Date.now() : undefined;
  }

  load(): Promise<LoadResult> {
    return this.store.load(PRACTICE_CROSS);
  }

  send(command: Command, actor: Actor = PRACTICE_CROWD): Promise<LoadResult> {
    return this.store.submit({ id: newId(), cross: PRACTICE_CROSS, actor, command });
  }

  stage(line: string, contra: TicketTerms | undefined): Promise<LoadResult> {
    return this.send({ type: "stageTicket", ticket: practiceTicket(line, exchangeDay(this.now()), contra) });
  }

  async play(moves: readonly Move[]): Promise<void> {
    for (const move of moves) {
      if (move.type === "wait") this.reading += move.seconds * 1000;
      else {
        const record = await this.load();
        if (record.ok) await this.send(commandFor(move, record.value.cross));
      }
    }
  }
}
