import { useEffect } from "react";
import type { Control } from "../../../shared/training/course/lesson.ts";

const SELECTORS: Partial<Record<Control, string>> = {
  ticket: '[aria-label="Ticket"]',
  market: '[aria-label="Market"]',
  ladder: '[aria-label="Price ladder"]',
  crowd: '[aria-label="Crowd"]',
  split: '[aria-label="Split"]',
  totals: '[aria-label="Totals"]',
  keypad: '[aria-label="Keypad"]',
  together: '[aria-label="Crowd"] [role="switch"]',
  primary: "[data-primary]",
  "customer book": '[aria-label="Add a customer in the book"]',
  "customer crowd": '[aria-label="Add a customer in the crowd"]',
};

/** The totals are drawn twice, and the screen's size hides one. */
function find(control: Control): Element | undefined {
  const all = document.querySelectorAll(`.cross-screen ${SELECTORS[control] ?? `[data-control="${control}"]`}`);
  return [...all].find((element) => element.getClientRects().length > 0);
}

/** Rings the controls to `use`, and keeps those to `watch` in colour. `coach.css` quiets the rest of the cross screen. */
export function useSpotlight(use: readonly Control[], watch: readonly Control[]): void {
  const key = JSON.stringify([use, watch]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `key` stands for both lists
  useEffect(() => {
    let lit: Element[] = [];
    const clear = (): void => {
      for (const element of lit) element.removeAttribute("data-lit");
    };
    function light(): void {
      const isFirst = lit.length === 0;
      clear();
      const [used, watched] = [use, watch].map((controls) => controls.flatMap((control) => find(control) ?? []));
      lit = [...(watched ?? []), ...(used ?? [])];
      for (const element of lit) element.setAttribute("data-lit", used?.includes(element) ? "use" : "watch");
      if (isFirst) used?.[0]?.scrollIntoView({ block: "nearest" });
    }
    light();
    // The screen is built after the step begins, and a tap can replace a control.
    const observer = new MutationObserver(light);
    observer.observe(document.body, { childList: true, subtree: true });
    return () => {
      observer.disconnect();
      clear();
    };
  }, [key]);
}
