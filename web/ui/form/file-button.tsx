import type { ReactElement, ReactNode } from "react";

export function FileButton({ onPick, children }: { onPick: (file: File) => void; children: ReactNode }): ReactElement {
  return (
    <label className="button relative outline-focus has-focus-visible:outline-2">
      {children}
      <input
        type="file"
        className="absolute -inset-px size-[calc(100%+2px)] cursor-pointer opacity-0"
        onChange={(event) => {
          const file = event.target.files?.[0];
          if (file) onPick(file);
          // So that the same file can be picked again.
          event.target.value = "";
        }}
      />
    </label>
  );
}
