import { create } from "zustand";

/** A new build that is downloaded and waiting. */
export const useUpdate = create<{ waiting?: ServiceWorker }>(() => ({}));

/**
 * Registers the service worker, which lets the app start offline. Plain HTTP has none, and needs none for anything
 * else.
 */
export async function watchForUpdates(): Promise<void> {
  const registration = await navigator.serviceWorker
    ?.register("./sw.js")
    .catch((error) => console.warn("Outcry could not be set up to start offline.", error));
  if (!registration) return;
  const offer = (): void => useUpdate.setState({ waiting: (registration.active && registration.waiting) ?? undefined });
  const follow = (): void => registration.installing?.addEventListener("statechange", offer);
  offer();
  follow();
  registration.addEventListener("updatefound", follow);
  // The check fails whenever the device is offline, and is simply made again the next time.
  document.addEventListener("visibilitychange", () => void registration.update().catch(() => undefined));
}

/** Only the tab that accepts reloads. Any other may be in the middle of a cross. */
export function acceptUpdate(waiting: ServiceWorker): void {
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload(), { once: true });
  waiting.postMessage({ type: "SKIP_WAITING" });
}
