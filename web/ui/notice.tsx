import { CircleAlert, CircleCheck, Info, Lightbulb, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";

const TONES = {
  info: { Icon: Info, colours: "bg-raised text-soft" },
  hint: { Icon: Lightbulb, colours: "bg-focus/12 text-focus" },
  good: { Icon: CircleCheck, colours: "bg-good/10 text-good" },
  warn: { Icon: TriangleAlert, colours: "bg-warn/10 text-warn" },
  bad: { Icon: CircleAlert, colours: "bg-bad/10 text-bad" },
};
export type Tone = keyof typeof TONES;

type Props = { tone: Tone; className?: string; action?: ReactNode; children: ReactNode };

export function Notice({ tone, className = "", action, children }: Props): ReactElement {
  const { Icon, colours } = TONES[tone];
  return (
    <div
      role={tone === "bad" ? "alert" : "status"}
      className={`flex items-center gap-2.5 rounded-lg px-3 py-2 ${colours} ${className}`}
    >
      <Icon size={17} className="shrink-0" />
      <div className="min-w-0 flex-1 text-ink normal-nums leading-snug wrap-anywhere">{children}</div>
      {action && <div className="flex shrink-0 gap-2 text-ink">{action}</div>}
    </div>
  );
}
