import {
  ArrowRightLeft,
  CircleCheck,
  CircleSlash,
  Gavel,
  Handshake,
  type LucideIcon,
  Megaphone,
  Scale,
} from "lucide-react";
import type { ReactElement } from "react";
import type { Alert, AlertKind } from "../../../shared/floor/alerts/inbox.ts";
import { Figure } from "../../ui/figure.tsx";

export const LOOKS: Record<AlertKind, { name: string; Icon: LucideIcon; ink: string; ground: string }> = {
  request: { name: "Request", Icon: Megaphone, ink: "text-focus", ground: "bg-focus" },
  proposal: { name: "Proposal", Icon: Handshake, ink: "text-ink", ground: "bg-ink" },
  fill: { name: "Fill", Icon: CircleCheck, ink: "text-good", ground: "bg-good" },
  "no-fill": { name: "No fill", Icon: CircleSlash, ink: "text-soft", ground: "bg-soft" },
  ticket: { name: "Ticket", Icon: ArrowRightLeft, ink: "text-warn", ground: "bg-warn" },
  ruling: { name: "Ruling", Icon: Gavel, ink: "text-warn", ground: "bg-warn" },
  dispute: { name: "Dispute", Icon: Scale, ink: "text-warn", ground: "bg-warn" },
};

/** In the bar it is cut to one line each, and takes the bar's colour. */
export function AlertLine({ alert, isInBar }: { alert: Alert; isInBar?: boolean }): ReactElement {
  const { Icon, ink } = LOOKS[alert.kind];
  const fit = isInBar ? "truncate" : "wrap-anywhere";
  return (
    <>
      <Icon size={20} className={`shrink-0 ${isInBar ? "" : ink}`} />
      <span className="min-w-0 text-left normal-nums leading-tight">
        <span className={`block font-semibold text-[15px] ${fit}`}>
          <Figure>{alert.title}</Figure>
        </span>{" "}
        <span className={`block text-xs ${fit} ${isInBar ? "" : "text-soft"}`}>{alert.detail}</span>
      </span>
    </>
  );
}
