import { compile } from "zod/mini";
import { memoize } from "./memoize.ts";
import { prepareSchemasWith } from "./schema.ts";

// Importing this has zod turn each schema into code at its first use: the same checks and messages, several times
// faster. The library and the floor server import it. The app cannot, since its content security policy forbids `eval`.
prepareSchemasWith(memoize((schema) => compile(schema)));
