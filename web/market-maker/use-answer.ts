import { useRef, useState } from "react";
import { isSame } from "../../shared/base/canonical.ts";
import type { Command } from "../../shared/cross/model/commands.ts";
import { Unreachable } from "../../shared/cross/store/cross-store.ts";
import type { CommandRequest } from "../../shared/floor/protocol.ts";
import { newId } from "../data/ids.ts";
import { type CommandAnswer, OUTCOME_UNKNOWN } from "../data/joined/commands.ts";
import { useJoinedDevice } from "../data/joined/hooks.ts";

export type Answering = {
  refusal?: string;
  isPending: boolean;
  answer(command: Command): Promise<boolean>;
  /** Clears the refusal, once the user edits the form. */
  dismiss(): void;
};

/** The rule's own refusal advises an undo, which only the broker has. */
const FIRM = "Your quote is firm while the market stands. You may add size, or better it.";

function refusalIn(answer: CommandAnswer, command: Command): string | undefined {
  if (answer.ok) return undefined;
  return answer.refusal.code === "firm-quote" && command.type === "enterQuote" ? FIRM : answer.refusal.message;
}

/** Sends a crowd member's commands for one cross. One that went unanswered goes again under the same id. */
export function useAnswer(cross: string): Answering {
  const { commands } = useJoinedDevice().client;
  const last = useRef<CommandRequest>(undefined);
  const [state, setState] = useState<Pick<Answering, "refusal" | "isPending">>({ isPending: false });
  async function answer(command: Command): Promise<boolean> {
    if (!last.current || !commands.isUnknown(last.current.id) || !isSame(last.current.command, command))
      last.current = { id: newId(), cross, command };
    const sent = last.current;
    const show = (refusal?: string): void => setState({ isPending: false, refusal });
    setState({ isPending: true });
    try {
      const delivery = await commands.send(sent);
      if ("answer" in delivery) {
        show(refusalIn(delivery.answer, command));
        return delivery.answer.ok;
      }
      show(OUTCOME_UNKNOWN);
      void delivery.outcome.then((outcome) => last.current === sent && show(refusalIn(outcome, command)));
    } catch (error) {
      show(error instanceof Unreachable ? error.message : undefined);
      if (!(error instanceof Unreachable)) throw error;
    }
    return false;
  }
  return { ...state, answer, dismiss: () => setState(({ isPending }) => ({ isPending })) };
}
