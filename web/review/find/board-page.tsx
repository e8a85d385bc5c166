import { useQuery } from "@tanstack/react-query";
import { type ReactElement, use } from "react";
import { Link } from "wouter";
import type { Flag } from "../../../shared/cross/record/flags.ts";
import { type Summary, URGENCY } from "../../../shared/cross/record/summary.ts";
import { EMPTY_SEARCH, urgency } from "../../../shared/review/search.ts";
import { useConnection } from "../../data/joined/hooks.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { Notice } from "../../ui/notice.tsx";
import { FloorTabs } from "../../ui/page/floor-tabs.tsx";
import { Page } from "../../ui/page/page.tsx";
import { Order } from "./live-cross.tsx";
import { LiveTickets } from "./live-tickets.tsx";
import { EndingTags, FlagTag, Prices } from "./outcome.tsx";

const MAX_SHOWN = 30;
const MAX_RULED = 5;
const NOT_KNOWN = <p className="panel p-4 text-soft">Not known until the floor is back.</p>;

/** Flags that never put a cross before an official by themselves. */
const INCIDENTAL: Flag[] = ["correction", "off-floor", "ruled", "legs-unpriced"];

function needsRuling(summary: Summary): boolean {
  return urgency(summary) < URGENCY.none;
}

/** A cross that awaits a ruling, and why, or one that has had its ruling, and what that was. */
function Case({ summary }: { summary: Summary }): ReactElement {
  const flag = needsRuling(summary) && summary.flags.find((each) => !INCIDENTAL.includes(each));
  return (
    <li>
      <Link
        href={`/review/cross/${summary.id}`}
        className="panel grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 gap-y-1.5 p-3 hover:bg-raised"
      >
        <Order {...summary} /> <Prices summary={summary} />{" "}
        <span className="col-span-full flex flex-wrap gap-1">
          {flag && <FlagTag flag={flag} summary={summary} />}
          <EndingTags summary={summary} />
        </span>
      </Link>
    </li>
  );
}

/** An official's Floor tab: what awaits a ruling, and every cross that is before a crowd. */
export function BoardPage(): ReactElement {
  const floor = use(FloorSessionContext);
  const isDown = useConnection((state) => state === "offline" || state === "stale");
  const { data: first } = useQuery({
    queryKey: ["found", "board"],
    queryFn: () => floor?.find(EMPTY_SEARCH, MAX_SHOWN),
  });
  const waiting = first?.summaries.filter(needsRuling);
  const { data: withRulings } = useQuery({
    queryKey: ["found", "ruled"],
    queryFn: () => floor?.find({ ...EMPTY_SEARCH, flag: "ruled" }, MAX_SHOWN + MAX_RULED),
  });
  const ruled = withRulings?.summaries.filter((summary) => !needsRuling(summary)).slice(0, MAX_RULED) ?? [];
  return (
    <Page
      tabs={<FloorTabs of="official" current="/" />}
      title="Floor"
      heading="The floor"
      actions={
        <Link href="/review" className="button">
          Find any cross
        </Link>
      }
    >
      {isDown && <Notice tone="bad">The floor is out of reach, so this may be out of date.</Notice>}
      <div className="grid items-start gap-x-3 gap-y-4 lg:grid-cols-[24rem_1fr] lg:grid-rows-[auto_1fr]">
        <section aria-labelledby="waiting" className="flex min-w-0 flex-col gap-2">
          <h2 id="waiting" className="caption px-1 pt-1">
            For a ruling{waiting?.length === MAX_SHOWN && `: the first ${MAX_SHOWN}`}
          </h2>
          {waiting?.length === 0 && !isDown && (
            <p className="panel p-4 text-soft">No dispute is open, and nothing else awaits review.</p>
          )}
          {isDown && !waiting?.length && NOT_KNOWN}
          <ul className="flex flex-col gap-2 empty:hidden">
            {waiting?.map((summary) => (
              <Case key={summary.id} summary={summary} />
            ))}
          </ul>
        </section>
        <div className="min-w-0 lg:row-span-2">
          <LiveTickets isDown={isDown} whileDown={NOT_KNOWN} />
        </div>
        <div className="flex min-w-0 flex-col gap-2">
          {ruled.length > 0 && (
            <>
              <h2 id="ruled" className="caption px-1 pt-1">
                Latest crosses with a ruling
              </h2>
              <ul aria-labelledby="ruled" className="flex flex-col gap-2">
                {ruled.map((summary) => (
                  <Case key={summary.id} summary={summary} />
                ))}
              </ul>
            </>
          )}
        </div>
      </div>
    </Page>
  );
}
