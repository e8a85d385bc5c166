import { CircleAlert, CircleCheck, Info, Lightbulb, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";

const TONES = {
  info: { Icon: Info, colours: "bg-raised text-soft inset-ring inset-ring-line" },
  hint: { Icon: Lightbulb, colours: "tinted text-focus" },
  good: { Icon: CircleCheck, colours: "tinted text-good" },
  warn: { Icon: TriangleAlert, colours: "tinted text-warn" },
  bad: { Icon: CircleAlert, colours: "tinted text-bad" },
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
