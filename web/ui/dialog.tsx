import { X } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useId, useRef } from "react";

type Props = { title: string; isWide?: boolean; onClose: () => void; children: ReactNode };

/** The browser's own modal dialog, which traps focus and closes on Escape. It is open for as long as it is rendered. */
export function Dialog({ title, isWide, onClose, children }: Props): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    if (!ref.current?.open) ref.current?.showModal();
  }, []);
  return (
    <dialog
      ref={ref}
      aria-labelledby={id}
      onClose={onClose}
      className={`panel mx-auto mt-[4dvh] max-h-[92dvh] w-[calc(100%-1rem)] text-ink shadow-2xl backdrop:bg-[#05080dad] ${isWide ? "max-w-3xl" : "max-w-md"}`}
    >
      <div className="flex items-center justify-between py-2 pr-2 pl-4">
        <h2 id={id} className="font-semibold text-lg">
          {title}
        </h2>
        <button
          type="button"
          className="button button-quiet px-0"
          aria-label="Close"
          onClick={() => ref.current?.close()}
        >
          <X size={20} />
        </button>
      </div>
      <div className="px-4 pb-4">{children}</div>
    </dialog>
  );
}
