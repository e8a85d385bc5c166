import { type ReactElement, type ReactNode, useState } from "react";
import type { PageOptions, Screen } from "../../shared/cross/entry/session.ts";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import { clickOverlappingTaps } from "../ui/overlapping-taps.ts";
import { ActionBar } from "./action/action-bar.tsx";
import { CrowdPanel } from "./crowd/crowd-panel.tsx";
import "./cross-screen.css";
import { LadderPanel } from "./ladder/ladder-panel.tsx";
import { ScreenContext, useModel } from "./screen-context.ts";
import { SplitPanel } from "./split/split-panel.tsx";
import { StatusStrip } from "./status/status-strip.tsx";
import { type DialogName, TicketDialog } from "./ticket/ticket-dialog.tsx";
import { TicketPanel } from "./ticket/ticket-panel.tsx";
import { useSession } from "./use-session.ts";

/** A larger crowd takes room from the other panels, so that thirty badges are in view on a tablet. */
const MAX_UNPACKED = 15;

/** What the primary button does once nothing is left to work, or at once if `isNow`. */
export type Finish = PageOptions["finish"] & { onTap: () => void };

type Props = {
  /** The initial record. Later changes reach the screen through its store. */
  record: CrossRecord;
  classes: PageOptions["classes"];
  finish: Finish;
  recordLink?: ReactNode;
  /** Notices from the page around the cross, shown above the primary button. */
  children?: ReactNode;
};

function layoutOf({ view: { members, open, cross } }: Screen): { isPacked: boolean; isWorking: boolean } {
  return { isPacked: members.length > MAX_UNPACKED, isWorking: open !== undefined || cross.phase === "lapsed" };
}

function Grid({ children }: { children: ReactNode }): ReactElement {
  const { isPacked, isWorking } = useModel(layoutOf);
  return (
    <div
      ref={(root) => (root ? clickOverlappingTaps(root) : undefined)}
      className="cross-screen page short:pb-2"
      data-packed={isPacked || undefined}
      data-working={isWorking || undefined}
    >
      {children}
    </div>
  );
}

/** The whole cross on one screen. Each panel subscribes to its own view model, so a tap renders only what changed. */
export function CrossScreen({ record, classes, finish, recordLink, children }: Props): ReactElement {
  const [dialog, setDialog] = useState<DialogName>();
  const handle = useSession(record, { classes, finish }, finish.onTap);
  function open(name: DialogName): void {
    handle.tap({ place: "away" });
    setDialog(name);
  }
  return (
    <ScreenContext value={handle}>
      <Grid>
        <StatusStrip />
        <div className="flex min-h-0 flex-col gap-2 [grid-area:ticket] max-md:contents">
          <TicketPanel recordLink={recordLink} onOpen={open} />
          <LadderPanel />
        </div>
        <CrowdPanel />
        <div className="relative flex min-h-0 min-w-0 flex-col gap-2 [grid-area:split] max-md:contents">
          <SplitPanel />
          <ActionBar>{children}</ActionBar>
        </div>
      </Grid>
      {dialog && <TicketDialog name={dialog} onOpen={setDialog} onClose={() => setDialog(undefined)} />}
    </ScreenContext>
  );
}
