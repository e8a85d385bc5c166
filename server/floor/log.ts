/** One line on standard error. Callers pass badges, routes and causes, and never a token, a cookie or a body. */
export function log(text: string): void {
  console.error(`${new Date().toISOString()} ${text.replace(/\p{Cc}/gu, " ")}`);
}

export function logFailure(what: string, error: unknown): void {
  const { message, code } = error as NodeJS.ErrnoException;
  log(`${what} failed: ${message || code}`);
}
