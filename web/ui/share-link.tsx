import { Link2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Dialog } from "./dialog.tsx";
import { TextField } from "./form/field.tsx";

type Props = { label: string; hint: string; path: string | undefined };

/** Shows the link as well as copying it, because a page on plain HTTP has no clipboard. */
export function ShareLink({ label, hint, path }: Props): ReactElement {
  const [state, setState] = useState<"closed" | "shown" | "copied">("closed");
  const link = new URL(`#${path}`, location.href).href;
  function share(): void {
    setState("shown");
    navigator.clipboard?.writeText(link).then(
      () => setState((now) => (now === "shown" ? "copied" : now)),
      // If the browser refuses, the dialog shows the link without saying that it was copied.
      () => undefined,
    );
  }
  return (
    <>
      <button type="button" className="button" disabled={path === undefined} onClick={share}>
        <Link2 size={16} /> {label}
      </button>
      {state !== "closed" && (
        <Dialog title={label} onClose={() => setState("closed")}>
          <TextField
            label={state === "copied" ? "Link (copied)" : "Link"}
            hint={hint}
            readOnly
            value={link}
            onChange={() => undefined}
            onFocus={(event) => event.target.select()}
          />
          {!location.hash.startsWith(`#${path}`) && (
            <a href={`#${path}`} className="button mt-3">
              Open it here
            </a>
          )}
        </Dialog>
      )}
    </>
  );
}
