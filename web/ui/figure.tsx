import { Fragment, memo, type ReactElement } from "react";

/** Text with its floor fractions set as fractions. It stays plain text, "5 1/4", to copy or to read aloud. */
export const Figure = memo(function Figure({ children }: { children: string }): ReactElement {
  const parts = children.split(/((?:(?<=\d) )?\b\d{1,3}\/(?:2|4|8|16|32|64)\b(?![/.]\d))/);
  return (
    <>
      {parts.map((part, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one string have no identity but their place
        <Fragment key={index}>
          {index % 2 ? (
            <span className="whitespace-nowrap diagonal-fractions [word-spacing:-0.16em]">{part}</span>
          ) : (
            part
          )}
        </Fragment>
      ))}
    </>
  );
});
