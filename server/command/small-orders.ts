import { checkSmallOrders, smallOrdersInWords } from "../../shared/allocation/ise-book/small-orders.ts";
import { casesIn, type FormatFlags } from "./answer-cases.ts";
import { EXIT } from "./io/exit-codes.ts";
import { printable } from "./io/table.ts";

export async function runSmallOrders(file: string, { json }: FormatFlags): Promise<void> {
  const cases = await casesIn(file);
  if (!cases) return;
  const report = checkSmallOrders(cases);
  if (!report.ok) process.exitCode = EXIT.refused;
  console.log(
    json ? JSON.stringify(report) : printable(report.ok ? smallOrdersInWords(report) : report.refusal.message),
  );
}
