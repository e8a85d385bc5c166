import type { ReactElement } from "react";
import { refuse } from "../../../shared/base/result.ts";
import { voidableTrade } from "../../../shared/cross/decide/reporting.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { LoadResult } from "../../../shared/cross/store/cross-store.ts";
import { useFormSender } from "../../data/form-sender.ts";
import { NOT_SAVED } from "../../data/send.ts";
import { ReportDialog } from "../report/report-dialog.tsx";
import { VoidDialog } from "../report/void-dialog.tsx";
import { useModel, useScreen } from "../screen-context.ts";
import { AmendDialog } from "./amend-dialog.tsx";

export type DialogName = "amend" | "report" | "void";

const BEHIND_A_FAILURE = refuse(
  NOT_SAVED,
  "An earlier entry is not saved. Close this, then retry or discard that entry.",
);

type Props = { name: DialogName; onOpen: (name: DialogName) => void; onClose: () => void };

/** A dialog's command waits for the queued taps to be saved. The dialog stays open until its own command is saved. */
export function TicketDialog({ name, onOpen, onClose }: Props): ReactElement | undefined {
  const { id, queue } = useScreen();
  const view = useModel((screen) => screen.view);
  const send = useFormSender();
  async function sendInTurn(command: Command): Promise<LoadResult> {
    return (await queue.drained()) ? send(id, command) : BEHIND_A_FAILURE;
  }
  const props = { view, send: sendInTurn, onClose };
  if (name === "amend") return <AmendDialog {...props} />;
  const trade = voidableTrade(view.cross);
  if (name === "void") return trade && <VoidDialog {...props} trade={trade} />;
  return (
    view.cross.round && <ReportDialog {...props} round={view.cross.round} onVoid={trade && (() => onOpen("void"))} />
  );
}
