import { CircleAlert, HardDrive, RefreshCw } from "lucide-react";
import { type ReactElement, use } from "react";
import { Link, useLocation } from "wouter";
import { FloorSessionContext, useMembership } from "../data/membership.ts";
import { useUnsaved } from "../data/queues.ts";
import { useSaving } from "../data/send.ts";
import { isSamplePath } from "../ui/sample-address.ts";
import { screensFor } from "./screens.ts";
import { acceptUpdate, useUpdate } from "./updates.ts";

/** The guided example, the lessons and the live pit work their crosses in memory. */
const PRACTICE_PATH = /^\/training\/(example|lesson\/|pit\/)/;

function SaveStatus({ path }: { path: string }): ReactElement | undefined {
  const hasUnsaved = useUnsaved(({ crosses }) => crosses.length > 0);
  const hasFailed = useSaving((saving) => saving.hasFailed) || hasUnsaved;
  const isAlone = useMembership((membership) => membership.isAlone);
  if (isSamplePath(path) && !hasFailed) return undefined;
  if (isAlone && !hasFailed)
    return (
      <Link href="/settings/floor" className="button button-quiet -mr-2 shrink-0 px-1 text-warn text-xs">
        Alone<span className="-ml-2 max-md:sr-only">, off the floor</span>
      </Link>
    );
  if (PRACTICE_PATH.test(path) && !hasFailed)
    return (
      <p role="status" className="shrink-0 text-soft text-xs">
        Practice<span className="max-md:sr-only">, off the record</span>
      </p>
    );
  return (
    <p
      role="status"
      className={`flex shrink-0 items-center gap-1.5 text-xs ${hasFailed ? "font-semibold text-bad" : "text-soft"}`}
    >
      {hasFailed ? <CircleAlert size={15} /> : <HardDrive size={15} />}
      <span className={hasFailed ? "" : "max-md:sr-only"}>{hasFailed ? "Not saved" : "Saved on this device"}</span>
    </p>
  );
}

export function Header(): ReactElement {
  const [location] = useLocation();
  const floor = use(FloorSessionContext);
  const waiting = useUpdate((update) => update.waiting);
  const tabs = screensFor(floor?.person.role).flatMap(({ tab }) => tab ?? []);
  const current = tabs.findLast(({ href }) => location.startsWith(href))?.href;
  // A broker's alert lies over the header, so the header comes forward while the keyboard is in it.
  return (
    <header className="flex h-12 shrink-0 items-center gap-2 gutters border-b has-focus-visible:z-40 bg-panel md:gap-5 print:hidden">
      <p className="flex shrink-0 items-center gap-2 font-bold text-[17px] tracking-tight">
        <img src="./icon.svg" alt="" className="size-7 rounded-md" />
        <span className="max-md:sr-only">Outcry</span>
      </p>
      <nav aria-label="Sections" className="flex h-full flex-1">
        {tabs.map(({ href, name, icon: Icon }) => (
          <Link key={href} href={href} aria-current={href === current ? "page" : undefined} className="tab">
            <Icon size={17} className="md:hidden" />
            <span className={href === current ? "" : "max-md:sr-only"}>{name}</span>
          </Link>
        ))}
      </nav>
      {waiting && (
        <button type="button" className="button button-quiet text-focus" onClick={() => acceptUpdate(waiting)}>
          <RefreshCw size={15} /> <span className="max-md:sr-only">Update Outcry</span>
        </button>
      )}
      {floor ? <floor.ConnectionStatus badge={floor.person.badge} /> : <SaveStatus path={location} />}
    </header>
  );
}
