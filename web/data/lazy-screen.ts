import { type ComponentType, type LazyExoticComponent, lazy } from "react";
import { persistedStore } from "./local/persisted-store.ts";

const useReload = persistedStore("reload", "tab", { isTried: false });

/**
 * A screen fetched on first use. Its file is gone if the build was swapped meanwhile, and one reload then brings the new
 * build, with drafts kept. A second failure is shown rather than looped on.
 */
export function lazyScreen<Props>(
  load: () => Promise<ComponentType<Props>>,
): LazyExoticComponent<ComponentType<Props>> & { prefetch(): Promise<unknown> } {
  type Loaded = { default: ComponentType<Props> };
  async function fetched(): Promise<Loaded> {
    try {
      const screen = await load();
      useReload.setState({ isTried: false });
      return { default: screen };
    } catch {
      // With the server away, a reload would swap a working app for the browser's error page.
      const canReload =
        navigator.serviceWorker?.controller ||
        (await fetch("./", { method: "HEAD", cache: "no-store" }).catch(() => undefined))?.ok;
      if (useReload.getState().isTried || !canReload)
        throw new Error("This screen could not be fetched. Check the connection.");
      useReload.setState({ isTried: true });
      location.reload();
      return new Promise<never>(() => undefined);
    }
  }
  return Object.assign(lazy(fetched), { prefetch: load });
}
