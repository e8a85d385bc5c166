import { type Refused, refuse } from "../../../shared/base/result.ts";
import { StoreFailure } from "../../store/failure.ts";
import { logFailureSparingly } from "../log.ts";

/** To a device this code means that the outcome is unknown, since a commit may have been made and not confirmed. */
const UNAVAILABLE = refuse("unavailable", "The floor's database did not answer.");
const INTERNAL = refuse("internal", "The floor's server met an error in Outcry itself. Its log has the details.");

/** Logs an error, and returns the refusal to send to the client. */
export function answerForError(what: string, error: unknown): Refused {
  logFailureSparingly(what, error);
  return error instanceof StoreFailure ? UNAVAILABLE : INTERNAL;
}
