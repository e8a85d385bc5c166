import { CBOE_FORM } from "./cboe.ts";
import { CHX_FORM } from "./chx.ts";
import { COMPLEX_FORM } from "./complex.ts";
import type { Form } from "./form.ts";
import { ISE_BOOK_FORM, ISE_FACILITATION_FORM, ISE_HANDLING_FORM } from "./ise.ts";

export const FORMS: Form[] = [
  CBOE_FORM,
  ISE_BOOK_FORM,
  ISE_FACILITATION_FORM,
  ISE_HANDLING_FORM,
  COMPLEX_FORM,
  CHX_FORM,
];
