import { type Refused, refuse } from "../../../base/result.ts";
import { formatQuantity } from "../../../market/quantity.ts";

export const MAX_MEGABYTES = 100;
export const MAX_UNPACKED_MEGABYTES = 200;
export const MAX_FILE_ROWS = 3_000_000;

const ADVICE = "Split it by date, and audit each part.";

export function tooLarge(bytes: number): Refused | undefined {
  if (bytes <= MAX_MEGABYTES * 1e6) return undefined;
  return refuse("too-large", `The file is over the limit of ${MAX_MEGABYTES} MB. ${ADVICE}`);
}

export function tooLargeUnpacked(bytes: number): Refused | undefined {
  if (bytes <= MAX_UNPACKED_MEGABYTES * 1e6) return undefined;
  return refuse("too-large", `Unpacked, the workbook is over the limit of ${MAX_UNPACKED_MEGABYTES} MB. ${ADVICE}`);
}

export function tooManyRows(): Refused {
  return refuse("too-large", `The file is over the limit of ${formatQuantity(MAX_FILE_ROWS)} rows. ${ADVICE}`);
}
