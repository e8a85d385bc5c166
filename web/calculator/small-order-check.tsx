import { Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import { FileButton } from "../ui/form/file-button.tsx";
import { Notice } from "../ui/notice.tsx";
import { checkExamples, checkFile, type Message } from "./check-small-orders.ts";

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
        <button type="button" className="button" onClick={() => setMessage(checkExamples())}>
          Check the examples
        </button>
      </div>
      {message && <Notice tone={message.tone}>{message.text}</Notice>}
    </section>
  );
}
