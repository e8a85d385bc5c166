import { createContext, type ReactElement, use } from "react";
import { isUp } from "../data/connection-state.ts";
import { useConnection } from "../data/joined/hooks.ts";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";
import { useSettled } from "../ui/use-settled.ts";
import type { Answering } from "./use-answer.ts";

/** A key for the layout above a request. When it changes, another order's buttons may have slid under a thumb. */
export const LayoutAbove = createContext("");

type Choice = { label: string; onTap?: () => void };

/** `terms` is what the broker and the crowd have said. For a moment after that changes, a tap does nothing. */
type Props = { answering: Answering; terms: string; main: Choice; other: Choice };

export function AnswerBar({ answering, terms, main, other }: Props): ReactElement {
  const isConnected = useConnection(isUp);
  const isReady = useSettled(`${terms} ${use(LayoutAbove)}`) && isConnected && !answering.isPending;
  const button = ({ label, onTap }: Choice, type: "button" | "submit", look = ""): ReactElement => (
    <button
      type={type}
      aria-disabled={!isReady || !onTap}
      className={`button h-14 rounded-xl text-base ${onTap && isConnected ? look : "text-soft"}`}
      onClick={() => isReady && onTap?.()}
    >
      <span>
        <Figure>{label}</Figure>
      </span>
    </button>
  );
  return (
    <>
      <div className="grid grid-cols-[6.5rem_1fr] gap-1.5">
        {button(other, "button")}
        {button(main, "submit", "button-strong")}
      </div>
      {answering.refusal && (
        <Notice tone="bad">
          <Figure>{answering.refusal}</Figure>
        </Notice>
      )}
    </>
  );
}
