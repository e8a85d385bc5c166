/** The sample day's screens are the review desk's, under this path. */
export const SAMPLE_PATH = "/review/sample";

export function isSamplePath(path: string): boolean {
  return `${path}/`.startsWith(`${SAMPLE_PATH}/`);
}

/** Whether the sample day is on screen, for code outside a component. A lesson shows no other desk. */
export function isSampleOpen(): boolean {
  const path = location.hash.replace(/^#\/?/, "/");
  return isSamplePath(path) || path.startsWith("/training/lesson/");
}
