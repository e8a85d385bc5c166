import { Unreachable } from "../../../shared/cross/home.ts";
import { accept, type Refusal, type Result } from "../../../shared/market/result.ts";

const PATIENCE_MILLISECONDS = 10_000;

export function apiAddress(path: string): URL {
  return new URL(`api/${path}`, document.baseURI);
}

/** One call to the floor. It rejects when there is no telling what the floor did. */
export async function call<Value>(method: string, path: string, body?: unknown): Promise<Result<Value>> {
  try {
    const response = await fetch(apiAddress(path), {
      method,
      signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
      ...(body !== undefined && { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) }),
    });
    const json: Value & { refusal?: Refusal } = await response.json();
    if (response.ok) return accept(json);
    if (json.refusal && response.status < 500 && response.status !== 429) return { ok: false, refusal: json.refusal };
  } catch {
    // A proxy's error page, a timeout and a lost network all come to the same.
  }
  throw new Unreachable("The floor did not answer.");
}

/** For a read that has no refusal worth showing. */
export async function read<Value>(path: string): Promise<Value> {
  const answer = await call<Value>("GET", path);
  if (!answer.ok) throw new Unreachable(answer.refusal.message);
  return answer.value;
}
