import { X } from "lucide-react";
import { type ReactElement, useEffect, useLayoutEffect, useRef } from "react";
import { invariant } from "../../../shared/base/result.ts";
import { GLOSSARY } from "../../../shared/glossary.ts";
import { Citations } from "./citations.tsx";

const MARGIN_PIXELS = 8;

/** Under the word if there is room, and otherwise over it. */
function placeBeside(card: HTMLElement, opener: HTMLElement): void {
  const [word, { width, height }] = [opener.getBoundingClientRect(), card.getBoundingClientRect()];
  const fitsUnder = word.bottom + height + MARGIN_PIXELS < innerHeight;
  card.style.left = `${Math.max(MARGIN_PIXELS, Math.min(word.left, innerWidth - width - MARGIN_PIXELS))}px`;
  card.style.top = `${fitsUnder ? word.bottom : Math.max(MARGIN_PIXELS, word.top - height)}px`;
}

type Props = { term: string; opener: HTMLElement; close(): void };

/** A glossary entry. It is not modal: a tap anywhere else closes it and still counts, so it costs a broker no tap. */
export function TermCard({ term, opener, close }: Props): ReactElement {
  const entry = GLOSSARY.find((each) => each.term === term);
  invariant(entry, `${term} is in the glossary`);
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (card.current) placeBeside(card.current, opener);
    card.current?.focus({ preventScroll: true });
  }, [opener]);
  useEffect(() => {
    const listening = new AbortController();
    const closeUnlessInside = ({ target }: Event): unknown =>
      (target instanceof Node && card.current?.contains(target)) || close();
    for (const type of ["pointerdown", "focusin", "hashchange", "resize"])
      addEventListener(type, closeUnlessInside, { signal: listening.signal });
    return () => listening.abort();
  }, [close]);

  function dismiss(): void {
    close();
    opener.focus({ preventScroll: true });
  }

  return (
    <div
      ref={card}
      role="dialog"
      aria-label={entry.term}
      tabIndex={-1}
      className="term-card panel border-edge pb-3 pl-4 outline-none!"
      onKeyDown={({ key }) => key === "Escape" && dismiss()}
    >
      <div className="flex items-center justify-between">
        <h2 className="font-semibold text-base">{entry.term}</h2>
        <button type="button" className="button button-quiet px-0" aria-label="Close" onClick={dismiss}>
          <X size={18} />
        </button>
      </div>
      <p className="pr-4 text-[15px] leading-snug">{entry.meaning}</p>
      <Citations rules={entry.rules} className="mt-1.5 block pr-4" />
    </div>
  );
}
