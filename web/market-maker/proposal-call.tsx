import { ArrowUpDown } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import type { CrowdRequest } from "../../shared/floor/request.ts";
import { cardId } from "./request-card.tsx";

/** Points to a proposal whose buttons are off the screen. Moving its card instead would move others under a thumb. */
export function ProposalCall({ request }: { request: CrowdRequest }): ReactElement | false {
  const [isInView, setInView] = useState(true);
  const id = cardId(request);
  useEffect(() => {
    const button = document.getElementById(id)?.querySelector("[type=submit]");
    const observer = new IntersectionObserver((seen) => setInView(seen.at(-1)?.isIntersecting ?? true), {
      threshold: 0.5,
    });
    if (button) observer.observe(button);
    return () => observer.disconnect();
  }, [id]);
  return (
    !isInView && (
      <button
        type="button"
        className="button button-strong rounded-full px-5 shadow-lg"
        onClick={() => document.getElementById(id)?.scrollIntoView({ block: "end" })}
      >
        <ArrowUpDown size={16} /> Ticket {request.number} is proposed
      </button>
    )
  );
}
