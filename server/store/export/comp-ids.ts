import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { check } from "../../../shared/base/schema.ts";
import { type CompIds, compIdsSchema, DEFAULT_COMP_IDS } from "../../../shared/review/fix/comp-ids.ts";
import type { HasDatabase } from "../contexts.ts";
import { putSetting, rawSetting } from "../settings.ts";

const KEY = "fix-ids";

/** The ids as they are stored, if the floor has ever set them. */
export function rawCompIds(reading: HasDatabase): Promise<unknown> {
  return rawSetting(reading, KEY);
}

/** Damaged ids are refused, since the default ones would address a file to someone else. */
export async function readCompIds(reading: HasDatabase): Promise<Result<CompIds>> {
  const ids = check(compIdsSchema, (await rawCompIds(reading)) ?? DEFAULT_COMP_IDS, "The setting");
  return ids.ok ? ids : refuse("damaged", "The floor's FIX ids are damaged. The administrator can set them again.");
}

export async function saveCompIds(writing: HasDatabase, ids: CompIds): Promise<Result<CompIds>> {
  await putSetting(writing, KEY, ids);
  return accept(ids);
}
