import { Bell, BellOff, X } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { useLocation } from "wouter";
import { useStore } from "zustand";
import { type Alert, dismissed, shownAlerts, without } from "../../../shared/floor/alerts/inbox.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { isDown } from "../../data/connection-state.ts";
import { useConnection } from "../../data/joined/hooks.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { spotlight } from "../../market-maker/spotlight.ts";
import { useSettled } from "../../ui/use-settled.ts";
import { AlertLine, LOOKS } from "./alert-line.tsx";
import { AlertsDialog } from "./alerts-dialog.tsx";
import { prefixTitle, useAlertSettings } from "./announce.ts";
import { useAudio } from "./sounds.ts";
import type { Alerts } from "./start-alerts.ts";

const SQUARE = "flex h-full min-w-12 shrink-0 items-center justify-center gap-1 px-2 focus-visible:outline-current";

function Quiet(): ReactElement {
  const isMuted = useAlertSettings((settings) => settings.isMuted);
  const isUnlocked = useAudio((audio) => audio.isUnlocked);
  const isCutOff = useConnection(isDown);
  const sound = isMuted ? " · Muted" : !isUnlocked && " · Tap anywhere to allow sound";
  return (
    <p className="truncate px-3 text-[13px] text-soft">
      {isCutOff ? "No alerts can reach this device" : "No new alerts"}
      {!isCutOff && sound}
    </p>
  );
}

/**
 * The strip under the header. It is there even when empty, so that an alert neither moves nor covers a control. The
 * cross screen has no room for it, so a broker's rare alert lies over the header instead.
 */
export function AlertBar({ alerts: { saved, kinds } }: { alerts: Alerts }): ReactElement | undefined {
  const [, navigate] = useLocation();
  const store = useCrossStore();
  const [isListOpen, setListOpen] = useState(false);
  const isMuted = useAlertSettings((settings) => settings.isMuted);
  const unread = shownAlerts(useStore(saved, ({ inbox }) => inbox?.unread) ?? []);
  const [first] = unread;
  const isSettled = useSettled(`${first?.key} ${first?.title}`);
  const prefix = first && `(${unread.length}) ${first.title} · `;
  useEffect(() => (prefix ? prefixTitle(prefix) : undefined), [prefix]);

  function dismiss(alert: Alert): void {
    saved.setState(({ inbox }) => ({ inbox: inbox && dismissed(inbox, alert) }));
  }

  function open(alert: Alert): void {
    const { key, kind, cross, day } = alert;
    setListOpen(false);
    dismiss(alert);
    if (kind === "dispute") navigate(`/review/cross/${cross}`);
    else if (kind === "ticket") navigate(`/cross/${cross}`);
    else {
      navigate(day && day !== exchangeDay(store.now()) ? `/blotter/${day}` : "/");
      spotlight(day ? key : cross);
    }
  }

  const isOverHeader = kinds.includes("ticket");
  if (isOverHeader && !first && !isListOpen) return undefined;
  return (
    <aside
      aria-label="Alerts"
      className={`box-content flex px-[max(0px,(100%-var(--container-page))/2)] shrink-0 items-center border-b print:hidden ${isOverHeader ? "fixed inset-x-0 top-0 z-30 h-12" : "h-11"} ${first ? `${LOOKS[first.kind].ground} text-panel` : "bg-panel"}`}
    >
      <div aria-live="assertive" className="flex h-full min-w-0 flex-1 items-center">
        {first && (
          <button
            type="button"
            aria-disabled={!isSettled}
            className="flex h-full min-w-0 flex-1 items-center gap-2.5 pl-3 focus-visible:outline-current"
            onClick={() => isSettled && open(first)}
          >
            <AlertLine alert={first} isInBar />
          </button>
        )}
        {!first && (
          <div aria-live="off" className="min-w-0">
            <Quiet />
          </div>
        )}
      </div>
      {first && (
        <button
          type="button"
          aria-label="Dismiss the alert"
          aria-disabled={!isSettled}
          className={SQUARE}
          onClick={() => isSettled && dismiss(first)}
        >
          <X size={18} />
        </button>
      )}
      <button
        type="button"
        aria-label={`Alerts and sound: ${unread.length} unread${isMuted ? ", muted" : ""}`}
        className={`${SQUARE} w-16 border-current/20 border-l font-semibold text-xs ${first ? "" : "text-soft"}`}
        onClick={() => setListOpen(true)}
      >
        {isMuted ? <BellOff size={18} /> : <Bell size={18} />}
        {unread.length > 1 && unread.length}
      </button>
      {isListOpen && (
        <AlertsDialog
          unread={unread}
          kinds={kinds}
          onOpen={open}
          onClear={() => saved.setState(({ inbox }) => ({ inbox: inbox && without(inbox, () => true) }))}
          onClose={() => setListOpen(false)}
        />
      )}
    </aside>
  );
}
