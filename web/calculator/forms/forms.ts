import { CBOE_FORM } from "./cboe.ts";
import type { Form } from "./form.ts";

export const FORMS: Form[] = [CBOE_FORM];
