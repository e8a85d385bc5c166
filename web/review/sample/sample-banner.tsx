import { FlaskConical, RotateCcw } from "lucide-react";
import type { ReactElement } from "react";
import { type Day, formatDay } from "../../../shared/market/calendar.ts";

/** Says that these crosses are invented: above every screen, and across every printed page. */
export function SampleBanner({ day, onRestart }: { day: Day; onRestart: () => void }): ReactElement {
  return (
    <aside
      aria-label="Sample day"
      className="sticky top-0 z-10 flex-none bg-panel print:static [main:has(&)]:scroll-pt-14"
    >
      <div className="flex items-center gap-2.5 border-warn/40 border-b bg-warn/10 gutters py-0.5 print:mb-2 print:border-0 print:bg-transparent print:p-0">
        <FlaskConical size={17} className="shrink-0 text-warn print:hidden" />
        <p className="min-w-0 flex-1 text-[13px] normal-nums leading-tight">
          <strong className="font-semibold max-md:block">Sample day</strong>
          <span className="max-md:hidden"> · {formatDay(day)} · </span>
          <span className="max-md:text-xs">Invented crosses.</span>{" "}
          <span className="max-lg:hidden print:hidden">Rule on them freely: nothing here is saved.</span>
        </p>
        <div className="-mr-2.5 flex print:hidden">
          <button type="button" className="button button-quiet px-2.5 text-ink" onClick={onRestart}>
            <RotateCcw size={15} /> Start afresh
          </button>
          <a href="#/review" className="button button-quiet px-2.5 text-ink">
            <span>
              Leave<span className="max-md:sr-only"> the sample</span>
            </span>
          </a>
        </div>
      </div>
      {/* A browser repeats what is fixed on each page. */}
      <p
        aria-hidden
        className="fixed inset-0 hidden -rotate-30 place-content-center text-center font-bold text-8xl text-ink/10 tracking-widest print:grid"
      >
        SAMPLE
      </p>
    </aside>
  );
}
