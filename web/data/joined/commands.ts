import { Unreachable } from "../../../shared/cross/home.ts";
import type { Receipt, Sent } from "../../../shared/floor/protocol.ts";
import { accept, type Result } from "../../../shared/market/result.ts";
import { kept } from "../kept.ts";
import { useSaving } from "../send.ts";
import { call } from "./api.ts";
import { isReachable, isUp, onMessage, say, useLine } from "./line.ts";

const PATIENCE_MILLISECONDS = 5000;
const UNKNOWN = "Outcome unknown: the floor has not answered. Outcry will find out as soon as it can reach it.";

/** Commands that left this tab and were never answered. */
export const useUnknown = kept<{ commands: Sent[] }>("unknown", "tab", { commands: [] });

export function isUnknown(id: string): boolean {
  return useUnknown.getState().commands.some((command) => command.id === id);
}

function mark(sent: Sent, isAnswered: boolean): void {
  const others = useUnknown.getState().commands.filter(({ id }) => id !== sent.id);
  if (isUnknown(sent.id) === isAnswered) useUnknown.setState({ commands: isAnswered ? others : [...others, sent] });
}

function answerTo(sent: Sent): Promise<Result<Receipt> | undefined> {
  return new Promise((resolve) => {
    const timeout = setTimeout(finish, PATIENCE_MILLISECONDS);
    const leaves = [
      useLine.subscribe(({ state }) => isUp(state) || finish()),
      onMessage((message) => {
        if (message.type !== "answer" || message.id !== sent.id) return;
        const { receipt = {}, refusal } = message;
        finish(refusal?.code === "unavailable" ? undefined : refusal ? { ok: false, refusal } : accept(receipt));
      }),
    ];
    function finish(answer?: Result<Receipt>): void {
      clearTimeout(timeout);
      for (const leave of leaves) leave();
      resolve(answer);
    }
    say({ type: "command", ...sent });
  });
}

/** It rejects if the command could not leave, or left and was not answered. It is never sent again by itself. */
export async function sendCommand(sent: Sent): Promise<Result<Receipt>> {
  if (!(await isReachable()))
    throw new Unreachable(isUnknown(sent.id) ? UNKNOWN : "Not sent: the floor is out of reach.");
  const answer = await answerTo(sent);
  mark(sent, answer !== undefined);
  if (!answer) throw new Unreachable(UNKNOWN);
  return answer;
}

/** Has the floor say what became of each unanswered command, and bar any that has not arrived. */
export async function settleUnknown(): Promise<void> {
  for (const sent of useUnknown.getState().commands) {
    await call("POST", "withdrawals", sent);
    mark(sent, true);
    useSaving.setState({ settled: sent.id });
  }
}
