import { parseJson } from "../../../shared/base/json.ts";
import { accept, type Refusal, type Result } from "../../../shared/base/result.ts";
import { Unreachable } from "../../../shared/cross/store/cross-store.ts";
import type { Environment } from "./environment.ts";

const NO_ANSWER = "The floor did not answer.";
export const OUT_OF_REACH = "The floor is out of reach.";

type Reply = { status: number; json: unknown };

export type Api = {
  addressOf(path: string): URL;
  /** The raw reply, from a floor server or any other host. It rejects with `Unreachable` if there is no reply. */
  request(method: string, path: string, body?: unknown, signal?: AbortSignal): Promise<Reply>;
  /** The server's value or refusal. It rejects with `Unreachable` if the outcome is unknown. */
  call<Value>(method: string, path: string, body?: unknown, signal?: AbortSignal): Promise<Result<Value>>;
  /** A GET that treats a refusal like any other failure, by rejecting with `Unreachable`. */
  read<Value>(path: string): Promise<Value>;
};

export function isTemporaryFailure(status: number): boolean {
  return status >= 500 || status === 429;
}

export function createApi({ address, fetch, timeouts }: Pick<Environment, "address" | "fetch" | "timeouts">): Api {
  const addressOf = (path: string): URL => new URL(`api/${path}`, address);

  async function request(method: string, path: string, body?: unknown, signal?: AbortSignal): Promise<Reply> {
    const url = addressOf(path);
    const content = body !== undefined && {
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    };
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timeout = setTimeout(abort, timeouts.request);
    signal?.addEventListener("abort", abort);
    try {
      const response = await fetch(url, { method, signal: controller.signal, ...content });
      return { status: response.status, json: parseJson(await response.text()) };
    } catch (cause) {
      throw new Unreachable(NO_ANSWER, { cause });
    } finally {
      clearTimeout(timeout);
      signal?.removeEventListener("abort", abort);
    }
  }

  async function call<Value>(...asked: Parameters<Api["request"]>): Promise<Result<Value>> {
    const { status, json } = await request(...asked);
    // A proxy's error page is not JSON.
    if (typeof json !== "object" || json === null) throw new Unreachable(NO_ANSWER);
    if (status === 200) return accept(json as Value);
    const { refusal } = json as { refusal?: Refusal };
    if (!refusal || isTemporaryFailure(status)) throw new Unreachable(refusal?.message ?? NO_ANSWER);
    return { ok: false, refusal };
  }

  async function read<Value>(path: string): Promise<Value> {
    const answer = await call<Value>("GET", path);
    if (!answer.ok) throw new Unreachable(answer.refusal.message);
    return answer.value;
  }

  return { addressOf, request, call, read };
}
