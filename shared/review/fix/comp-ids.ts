import * as z from "zod/mini";
import { COMP_ID, COMP_ID_RULE } from "./comp-id-rule.ts";

export const compIdSchema = z.string().check(z.regex(COMP_ID, { error: COMP_ID_RULE }));

/** Who a FIX file is from and who it is for: SenderCompID (49) and TargetCompID (56). */
export const compIdsSchema = z.strictObject({ sender: compIdSchema, target: compIdSchema });
export type CompIds = z.infer<typeof compIdsSchema>;

export const DEFAULT_COMP_IDS: CompIds = { sender: "OUTCRY", target: "BACKOFFICE" };
