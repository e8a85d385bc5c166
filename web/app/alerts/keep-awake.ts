/** The events that give a page the user's activation, without which WebKit allows neither sound nor a wake lock. */
export const TAP_EVENTS = ["click", "touchend", "keydown"];

type Page = Pick<Document, "hidden" | "addEventListener">;

/**
 * Keeps the screen on until the returned function is called, since a sleeping phone hears no request. A browser ends
 * the lock when the tab is hidden, and offers none without TLS.
 */
export function keepAwake(page: Page, wakeLock: WakeLock | undefined): () => void {
  const stopped = new AbortController();
  let held: WakeLockSentinel | undefined;
  const isHeld = (): boolean => held !== undefined && !held.released;
  // A request that is still unanswered does not hold back a tap's, which may be the only one that is granted.
  async function hold(): Promise<void> {
    if (!wakeLock || page.hidden || isHeld()) return;
    try {
      const lock = await wakeLock.request("screen");
      if (stopped.signal.aborted || isHeld()) await lock.release();
      else held = lock;
    } catch (error) {
      if (!(error instanceof DOMException && error.name === "NotAllowedError")) throw error;
    }
  }
  for (const type of ["visibilitychange", ...TAP_EVENTS])
    page.addEventListener(type, hold, { capture: true, signal: stopped.signal });
  void hold();
  return () => {
    stopped.abort();
    void held?.release();
  };
}
