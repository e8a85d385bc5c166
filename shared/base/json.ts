/** Far deeper than any format of ours. `JSON.parse` reads depths that would overflow the stack when hashed or written. */
const MAX_LEVELS = 64;

export function isShallow(value: unknown, levels: number = MAX_LEVELS): boolean {
  if (typeof value !== "object" || value === null) return true;
  return levels > 0 && Object.values(value).every((inner) => isShallow(inner, levels - 1));
}

/** The value, or nothing if the text is not JSON or is nested too deeply to be ours. */
export function parseJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return isShallow(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Where text that `parseJson` turned down goes wrong, as far as this JavaScript engine will say. */
export function describeJsonError(text: string): string {
  try {
    JSON.parse(text);
    return "It is nested too deeply.";
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, " ");
    const [, position] = /at position (\d+)/.exec(cause) ?? [];
    return position === undefined
      ? `It is not JSON (${cause}).`
      : `Its JSON breaks at line ${text.slice(0, Number(position)).split("\n").length}.`;
  }
}
