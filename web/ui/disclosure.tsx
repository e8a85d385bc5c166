import { ChevronRight } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";

type Props = { title: string; summary?: string; mustShow?: boolean; isOpenAtFirst?: boolean; children: ReactNode };

/** Fields that are seldom needed. `mustShow` opens them, so that a message inside is never hidden. */
export function Disclosure({ title, summary, mustShow, isOpenAtFirst = false, children }: Props): ReactElement {
  const [isOpen, setOpen] = useState(isOpenAtFirst);
  if (mustShow && !isOpen) setOpen(true);
  return (
    <div className="border-t">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        className="flex min-h-12 w-full items-center gap-2 text-left"
      >
        <ChevronRight size={16} className={`shrink-0 text-soft ${isOpen ? "rotate-90" : ""}`} />
        <span className="shrink-0 font-medium">{title}</span>
        {!isOpen && <span className="truncate text-soft text-xs normal-nums">{summary}</span>}
      </button>
      {isOpen && <div className="pb-3">{children}</div>}
    </div>
  );
}
