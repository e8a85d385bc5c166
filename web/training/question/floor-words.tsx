import { createContext, Fragment, type ReactElement, use, useState } from "react";
import { createPortal } from "react-dom";
import { type GlossaryEntry, withFloorWords } from "../../../shared/training/glossary.ts";
import { Citations } from "../../ui/citations.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Figure } from "../../ui/figure.tsx";

/** A test turns the glossary off, since its entries state the rules. */
export const HasGlossary = createContext(true);

/** Text whose floor words open their glossary entries. */
export function FloorWords({ children }: { children: string }): ReactElement {
  const [open, setOpen] = useState<GlossaryEntry>();
  if (!use(HasGlossary)) return <Figure>{children}</Figure>;
  return (
    <>
      {withFloorWords(children).map(({ text, at, entry, tail }) => (
        <Fragment key={at}>
          {entry ? (
            <span className="whitespace-nowrap">
              <button
                type="button"
                className="underline decoration-edge decoration-dotted underline-offset-4 hover:decoration-ink"
                onClick={() => setOpen(entry)}
              >
                {text}
              </button>
              {tail}
            </span>
          ) : (
            <Figure>{text}</Figure>
          )}
        </Fragment>
      ))}
      {open &&
        createPortal(
          <Dialog title={open.term} onClose={() => setOpen(undefined)}>
            <p className="text-base">{open.meaning}</p>
            <Citations rules={open.rules} className="mt-2 block" />
          </Dialog>,
          document.body,
        )}
    </>
  );
}
