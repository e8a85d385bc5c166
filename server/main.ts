#!/usr/bin/env node

import { Command, Option } from "commander";
import { allocate } from "../shared/allocation/allocate.ts";
import { judgeComplex } from "../shared/allocation/complex/judge.ts";
import { checkSmallOrders, smallOrdersInWords } from "../shared/allocation/ise-book/small-orders.ts";

import { allocationDrill } from "../shared/training/drills/drill.ts";
import { LEVELS, type Level } from "../shared/training/topics.ts";
import { allocationTable } from "./allocation-table.ts";
import { answerCases, casesIn, EXIT } from "./answer-cases.ts";
import { addAuditCommand } from "./audit-command.ts";
import { complexTable } from "./complex-table.ts";
import { drillSheet } from "./drill-sheet.ts";
import { addFloorCommands } from "./floor-commands.ts";
import { wholeUpTo } from "./options.ts";
import { VERSION } from "./package-path.ts";
import { printable } from "./table.ts";
import { addVerifyCommand } from "./verify-command.ts";

type FormatOptions = { json?: boolean };

type DrillOptions = FormatOptions & { seed: number; count: number; level?: Level };

const FILE = ["[file]", "one case, an array of cases or JSON Lines; - for standard input", "-"] as const;
const JSON_LINES = ["--json", "print one line of JSON for each case"] as const;

// A reader that has seen enough, such as `head`, closes the pipe. That is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

const program = new Command("outcry")
  .description("Cross options orders in open outcry, under the exchange rules of 2000 and 2001.")
  .version(VERSION)
  .exitOverride((error) => process.exit(error.exitCode === 0 ? EXIT.answered : EXIT.unreadable));

program
  .command("allocate")
  .description("split each case in a file, and give the reasons")
  .argument(...FILE)
  .option(...JSON_LINES)
  .action((file: string, { json }: FormatOptions) => answerCases(file, allocate, json ? undefined : allocationTable));

program
  .command("complex")
  .description("name each multi-leg order in a file, price its legs, and judge its priority")
  .argument(...FILE)
  .option(...JSON_LINES)
  .action((file: string, { json }: FormatOptions) => answerCases(file, judgeComplex, json ? undefined : complexTable));

program
  .command("small-orders")
  .description("run ISE's twice-yearly small-order check over a file of ise-book-2000 cases")
  .argument(...FILE)
  .option("--json", "print the report as one line of JSON")
  .action(async (file: string, { json }: FormatOptions) => {
    const cases = await casesIn(file);
    if (!cases) return;
    const report = checkSmallOrders(cases);
    if (!report.ok) process.exitCode = EXIT.refused;
    console.log(
      json ? JSON.stringify(report) : printable(report.ok ? smallOrdersInWords(report) : report.refusal.message),
    );
  });

program
  .command("drills")
  .description("print allocation drills with their answers; the same seed gives the same drills")
  .option("--seed <number>", "which drills", wholeUpTo(0, Number.MAX_SAFE_INTEGER), 1)
  .option("--count <number>", "how many", wholeUpTo(1, 100_000), 20)
  .addOption(new Option("--level <level>", "one level of difficulty, instead of a mix").choices(LEVELS))
  .option("--json", "print one case a line, each with its expect")
  .action(({ seed, count, level, json }: DrillOptions) => {
    for (let index = 0; index < count; index++) {
      const drill = allocationDrill(seed, index, level);
      console.log(json ? JSON.stringify(drill) : drillSheet(drill).join("\n"));
    }
  });

addAuditCommand(program);

addVerifyCommand(program);
addFloorCommands(program);

await program.parseAsync();
