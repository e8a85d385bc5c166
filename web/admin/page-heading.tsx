import { ChevronLeft } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import { useTitle } from "../ui/use-title.ts";

/** The top of a screen that is reached from the Floor tab. `children` are its buttons. */
export function PageHeading({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  useTitle(title);
  return (
    <div className="col-span-full flex flex-wrap items-center gap-1.5 print:hidden">
      <Link href="/" className="button bg-panel px-0" aria-label="Back to the floor">
        <ChevronLeft size={18} />
      </Link>
      <h1 className="flex-auto p-1 font-semibold text-xl tracking-tight">{title}</h1>
      {children}
    </div>
  );
}
