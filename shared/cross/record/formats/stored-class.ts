import * as z from "zod/mini";
import { type Result, refuse } from "../../../base/result.ts";
import { checkClass, type OptionClass, optionClassSchema } from "../../model/option-class.ts";
import { formatOf } from "./entry.ts";

/** Whether a newer build saved this class: its `format` is above 1, or its only fault is unknown keys. */
function isNewer(stored: unknown): boolean {
  const issues = z.safeParse(optionClassSchema, stored).error?.issues ?? [];
  return (formatOf(stored) ?? 1) > 1 || (issues.length > 0 && issues.every(({ code }) => code === "unrecognized_keys"));
}

/** A class from a store or a backup. The refusal `newer` means that it must be left exactly as it is. */
export function readClass(stored: unknown): Result<OptionClass> {
  const checked = checkClass(stored);
  if (checked.ok || !isNewer(stored)) return checked;
  const root = z.safeParse(z.object({ root: z.string() }), stored).data?.root;
  return refuse(
    "newer",
    `${root ? `Class ${root}` : "A class"} was saved by a newer Outcry. Update this one to use it.`,
  );
}
