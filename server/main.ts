#!/usr/bin/env node

import { endWhenOutputCloses } from "./command/output.ts";
import { program } from "./command/program.ts";

endWhenOutputCloses();
await program.parseAsync();
