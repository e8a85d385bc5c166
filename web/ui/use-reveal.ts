import { type RefObject, useLayoutEffect, useRef } from "react";

/** Scrolls to an element when it becomes wanted, which on a phone may be below the fold. A screen still opens at its top. */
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
