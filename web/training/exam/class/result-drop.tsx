import { ClipboardPaste, FileUp } from "lucide-react";
import { type ReactElement, useEffect, useEffectEvent, useId, useState } from "react";
import { Dialog } from "../../../ui/dialog.tsx";
import { FileButton } from "../../../ui/form/file-button.tsx";
import { resultLinksIn } from "../links.ts";
import { openFile, openText } from "../read-files.ts";
import { useReceive } from "./use-receive.ts";

function PasteDialog({ onOpen, onClose }: { onOpen(text: string): void; onClose(): void }): ReactElement {
  const [text, setText] = useState("");
  const id = useId();
  return (
    <Dialog title="Paste links" isWide onClose={onClose}>
      <label htmlFor={id} className="mb-1 block font-medium text-soft text-xs">
        Result links, or whole emails that hold them
      </label>
      <textarea
        id={id}
        ref={(field) => field?.setAttribute("autofocus", "")}
        className="input block h-56 resize-none py-2 text-sm"
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button type="button" className="button button-strong mt-3 h-12 w-full" onClick={() => onOpen(text)}>
        Open these results
      </button>
    </Dialog>
  );
}

/** Takes results that are chosen, pasted, or dropped anywhere on the page, since a near miss would leave the app. */
export function ResultDrop({ here }: { here?: string }): ReactElement {
  const receive = useReceive(here);
  const [isOver, setOver] = useState(false);
  const [isPasting, setPasting] = useState(false);
  const takeFiles = async (...files: File[]): Promise<void> => receive((await Promise.all(files.map(openFile))).flat());
  function takeText(text: string): void {
    setPasting(false);
    void receive(openText("Pasted text", text));
  }
  const take = useEffectEvent((event: Event, data: DataTransfer | null) => {
    setOver(false);
    if (!data) return;
    const [plain, html] = [data.getData("text/plain"), data.getData("text/html")];
    // An email may hide a link behind words, and then only its HTML has the address.
    const hasHiddenLinks = resultLinksIn(html).length > 0 && resultLinksIn(plain).length === 0;
    if (event.target instanceof HTMLTextAreaElement && data.files.length === 0 && !hasHiddenLinks) return;
    event.preventDefault();
    if (data.files.length > 0) void takeFiles(...data.files);
    else takeText(hasHiddenLinks ? html : plain);
  });
  useEffect(() => {
    const listening = new AbortController();
    function hover(event: DragEvent): void {
      event.preventDefault();
      setOver(true);
    }
    document.addEventListener("dragover", hover, listening);
    document.addEventListener("dragleave", () => setOver(false), listening);
    document.addEventListener("drop", (event) => take(event, event.dataTransfer), listening);
    document.addEventListener("paste", (event) => take(event, event.clipboardData), listening);
    return () => listening.abort();
  }, []);
  return (
    <section
      aria-label="Open results"
      className={`panel flex flex-wrap content-between items-center gap-2 border-dashed p-4 print:hidden ${isOver ? "border-focus bg-focus/10" : "border-edge"}`}
    >
      <p className="basis-full">
        <strong className="block text-base">Drop results here</strong>{" "}
        <span className="text-soft">Any number of files or links. They are marked and kept on this device.</span>
      </p>
      <FileButton isMultiple onPick={takeFiles}>
        <FileUp size={16} /> Choose files
      </FileButton>
      <button type="button" className="button" onClick={() => setPasting(true)}>
        <ClipboardPaste size={16} /> Paste links
      </button>
      {isPasting && <PasteDialog onClose={() => setPasting(false)} onOpen={takeText} />}
    </section>
  );
}
