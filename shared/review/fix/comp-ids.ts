import * as z from "zod/mini";

const MAX_COMP_ID_LENGTH = 64;

export const compIdSchema = z.string().check(
  z.regex(new RegExp(`^[!-~]{1,${MAX_COMP_ID_LENGTH}}$`), {
    error: `must be 1 to ${MAX_COMP_ID_LENGTH} ASCII letters, digits or marks, with no spaces`,
  }),
);

/** Who a FIX file is from and who it is for: SenderCompID (49) and TargetCompID (56). */
export const compIdsSchema = z.strictObject({ sender: compIdSchema, target: compIdSchema });
export type CompIds = z.infer<typeof compIdsSchema>;

export const DEFAULT_COMP_IDS: CompIds = { sender: "OUTCRY", target: "BACKOFFICE" };
