import { Command, Option } from "commander";
import { MAX_INVITATION_DAYS } from "../../shared/floor/people/limits.ts";
import { DATE_ORDERS } from "../../shared/review/audit/cells/dates.ts";
import { EXPORT_FORMATS } from "../../shared/review/export/formats.ts";
import { LEVELS } from "../../shared/training/topics.ts";
import type { FormatFlags } from "./answer-cases.ts";
import type { AuditFlags } from "./audit.ts";
import type { DrillFlags } from "./drills.ts";
import type { AdminLinkFlags } from "./floor/admin-link.ts";
import type { ExportFlags } from "./floor/export.ts";
import type { InviteFlags } from "./floor/invite.ts";
import type { ServeFlags } from "./floor/serve.ts";
import { EXIT } from "./io/exit-codes.ts";
import { compId, dayOrWord, duration, webAddress, wholeBetween, withChoice } from "./io/flag-values.ts";
import { VERSION } from "./io/package-path.ts";

const PORT = 4747;
const FILE = ["[file]", "one case, an array of cases or JSON Lines; - for standard input", "-"] as const;
const JSON_LINES = ["--json", "print one line of JSON for each case"] as const;

/** Every command and flag. A command's code loads only when it runs, so that none waits for the others. */
export const program: Command = new Command("outcry")
  .description("Cross options orders in open outcry, under the exchange rules of 2000 and 2001.")
  .version(VERSION)
  .exitOverride((error) => process.exit(error.exitCode === 0 ? EXIT.answered : EXIT.unreadable));

program
  .command("allocate")
  .description("split each case in a file, and give the reasons")
  .argument(...FILE)
  .option(...JSON_LINES)
  .action(async (file: string, flags: FormatFlags) => (await import("./allocate.ts")).runAllocate(file, flags));

program
  .command("complex")
  .description("name each multi-leg order in a file, price its legs, and judge its priority")
  .argument(...FILE)
  .option(...JSON_LINES)
  .action(async (file: string, flags: FormatFlags) => (await import("./complex.ts")).runComplex(file, flags));

program
  .command("small-orders")
  .description("run ISE's twice-yearly small-order check over a file of ise-book-2000 cases")
  .argument(...FILE)
  .option("--json", "print the report as one line of JSON")
  .action(async (file: string, flags: FormatFlags) => (await import("./small-orders.ts")).runSmallOrders(file, flags));

program
  .command("drills")
  .description("print allocation drills with their answers; the same seed gives the same drills")
  .option("--seed <number>", "which drills", wholeBetween(0, Number.MAX_SAFE_INTEGER), 1)
  .option("--count <number>", "how many", wholeBetween(1, 100_000), 20)
  .addOption(new Option("--level <level>", "one level of difficulty, instead of a mix").choices(LEVELS))
  .option("--json", "print one case a line, each with its expect")
  .action(async (flags: DrillFlags) => (await import("./drills.ts")).runDrills(flags));

program
  .command("audit")
  .description("judge the fills that another system reported against what was due")
  .argument("[file]", "a CSV, TSV or xlsx file of fills; - for standard input", "-")
  .option("--json", "print one line of JSON for each cross")
  .option("--settings <file>", "a rule set's file, or class settings as JSON: for every class, or under each root")
  .option(
    "--column <ours=theirs>",
    "the name or number of a column in the file, like Filled=Done; repeat for more",
    withChoice,
  )
  .addOption(new Option("--dates <order>", "how to read a date like 01/02/2027").choices(DATE_ORDERS))
  .action(async (file: string, flags: AuditFlags) => (await import("./audit.ts")).runAudit(file, flags));

program
  .command("verify")
  .description("check the chains of events in case files or a floor's backups")
  .argument("<file...>", "case files, or files made by outcry backup; - for standard input")
  .action(async (files: string[]) => (await import("./verify.ts")).runVerify(files));

program
  .command("serve")
  .description("serve the app, and host a floor in the folder OUTCRY_DATA or the PostgreSQL at DATABASE_URL")
  .option("--port <number>", "the port; 0 picks a free one", wholeBetween(0, 65_535), PORT)
  .option("--host <address>", "the address to listen on; 0.0.0.0 lets tablets in", "127.0.0.1")
  .option("--cert <file>", "a TLS certificate, in PEM")
  .option("--key <file>", "its private key, in PEM")
  .option("--public-url <url>", "the address that devices use, when a proxy stands in front", webAddress)
  .addOption(
    new Option("--log-level <level>", "the least that is logged, on standard error")
      .choices(["debug", "info", "warn", "error", "silent"])
      .default("info")
      .env("OUTCRY_LOG_LEVEL"),
  )
  .option("--backup-to <folder>", "make backups in this folder while the floor runs")
  .addOption(
    new Option("--backup-every <time>", "how often, like 30m, 6h or 1d")
      .argParser(duration)
      .default(duration("1d"), "1d"),
  )
  .option("--backup-keep <number>", "how many backups to keep", wholeBetween(1, 10_000), 14)
  .addOption(
    new Option("--demo", "run a throwaway floor with a simulated feed, crowd and broker").conflicts([
      "cert",
      "key",
      "publicUrl",
      "backupTo",
    ]),
  )
  .action(async (flags: ServeFlags & { demo?: true }, command: Command) => {
    const isPlanned = ["backupEvery", "backupKeep"].some((name) => command.getOptionValueSource(name) === "cli");
    if (isPlanned && !flags.backupTo) command.error("error: backups need a folder. Name one with --backup-to");
    const isDefault = (name: string): boolean => command.getOptionValueSource(name) === "default";
    // The demo's links must not be lost among the lines of its own people joining.
    (await import("../floor/log.ts")).setLogLevel(flags.demo && isDefault("logLevel") ? "warn" : flags.logLevel);
    if (!flags.demo) return (await import("./floor/serve.ts")).runServe(flags);
    // A browser keeps a real floor's cookie and data under the usual port, so the demo takes another unless told.
    const port = isDefault("port") ? 0 : flags.port;
    return (await import("./demo/run-demo.ts")).runDemo(flags.host, port);
  });

program
  .command("backup")
  .description("copy the floor to a file, while it runs")
  .argument("<file>", "the file to write; - for standard output")
  .action(async (file: string) => (await import("./floor/backup.ts")).runBackup(file));

program
  .command("restore")
  .description("add to the floor what a backup has and it lacks, while it runs")
  .argument("<file>", "a file made by outcry backup; - for standard input")
  .action(async (file: string) => (await import("./floor/restore.ts")).runRestore(file));

program
  .command("export")
  .description("write the trades of each ticket that was received or changed on the dates, while the floor runs")
  .argument("[file]", "the file to write; - for standard output", "-")
  .addOption(new Option("--format <format>", "csv, unless the file's name ends in .fix").choices(EXPORT_FORMATS))
  .option("--from <date>", "the first day in Chicago: like 2026-12-21, today or yesterday", dayOrWord)
  .option("--to <date>", "the last day", dayOrWord)
  .option("--sender <id>", "FIX's SenderCompID, in place of the floor's", compId)
  .option("--target <id>", "FIX's TargetCompID, in place of the floor's", compId)
  .action(async (file: string, flags: ExportFlags) => (await import("./floor/export.ts")).runExport(file, flags));

program
  .command("invite")
  .description("invite a list of people and put them on rosters, all or nothing, while the floor runs")
  .argument("[file]", "badges, names, roles, classes and usual sizes, as CSV, TSV or xlsx; - for standard input", "-")
  .option("--public-url <url>", "the floor's address", webAddress, new URL(`http://127.0.0.1:${PORT}/`))
  .option("--sheet <file>", "write a sheet of QR codes to print, as a new HTML file")
  .option("--days <number>", "how long the invitations work", wholeBetween(1, MAX_INVITATION_DAYS), 1)
  .option("--json", "print each row's outcome and the links as one line of JSON")
  .option("--dry-run", "say what would change, and change nothing")
  .option("--add-classes", "make the classes that the floor lacks")
  .option("--replace-dpms", "take a class's present DPM off its roster, if the list gives it another")
  .option("--readmit", "let revoked badges back in")
  .option("--new-codes", "replace the invitations that have not been used")
  .option("--rename", "change the names of people who have joined")
  .action(async (file: string, flags: InviteFlags) => (await import("./floor/invite.ts")).runInvite(file, flags));

program
  .command("admin-link")
  .description("print a new one-time link for the floor's administrator")
  .option("--public-url <url>", "the floor's address", webAddress, new URL(`http://127.0.0.1:${PORT}/`))
  .action(async (flags: AdminLinkFlags) => (await import("./floor/admin-link.ts")).runAdminLink(flags));
