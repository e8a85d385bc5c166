import { Undo2 } from "lucide-react";
import { type MouseEvent, type ReactElement, type ReactNode, useRef } from "react";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { Figure } from "../../ui/figure.tsx";
import { useModel, useScreen } from "../screen-context.ts";
import { TotalsBar } from "../split/totals-bar.tsx";
import { Failures } from "./failures.tsx";
import { Messages } from "./messages.tsx";

type ButtonsModel = {
  label: string;
  caution?: string;
  detail?: string;
  isBarred: boolean;
  isReady: boolean;
  mayUndo: boolean;
};

function buttonsOf({ step: { label, caution, detail, action }, isReady, view }: Screen): ButtonsModel {
  return { label, caution, detail, isBarred: action === undefined, isReady, mayUndo: view.cross.undo !== undefined };
}

function Buttons(): ReactElement {
  const { tap } = useScreen();
  const { label, caution, detail, isBarred, isReady, mayUndo } = useModel(buttonsOf);
  const pressedAt = useRef<number>(undefined);
  // A tap is timed from pointer-down, since the label may change before the click. A keyboard has no pointer-down.
  function onClick({ detail: clicks, timeStamp }: MouseEvent): void {
    tap({ place: "primary" }, (clicks > 0 ? pressedAt.current : undefined) ?? timeStamp);
    pressedAt.current = undefined;
  }
  return (
    <div className="flex shrink-0 gap-2">
      <button
        type="button"
        className="button h-16 w-18 shrink-0 flex-col gap-0.5 rounded-xl bg-panel text-[13px]"
        disabled={!mayUndo}
        onClick={() => tap({ place: "undo" })}
      >
        <Undo2 size={18} /> Undo
      </button>
      <button
        type="button"
        data-primary
        aria-disabled={!isReady}
        className={`button h-16 min-w-0 flex-1 flex-col gap-0.5 rounded-xl px-2 ${isBarred ? "text-soft" : "button-strong"}`}
        onPointerDown={({ timeStamp }) => {
          pressedAt.current = timeStamp;
        }}
        onClick={onClick}
      >
        <span className="font-semibold text-lg leading-tight">
          <Figure>{label}</Figure>
        </span>{" "}
        {caution && <span className="font-bold text-[13px] uppercase leading-3 tracking-wide">{caution}</span>}{" "}
        {detail && <span className="font-normal text-[11px] leading-3">{detail}</span>}
      </button>
    </div>
  );
}

/** The primary button, with notices above it. The notices grow upward, so the button never moves. */
export function ActionBar({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="pinned flex min-h-0 flex-col gap-2 max-md:shrink-0 max-md:sticky max-md:bottom-0 max-md:z-20 max-md:order-last max-md:-mx-2 max-md:mt-auto max-md:-mb-2 max-md:border-t max-md:bg-panel max-md:p-2">
      {/* The column is reversed so that, when it overflows, the notices nearest the buttons stay in view. */}
      <div data-notices className="flex min-h-0 flex-col-reverse overflow-y-auto has-[>:empty]:hidden">
        <div className="flex flex-col gap-1.5">
          <Messages />
          <Failures />
          {children}
        </div>
      </div>
      <TotalsBar isSmall className="px-1 md:hidden" />
      <Buttons />
    </div>
  );
}
