import { parseCases } from "../../shared/allocation/parse-cases.ts";
import type { Refused } from "../../shared/base/result.ts";
import { EXIT } from "./io/exit-codes.ts";
import { print, reportUnreadable } from "./io/output.ts";
import { readText } from "./io/read-file.ts";
import { printable } from "./io/table.ts";

export type FormatFlags = { json?: boolean };

function titleOf(input: unknown, index: number): string {
  const name = typeof input === "object" && input !== null && "name" in input ? input.name : undefined;
  return `Case ${index + 1}${typeof name === "string" ? `: ${name}` : ""}`;
}

/** The cases in a file. If it cannot be read, says why and sets the exit code. */
export async function casesIn(file: string): Promise<unknown[] | undefined> {
  const text = await readText(file);
  const cases = text.ok ? parseCases(text.value) : text;
  if (cases.ok) return cases.value;
  reportUnreadable(file, `${cases.refusal.message}.`);
  return undefined;
}

/** Answers each case in a file: as readable lines if there is a way to `show` them, or else as one line of JSON. */
export async function answerCases<Answer extends { ok: true }>(
  file: string,
  answer: (input: unknown) => Answer | Refused,
  show?: (answer: Answer, input: unknown) => string[],
): Promise<void> {
  for (const [index, input] of ((await casesIn(file)) ?? []).entries()) {
    const result = answer(input);
    if (!result.ok) process.exitCode = EXIT.refused;
    if (show) {
      const lines = result.ok ? show(result, input) : [`Refused (${result.refusal.code}): ${result.refusal.message}`];
      await print([...(index ? [""] : []), titleOf(input, index), ...lines].map(printable).join("\n"));
    } else await print(JSON.stringify(result));
  }
}
