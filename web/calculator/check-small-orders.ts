import { ISE_BOOK_EXAMPLES } from "../../shared/allocation/ise-book/examples.ts";
import { checkSmallOrders, smallOrdersInWords } from "../../shared/allocation/ise-book/small-orders.ts";
import { parseCases } from "../../shared/allocation/parse-cases.ts";
import { decodeText } from "../../shared/base/decode.ts";
import { accept, refuse } from "../../shared/base/result.ts";
import type { Tone } from "../ui/notice.tsx";

const MAX_FILE_BYTES = 20_000_000;
const EXAMPLES = ISE_BOOK_EXAMPLES.map(({ situation }) => situation);

export type Message = { tone: Tone; text: string };

function messageFor(source: string, cases: unknown[]): Message {
  const report = checkSmallOrders(cases);
  return report.ok
    ? { tone: report.exceeds ? "warn" : "good", text: `${source}. ${smallOrdersInWords(report)}` }
    : { tone: "bad", text: `${source}. ${report.refusal.message}` };
}

export function checkExamples(): Message {
  return messageFor("The examples", EXAMPLES);
}

export async function checkFile(file: File): Promise<Message> {
  if (file.size > MAX_FILE_BYTES)
    return { tone: "bad", text: `${file.name} is over 20 MB. Check it with the command: outcry small-orders` };
  const bytes = await file.arrayBuffer().then(accept, (error: Error) => refuse("unreadable", error.message));
  if (!bytes.ok) return { tone: "bad", text: `Cannot read ${file.name}: ${bytes.refusal.message}` };
  const cases = parseCases(decodeText(new Uint8Array(bytes.value)));
  return cases.ok
    ? messageFor(file.name, cases.value)
    : { tone: "bad", text: `Cannot read ${file.name}: ${cases.refusal.message}.` };
}
