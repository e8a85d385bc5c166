import { CircleAlert, type LucideIcon, Wifi, WifiLow, WifiOff } from "lucide-react";
import type { ReactElement } from "react";
import type { ConnectionState } from "../data/connection-state.ts";
import { useConnection, useFloorStatus, usePendingHandovers } from "../data/joined/hooks.ts";

const STATES: Record<ConnectionState, [words: string, icon: LucideIcon, colour: string]> = {
  connecting: ["Connecting", WifiLow, "text-soft"],
  connected: ["Connected", Wifi, "text-good"],
  slow: ["Slow", WifiLow, "text-warn"],
  stale: ["Stale", CircleAlert, "text-warn"],
  offline: ["Offline", WifiOff, "text-bad"],
  revoked: ["No access", WifiOff, "text-bad"],
};

export function ConnectionStatus({ badge }: { badge: string }): ReactElement {
  const state = useConnection((connection) => connection);
  const owed = usePendingHandovers(({ tickets }) => tickets.length);
  const isUnsure = useFloorStatus(({ unknown }) => unknown.length > 0);
  const [words, Icon, colour] = STATES[state];
  const note = isUnsure ? "Outcome unknown" : owed > 0 && `${owed} to hand in`;
  return (
    <p role="status" aria-label="Connection" className="flex shrink-0 items-center gap-2 text-xs">
      {note && <span className="text-warn max-md:sr-only">{note}</span>}{" "}
      <span className="tag max-md:sr-only">{badge}</span>{" "}
      <span
        className={`flex items-center gap-1 font-semibold max-md:flex-col max-md:gap-0 max-md:text-[9px] ${colour}`}
      >
        <Icon size={15} />{" "}
        <span className={state === "connected" || state === "connecting" ? "max-md:sr-only" : ""}>{words}</span>
      </span>
    </p>
  );
}
