import { useRef, useState } from "react";
import { isSame } from "../../shared/cross/canonical.ts";
import type { Command } from "../../shared/cross/commands.ts";
import type { Sent } from "../../shared/floor/protocol.ts";
import { newId } from "../data/ids.ts";
import { isUnknown, sendCommand } from "../data/joined/commands.ts";
import { notSaved } from "../data/send.ts";

export type Answering = {
  refusal?: string;
  isPending: boolean;
  answer(command: Command): Promise<boolean>;
  /** For when what was refused is being changed. */
  dismiss(): void;
};

/** The rule's own refusal advises an undo, which only the broker has. */
const FIRM = "Your quote is firm while the market stands. You may add size, or better it.";

/** Sends a crowd member's commands for one cross. One that went unanswered goes again under the same id. */
export function useAnswer(cross: string): Answering {
  const last = useRef<Sent>(undefined);
  const [state, setState] = useState<Pick<Answering, "refusal" | "isPending">>({ isPending: false });
  async function answer(command: Command): Promise<boolean> {
    if (!last.current || !isUnknown(last.current.id) || !isSame(last.current.command, command))
      last.current = { id: newId(), cross, command };
    setState({ isPending: true });
    const answered = await sendCommand(last.current).catch(notSaved);
    const refusal = answered.ok ? undefined : answered.refusal;
    const isFirm = refusal?.code === "firm-quote" && command.type === "enterQuote";
    setState({ isPending: false, refusal: isFirm ? FIRM : refusal?.message });
    return answered.ok;
  }
  return { ...state, answer, dismiss: () => setState(({ isPending }) => ({ isPending })) };
}
