import type * as z from "zod/mini";
import { accept, type Refused, type Result, refuse } from "../../../shared/base/result.ts";
import { check } from "../../../shared/base/schema.ts";
import type { FloorRole } from "../../../shared/floor/roles.ts";
import type { Seated } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { AccessEnded, authoredStore, seatedStore } from "../seated-store.ts";
import type { DeviceCookies } from "./cookies.ts";

export type Call = {
  /** On a route that has roles, its writes commit only while the caller's device has access. */
  store: Store;
  address: string;
  version: string;
  via: "app" | "api";
  cookies: Omit<DeviceCookies, "token">;
  /** Closes this process's sockets whose devices have been revoked. */
  closeRevoked(): Promise<void>;
};

/** `uncheckedStore` is for the one write that ends the caller's own access. */
type SeatedCall = Call & { seat: Seated; uncheckedStore: Store };

type Description = {
  method: "GET" | "POST" | "PUT" | "DELETE";
  /** With `{name}` for a part that varies. */
  path: string;
  summary: string;
  /** The body of a POST or PUT. Otherwise, the path's parts and the query together. */
  input?: z.ZodMiniType;
  output: z.ZodMiniType;
  /** Set if the answer is a `Download` of one of these types, and not JSON. */
  mediaTypes?: string[];
  /** Set if the answer is a string of this type, and not JSON. */
  textType?: string;
  /** Finds a token's seat, in place of the usual lookup in the database. */
  findSeat?(token: string): Promise<Seated | undefined>;
  /** Set if a refusal has the server's `version` beside it. */
  refusesWithVersion?: true;
  bodyBytes?: number;
  perMinute?: number;
};

/** One table of these makes the server's routes, their guards and the API's description. No `roles` means open to all. */
export type Route = Description & {
  roles?: readonly FloorRole[];
  answer(call: Call, seat: Seated | undefined, input: unknown): Promise<Result<unknown>>;
};

type Typed<Input, Output> = Description & { input?: z.ZodMiniType<Input>; output: z.ZodMiniType<Output> };

/** A route with no input schema ignores whatever it is sent. */
function inputOf<Input>(schema: z.ZodMiniType<Input> | undefined, raw: unknown): Result<Input> {
  return schema ? check(schema, raw, "The request") : accept(undefined as Input);
}

export function openRoute<Input, Output>(
  description: Typed<Input, Output>,
  answer: (call: Call, input: Input) => Promise<Result<NoInfer<Output>>>,
): Route {
  return {
    ...description,
    async answer(call, _, raw) {
      const input = inputOf<Input>(description.input, raw);
      return input.ok ? answer(call, input.value) : input;
    },
  };
}

export const STRANGER: Refused = refuse("stranger", "This device has not joined the floor, or its access has ended.");

export function route<Input, Output>(
  roles: readonly FloorRole[],
  description: Typed<Input, Output>,
  answer: (call: SeatedCall, input: Input) => Promise<Result<NoInfer<Output>>>,
): Route {
  return {
    ...description,
    roles,
    async answer(call, seat, raw) {
      if (!seat) return STRANGER;
      const input = inputOf<Input>(description.input, raw);
      if (!input.ok) return input;
      const seated = {
        ...call,
        seat,
        store: seatedStore(call.store, seat),
        uncheckedStore: authoredStore(call.store, seat),
      };
      try {
        return await answer(seated, input.value);
      } catch (error) {
        if (error instanceof AccessEnded) return STRANGER;
        throw error;
      }
    },
  };
}
