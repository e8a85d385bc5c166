const SLICE_MILLISECONDS = 30;

/** A function for long work to await. Now and then it lets the browser paint and take taps, or ends work that is aborted. */
export function breathing(signal?: AbortSignal): () => Promise<void> {
  let last = performance.now();
  return async () => {
    signal?.throwIfAborted();
    if (performance.now() - last < SLICE_MILLISECONDS) return;
    await new Promise((resolve) => setTimeout(resolve));
    last = performance.now();
  };
}
