import { type ComponentType, type LazyExoticComponent, lazy } from "react";
import { kept } from "./kept.ts";

const useReload = kept("reload", "tab", { isTried: false });

/**
 * A screen fetched on first use. Its file is gone if the build was swapped meanwhile, and one reload then brings the new
 * build, with drafts kept. A second failure is shown rather than looped on.
 */
export function lazyScreen<Props>(
  load: () => Promise<ComponentType<Props>>,
): LazyExoticComponent<ComponentType<Props>> {
  return lazy(async () => {
    try {
      const screen = await load();
      useReload.setState({ isTried: false });
      return { default: screen };
    } catch {
      const canReload = navigator.onLine || Boolean(navigator.serviceWorker?.controller);
      if (useReload.getState().isTried || !canReload)
        throw new Error("This screen could not be fetched. Check the connection.");
      useReload.setState({ isTried: true });
      location.reload();
      return new Promise<never>(() => undefined);
    }
  });
}
