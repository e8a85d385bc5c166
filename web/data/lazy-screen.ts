import { type ComponentType, type LazyExoticComponent, lazy } from "react";
import { persistedStore } from "./local/persisted-store.ts";

const useReload = persistedStore("reload", "tab", { isTried: false });

/**
 * A screen fetched on first use. If a new build has replaced its file, the page reloads once to get that build, and
 * drafts survive. A second failure is shown as an error, to avoid a reload loop.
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
    } catch (cause) {
      // If the server is down, a reload would replace a working app with the browser's error page.
      const canReload =
        navigator.serviceWorker?.controller ||
        (await fetch("./", { method: "HEAD", cache: "no-store" }).catch(() => undefined))?.ok;
      if (useReload.getState().isTried || !canReload)
        throw new Error("This screen could not be fetched. Check the connection.", { cause });
      useReload.setState({ isTried: true });
      location.reload();
      return new Promise<never>(() => undefined);
    }
  }
  return Object.assign(lazy(fetched), { prefetch: load });
}
