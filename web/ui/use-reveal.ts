import { type RefObject, useLayoutEffect, useRef } from "react";

/** Scrolls an element into view when `isWanted` turns true. It never scrolls on mount, so a screen opens at its top. */
export function useReveal(
  element: RefObject<HTMLElement | null>,
  isWanted: boolean,
  block: ScrollLogicalPosition,
): void {
  const wasWanted = useRef(isWanted);
  useLayoutEffect(() => {
    if (isWanted && !wasWanted.current) element.current?.scrollIntoView({ block });
    wasWanted.current = isWanted;
  }, [element, isWanted, block]);
}
