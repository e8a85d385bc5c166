import { createContext, Fragment, type ReactElement, use } from "react";
import { withFloorWords } from "../../../shared/glossary.ts";
import { Figure } from "../figure.tsx";
import { Term } from "./term.tsx";

/** A test turns the glossary off, since its entries state the rules. */
export const HasGlossary = createContext(true);

/** Text whose floor words are found, and explain themselves. It loads the whole glossary, which a lone `Term` does not. */
export function FloorWords({ children }: { children: string }): ReactElement {
  if (!use(HasGlossary)) return <Figure>{children}</Figure>;
  return (
    <>
      {withFloorWords(children).map(({ text, at, entry, tail }) => (
        <Fragment key={at}>
          {entry ? (
            <span className="whitespace-nowrap">
              <Term of={entry.term}>{text}</Term>
              {tail}
            </span>
          ) : (
            <Figure>{text}</Figure>
          )}
        </Fragment>
      ))}
    </>
  );
}
