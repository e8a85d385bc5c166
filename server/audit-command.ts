import { type Command, InvalidArgumentError, Option } from "commander";
import { quoted } from "../shared/market/text.ts";
import { columnNamed } from "../shared/review/audit/columns.ts";
import { DATE_ORDERS } from "../shared/review/audit/dates.ts";
import type { Choices } from "../shared/review/audit/layout.ts";
import type { AuditFlags } from "./audit-run.ts";

function withChoice(text: string, earlier: Choices = {}): Choices {
  const [, ours = "", theirs] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  if (theirs === undefined) throw new InvalidArgumentError("Write it like Filled=Done.");
  const column = columnNamed(ours);
  if (!column) throw new InvalidArgumentError(`${quoted(ours)} is not one of the audit's columns.`);
  return { ...earlier, [column]: theirs === "" ? null : /^\d+$/.test(theirs) ? Number(theirs) - 1 : theirs };
}

export function addAuditCommand(program: Command): void {
  program
    .command("audit")
    .description("judge the fills that another system reported against what was due")
    .argument("[file]", "a CSV, TSV or xlsx file of fills; - for standard input", "-")
    .option("--json", "print one line of JSON for each cross")
    .option("--settings <file>", "class settings as JSON: for every class, or under each root")
    .option(
      "--column <ours=theirs>",
      "the name or number of a column in the file, like Filled=Done; repeat for more",
      withChoice,
    )
    .addOption(new Option("--dates <order>", "how to read a date like 01/02/2027").choices(DATE_ORDERS))
    .action(async (file: string, flags: AuditFlags) => (await import("./audit-run.ts")).runAudit(file, flags));
}
