import { type Alert, mostUrgent } from "../../../shared/floor/alerts/inbox.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { soundAndVibrate } from "./sounds.ts";

export const useAlertSettings = persistedStore("alert-settings", "device", { isMuted: false, isNotifying: true });

/** Browsers offer notifications only over TLS, and an iPhone only to an app on its Home Screen. */
export function notificationPermission(): NotificationPermission | "unavailable" {
  return typeof Notification === "undefined" || !isSecureContext ? "unavailable" : Notification.permission;
}

async function notify(title: string, options: NotificationOptions & { renotify: boolean }): Promise<void> {
  // A phone shows a notification only through the service worker.
  const worker = await navigator.serviceWorker?.getRegistration();
  if (worker?.active) return worker.showNotification(title, options);
  try {
    new Notification(title, options).onclick = () => focus();
  } catch (error) {
    // This is a phone's refusal, while its service worker is still being installed.
    if (!(error instanceof TypeError)) throw error;
  }
}

/** One sound and one notification for alerts that came together. The notification is for when Outcry is not in front. */
export function announce(alerts: readonly Alert[]): void {
  const alert = mostUrgent(alerts);
  if (!alert) return;
  const { isMuted, isNotifying } = useAlertSettings.getState();
  if (!isMuted) soundAndVibrate(alert.kind);
  if (!isNotifying || notificationPermission() !== "granted" || (!document.hidden && document.hasFocus())) return;
  const body = alerts.length > 1 ? `${alert.detail}\nAnd ${alerts.length - 1} more` : alert.detail;
  void notify(alert.title, { body, tag: alert.cross, renotify: true, silent: isMuted, icon: "./icon-192.png" });
}

/** Puts `prefix` before the tab's title, whatever the screens make that, until the returned function is called. */
export function prefixTitle(prefix: string): () => void {
  const apply = (): void => {
    if (!document.title.startsWith(prefix)) document.title = prefix + document.title;
  };
  const observer = new MutationObserver(apply);
  observer.observe(document.head, { childList: true, characterData: true, subtree: true });
  apply();
  return () => {
    observer.disconnect();
    if (document.title.startsWith(prefix)) document.title = document.title.slice(prefix.length);
  };
}
