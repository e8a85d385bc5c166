/** A finger that has moved further than this was scrolling or pinching. */
const SLOP_PIXELS = 12;
/** A finger that has rested longer than this was holding the tablet. */
const MAX_TAP_MILLISECONDS = 500;

type Start = { x: number; y: number; at: number; isOverlapped: boolean };

/**
 * Browsers fire no click for a touch that overlaps another, as with hurried fingers or a thumb resting on the glass.
 * This clicks the control under each such touch as it lifts. It is a ref callback, and returns its cleanup.
 */
export function clickOverlappingTaps(root: HTMLElement): () => void {
  const starts = new Map<number, Start>();

  function onStart({ changedTouches, touches, timeStamp }: TouchEvent): void {
    for (const { identifier, clientX, clientY } of Array.from(changedTouches))
      starts.set(identifier, { x: clientX, y: clientY, at: timeStamp, isOverlapped: false });
    if (touches.length > 1) for (const start of starts.values()) start.isOverlapped = true;
  }

  function onEnd(event: TouchEvent): void {
    for (const { identifier, clientX, clientY, target } of Array.from(event.changedTouches)) {
      const start = starts.get(identifier);
      // One event is sent to each target, and may list the other targets' touches too.
      if (!start || target !== event.target) continue;
      starts.delete(identifier);
      const control = target instanceof Element ? target.closest<HTMLElement>("button, input") : null;
      const isTap =
        event.type === "touchend" &&
        Math.hypot(clientX - start.x, clientY - start.y) < SLOP_PIXELS &&
        event.timeStamp - start.at < MAX_TAP_MILLISECONDS;
      if (!control || !isTap || !start.isOverlapped || !root.contains(control)) continue;
      // Prevent a second click, in case the browser fires one after all.
      if (event.cancelable) event.preventDefault();
      control.click();
    }
  }

  const stopper = new AbortController();
  const { signal } = stopper;
  document.addEventListener("touchstart", onStart, { signal, passive: true });
  document.addEventListener("touchend", onEnd, { signal });
  document.addEventListener("touchcancel", onEnd, { signal });
  return () => stopper.abort();
}
