import { Play } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Alert, AlertKind } from "../../../shared/floor/alerts/inbox.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Toggle } from "../../ui/form/field.tsx";
import { useSettled } from "../../ui/use-settled.ts";
import { AlertLine, LOOKS } from "./alert-line.tsx";
import { notificationPermission, useAlertSettings } from "./announce.ts";
import { soundAndVibrate } from "./sounds.ts";

const NO_NOTIFICATIONS = {
  denied: "Notifications are blocked. Allow them for this site in the browser's settings.",
  unavailable:
    "This browser offers no notifications here. They need HTTPS and, on an iPhone or iPad, the Home Screen app.",
};

function NotificationSwitch(): ReactElement {
  const isNotifying = useAlertSettings((settings) => settings.isNotifying);
  const [permission, setPermission] = useState(notificationPermission);
  if (permission === "denied" || permission === "unavailable")
    return <p className="py-2 text-[13px] text-soft">{NO_NOTIFICATIONS[permission]}</p>;
  return (
    <Toggle
      label="Notify me when Outcry is not in front"
      isOn={isNotifying && permission === "granted"}
      onChange={(isOn) => {
        useAlertSettings.setState({ isNotifying: isOn });
        // A browser asks the user only from inside a tap.
        if (isOn) void Notification.requestPermission().then(setPermission);
      }}
    />
  );
}

type Props = { unread: Alert[]; kinds: AlertKind[]; onOpen(alert: Alert): void; onClear(): void; onClose(): void };

/** The settings come first, so that a new alert does not move them. */
export function AlertsDialog({ unread, kinds, onOpen, onClear, onClose }: Props): ReactElement {
  const isMuted = useAlertSettings((settings) => settings.isMuted);
  const isSettled = useSettled(unread.map(({ key, title }) => key + title).join());
  return (
    <Dialog title="Alerts" onClose={onClose}>
      <div className="flex flex-col">
        <Toggle
          label="Sound and vibration"
          isOn={!isMuted}
          onChange={(isOn) => useAlertSettings.setState({ isMuted: !isOn })}
        />
        <NotificationSwitch />
        <div className="mt-1 flex gap-1.5">
          {kinds.map((kind) => (
            <button
              key={kind}
              type="button"
              aria-label={`Play the ${LOOKS[kind].name} sound`}
              className="button flex-auto gap-1 px-1.5 text-[13px]"
              onClick={() => soundAndVibrate(kind)}
            >
              <Play size={12} /> {LOOKS[kind].name}
            </button>
          ))}
        </div>
        <p className="py-3 text-[13px] text-soft">
          A locked phone gets no alerts. What it missed shows here when it wakes.
        </p>
        <div className="flex min-h-12 items-center justify-between border-t pt-1">
          <h3 className="caption">{unread.length > 0 ? `${unread.length} unread` : "Nothing unread"}</h3>
          {unread.length > 0 && (
            <button
              type="button"
              className="button button-quiet -mr-3"
              aria-disabled={!isSettled}
              onClick={() => isSettled && onClear()}
            >
              Dismiss all
            </button>
          )}
        </div>
        <ul>
          {unread.map((alert) => (
            <li key={alert.key} className="border-t">
              <button
                type="button"
                aria-disabled={!isSettled}
                className="flex min-h-12 w-full items-center gap-2.5 py-2 hover:bg-raised"
                onClick={() => isSettled && onOpen(alert)}
              >
                <AlertLine alert={alert} />
              </button>
            </li>
          ))}
        </ul>
      </div>
    </Dialog>
  );
}
