import type { ReactElement, ReactNode } from "react";

type Props = { isMultiple?: boolean; onPick: (file: File, ...others: File[]) => void; children: ReactNode };

export function FileButton({ isMultiple, onPick, children }: Props): ReactElement {
  return (
    <label className="button relative outline-focus has-focus-visible:outline-2">
      {children}
      <input
        type="file"
        multiple={isMultiple}
        className="absolute -inset-px size-[calc(100%+2px)] cursor-pointer opacity-0"
        onChange={(event) => {
          const [file, ...others] = event.target.files ?? [];
          if (file) onPick(file, ...others);
          // So that the same file can be picked again.
          event.target.value = "";
        }}
      />
    </label>
  );
}
