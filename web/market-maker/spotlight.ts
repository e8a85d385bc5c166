import { type RefObject, useEffect, useRef } from "react";
import { create } from "zustand";

const RING = "0 0 0 3px var(--color-focus)";

const useWanted = create<{ key?: string }>(() => ({}));

/** Brings a request's or a trade's card into view, now or as soon as it is drawn. */
export function spotlight(key: string): void {
  useWanted.setState({ key });
}

/** The ref for the card that `key` stands for. The card takes the focus, so it needs a `tabIndex`. */
export function useSpotlight(key: string): RefObject<HTMLElement | null> {
  const card = useRef<HTMLElement>(null);
  const isWanted = useWanted((wanted) => wanted.key === key);
  useEffect(() => {
    if (!isWanted) return;
    card.current?.focus({ preventScroll: true });
    card.current?.scrollIntoView({ block: "nearest" });
    card.current?.animate({ boxShadow: [RING, RING, "none"] }, 1500);
    useWanted.setState({ key: undefined });
  }, [isWanted]);
  return card;
}
