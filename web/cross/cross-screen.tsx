import { type ReactElement, type ReactNode, useState } from "react";
import { stillAwaited } from "../../shared/cross/awaiting.ts";
import type { Command } from "../../shared/cross/commands.ts";
import { mayDo } from "../../shared/cross/decide/decision.ts";
import type { OptionClass } from "../../shared/cross/option-class.ts";
import type { CrossRecord } from "../../shared/cross/record.ts";
import { filled, isLive } from "../../shared/cross/state.ts";
import { listed } from "../../shared/market/text.ts";
import { useHome } from "../data/home-provider.tsx";
import { type Loaded, useClock } from "../data/queries.ts";
import { send, submissionOf } from "../data/send.ts";
import { ActionBar } from "./action-bar.tsx";
import { CrowdPanel } from "./crowd/crowd-panel.tsx";
import "./cross-screen.css";
import { nextStep } from "../../shared/cross/entry/next-step.ts";
import { LadderPanel } from "./ladder-panel.tsx";
import { ReportDialog } from "./report-dialog.tsx";
import { SplitPanel } from "./split-panel.tsx";
import { StatusStrip } from "./status-strip.tsx";
import { AmendDialog } from "./ticket/amend-dialog.tsx";
import { TicketPanel } from "./ticket/ticket-panel.tsx";
import { useControls } from "./use-controls.ts";

/** A larger crowd takes room from the other panels, so that thirty badges are in view on a tablet. */
const MOST_UNPACKED = 18;

/** What the primary button does once nothing is left to work, or at once if `isNow`. */
export type Finish = { label: string; isNow?: boolean; onTap: () => void };

type Props = {
  record: CrossRecord;
  classes: OptionClass[];
  finish: Finish;
  recordLink?: ReactNode;
  /** Guidance, shown above the primary button when nothing is wrong. */
  children?: ReactNode;
};

/** The whole cross on one screen, in whichever home it lives. */
export function CrossScreen({ record, classes, finish, recordLink, children }: Props): ReactElement {
  const home = useHome();
  const { controls, view } = useControls(record, classes);
  const [dialog, setDialog] = useState<"amend" | "report">();
  const { cross } = view;
  const awaited = useClock((now) => (cross.round ? listed(stillAwaited(cross.round, now)) : ""));
  const step = (finish.isNow ? undefined : nextStep(view, awaited)) ?? { label: finish.label, action: "finish" };
  const dialogProps = {
    view,
    send: (command: Command): Promise<Loaded> => send(home, submissionOf(record.id, command)),
    onClose: (): void => setDialog(undefined),
  };

  function takeStep(): void {
    if (step.action === "finish") finish.onTap();
    else if (step.action === "amend") setDialog("amend");
    else if (step.action) controls.act(step.action);
  }

  return (
    <div className="cross-screen page" data-packed={view.members.length > MOST_UNPACKED || undefined}>
      <StatusStrip view={view} controls={controls} />
      <div className="flex min-h-0 flex-col gap-2 [grid-area:ticket] max-md:contents">
        <TicketPanel view={view}>
          <button
            type="button"
            className="button"
            disabled={!mayDo(cross, "amendTicket")}
            onClick={() => setDialog("amend")}
          >
            Change ticket
          </button>
          {recordLink ?? (
            <button type="button" className="button" disabled>
              Record
            </button>
          )}
          <button
            type="button"
            className="button"
            disabled={!mayDo(cross, "reportTrade")}
            onClick={() => setDialog("report")}
          >
            Traded otherwise
          </button>
          <button
            type="button"
            className="button"
            disabled={!isLive(cross)}
            onClick={() => controls.actInstead({ type: "cancelTicket" })}
          >
            {filled(cross) > 0 && isLive(cross) ? "Cancel the rest" : "Cancel ticket"}
          </button>
        </TicketPanel>
        <LadderPanel view={view} controls={controls} />
      </div>
      <CrowdPanel view={view} controls={controls} />
      <SplitPanel view={view} controls={controls} />
      <ActionBar view={view} controls={controls} step={step} onStep={takeStep} guidance={children} />

      {dialog === "amend" && <AmendDialog {...dialogProps} />}
      {dialog === "report" && cross.round && <ReportDialog {...dialogProps} round={cross.round} />}
    </div>
  );
}
