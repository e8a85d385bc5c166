const SLICE_MILLISECONDS = 30;

/**
 * Makes the `pause` that long work awaits. Now and then it lets the browser paint and take taps, which promises alone
 * never do. It throws once `signal` is aborted.
 */
export function pauser(signal?: AbortSignal): () => Promise<void> {
  let last = performance.now();
  return async () => {
    signal?.throwIfAborted();
    if (performance.now() - last < SLICE_MILLISECONDS) return;
    await new Promise((resolve) => setTimeout(resolve));
    last = performance.now();
  };
}
