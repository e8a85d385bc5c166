import { EXIT } from "./exit-codes.ts";
import { printable } from "./table.ts";

export function reportUnreadable(file: string, why: string): void {
  console.error(printable(`Cannot read ${file === "-" ? "standard input" : file}: ${why}`));
  process.exitCode = EXIT.unreadable;
}

/** A reader that has seen enough, such as `head`, closes the pipe. That ends the command, and is no error. */
export function endWhenOutputCloses(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    console.error(`Cannot write standard output: ${error.message}`);
    process.exit(EXIT.refused);
  });
  // An error on standard error cannot be reported anywhere. The exit code still tells how the command went.
  process.stderr.on("error", () => undefined);
}

/** For loops that print. After a failed write it never resolves, so the loop stands still until the process exits. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${text}\n`, (error) => error || resolve()));
}
