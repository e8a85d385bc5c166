import { type ComponentType, type LazyExoticComponent, lazy } from "react";
import { kept } from "./kept.ts";

const useReload = kept("reload", "tab", { isTried: false });

/**
 * A screen fetched on first use. Its file is gone if the build was swapped meanwhile, and one reload then brings the new
 * build, with drafts kept. A second failure is shown rather than looped on.
 */
export function lazyScreen<Props>(
  load: () => Promise<ComponentType<Props>>,
  atHand?: () => ComponentType<Props> | undefined,
): LazyExoticComponent<ComponentType<Props>> {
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
  return lazy(() => {
    const ready = atHand?.();
    if (!ready) return fetched();
    // Even a settled promise suspends, which React then holds for 300 ms. One that answers at once does not.
    // biome-ignore lint/suspicious/noThenProperty: it is meant to be a thenable
    return { then: (resolve: (loaded: Loaded) => void) => resolve({ default: ready }) } as Promise<Loaded>;
  });
}
