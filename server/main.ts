#!/usr/bin/env node

import { endWhenOutputCloses } from "./command/io/output.ts";
import { program } from "./command/program.ts";

endWhenOutputCloses();
await program.parseAsync();
