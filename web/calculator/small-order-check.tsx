import { Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import { ISE_BOOK_EXAMPLES } from "../../shared/allocation/ise-book/examples.ts";
import { checkSmallOrders, smallOrdersInWords } from "../../shared/allocation/ise-book/small-orders.ts";
import { parseCases } from "../../shared/allocation/parse-cases.ts";
import { decodeText } from "../../shared/base/decode.ts";
import { FileButton } from "../ui/form/file-button.tsx";
import { Notice, type Tone } from "../ui/notice.tsx";

const MAX_FILE_BYTES = 20_000_000;
const EXAMPLES = ISE_BOOK_EXAMPLES.map(({ situation }) => situation);

type Message = { tone: Tone; text: string };

function messageFor(source: string, cases: unknown[]): Message {
  const report = checkSmallOrders(cases);
  return report.ok
    ? { tone: report.exceeds ? "warn" : "good", text: `${source}. ${smallOrdersInWords(report)}` }
    : { tone: "bad", text: `${source}. ${report.refusal.message}` };
}

async function checkFile(file: File): Promise<Message> {
  if (file.size > MAX_FILE_BYTES)
    return { tone: "bad", text: `${file.name} is over 20 MB. Check it with the command: outcry small-orders` };
  const cases = parseCases(decodeText(new Uint8Array(await file.arrayBuffer())));
  return cases.ok
    ? messageFor(file.name, cases.value)
    : { tone: "bad", text: `Cannot read ${file.name}: ${cases.refusal.message}.` };
}

export function SmallOrderCheck(): ReactElement {
  const [message, setMessage] = useState<Message>();
  return (
    <section aria-labelledby="small-orders" className="panel flex flex-col gap-2 p-4 max-xl:order-last">
      <h2 id="small-orders" className="caption">
        The twice-yearly small-order check
      </h2>
      <p className="text-soft">
        ISE must lower the small-order size if the PMM's right to small orders takes over 40% of all volume.
      </p>
      <div className="flex flex-wrap gap-2">
        <FileButton onPick={(file) => checkFile(file).then(setMessage)}>
          <Upload size={16} /> Check a file of cases
        </FileButton>
        <button type="button" className="button" onClick={() => setMessage(messageFor("The examples", EXAMPLES))}>
          Check the examples
        </button>
      </div>
      {message && <Notice tone={message.tone}>{message.text}</Notice>}
    </section>
  );
}
