import { lazy, type ReactElement, type ReactNode, Suspense } from "react";
import { create } from "zustand";

/** The glossary entry that is on screen, and the button that opened it. */
const useOpenTerm = create<{ term?: string; opener?: HTMLElement }>(() => ({}));

type Props = { of: string; className?: string; children?: ReactNode };

/** A floor word that explains itself on a tap. `of` is its entry in the glossary. */
export function Term({ of, className = "", children = of }: Props): ReactElement {
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      className={`term ${className}`}
      onClick={({ currentTarget }) => useOpenTerm.setState({ term: of, opener: currentTarget })}
    >
      {children}
    </button>
  );
}

function close(): void {
  useOpenTerm.setState({}, true);
}

const UNFETCHED = (
  <button type="button" className="term-card button" onClick={close}>
    The glossary could not be fetched.
  </button>
);

// Unlike a lazy screen, this never reloads the page, since a cross may be live.
const TermCard = lazy(() =>
  import("./term-card.tsx").then(
    (loaded) => ({ default: loaded.TermCard }),
    () => ({ default: () => UNFETCHED }),
  ),
);

export function OpenTerm(): ReactElement {
  const { term, opener } = useOpenTerm();
  return <Suspense>{term && opener && <TermCard key={term} term={term} opener={opener} close={close} />}</Suspense>;
}
