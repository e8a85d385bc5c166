import { type ReactElement, use, useState } from "react";
import { Link } from "wouter";
import { isSame } from "../../../shared/base/canonical.ts";
import { CROWD, isOneOf } from "../../../shared/floor/roles.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { FLAG_NAMES } from "../../../shared/review/findings/finding.ts";
import type { Search, SearchResult } from "../../../shared/review/search.ts";
import { EMPTY_SEARCH, MAX_RESULTS, MAX_SEARCH_LENGTH } from "../../../shared/review/search.ts";
import { optionsOf, PHASE_NAMES } from "../../cross/labels.ts";
import { describeFailure } from "../../data/failure.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { SelectField, TextField } from "../../ui/form/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { deskDraft } from "../desk-draft.ts";
import { ExportButtons } from "../export/export-buttons.tsx";
import { DESK_TABS, ReviewPage } from "../review-page.tsx";
import { SampleContext } from "../sample/sample-context.ts";
import { SampleLink, SampleOffer } from "../sample/sample-offer.tsx";
import { CrossList } from "./cross-list.tsx";
import { CaseFileNotice, OpenCaseFile } from "./open-case-file.tsx";
import { useFound } from "./use-found.ts";

const useSearch = deskDraft("search", EMPTY_SEARCH);

/** How many results to ask a floor server for at first. A search on the device returns them all. */
const FIRST_FOUND = 200;

function whyNothingFound(search: Search, isJoined: boolean): string {
  if (search.words)
    return "Nothing matches. A cross must fit all that you type: a ticket number, class, party, month, strike, price or time.";
  if (!isSame(search, EMPTY_SEARCH)) return "Nothing matches.";
  if (isJoined) return "There are no crosses here yet.";
  return "There are no crosses on this device. Open a case file from a broker's tablet, or make a cross.";
}

function countOf({ total, isPartial, outdated }: SearchResult): string {
  const count = `${formatQuantity(total)} ${total === 1 ? "cross" : "crosses"}`;
  if (isPartial) return `${count} so far…`;
  return outdated ? `${count}. Updating ${formatQuantity(outdated)} older ones…` : count;
}

export function FindPage(): ReactElement {
  const search = useSearch();
  const floor = use(FloorSessionContext);
  const sample = use(SampleContext);
  const [most, setMost] = useState(FIRST_FOUND);
  const finder = sample ?? floor;
  const { data: found, error, refetch, isPlaceholderData } = useFound(search, most, finder);
  const isNarrowed = !isSame(search, EMPTY_SEARCH);
  const isEmpty = found?.total === 0 && !isNarrowed && !isPlaceholderData && !found.isPartial;
  const actions = (
    <>
      {found && !isEmpty && <SampleLink />}
      {!floor && <OpenCaseFile />}
    </>
  );
  if (floor && isOneOf(CROWD, floor.person))
    return (
      <DeadEnd title="Records are for brokers and officials">
        Your own fills, their reasons and the way to dispute one are on your Floor screen.
      </DeadEnd>
    );
  return (
    <ReviewPage title="Review desk" tabs={DESK_TABS} current={0} actions={!sample && actions}>
      {!sample && <CaseFileNotice />}
      {isEmpty && <SampleOffer />}
      {error && (
        <Notice
          tone="bad"
          action={
            <button type="button" className="button" onClick={() => refetch()}>
              Try again
            </button>
          }
        >
          {describeFailure(error, "read")}
        </Notice>
      )}
      <section aria-label="Find" className="panel overflow-hidden">
        <div className="grid grid-cols-2 gap-2 p-4 pb-2 md:grid-cols-4 lg:grid-cols-[2fr_1fr_1fr_1fr_1.3fr]">
          <TextField
            label="Ticket, series, party, price or time"
            className="max-lg:col-span-full"
            placeholder="Like 12, Sep 80 call, ABC 5 1/4 or 9:31"
            maxLength={MAX_SEARCH_LENGTH}
            value={search.words}
            onChange={(words) => useSearch.setState({ words })}
          />
          <TextField label="From" type="date" value={search.from} onChange={(from) => useSearch.setState({ from })} />
          <TextField
            label="To"
            type="date"
            value={search.to}
            error={search.to && search.to < search.from ? "This is before From." : undefined}
            onChange={(to) => useSearch.setState({ to })}
          />
          <SelectField
            label="State"
            value={search.phase}
            options={[["", "Any"], ...optionsOf(PHASE_NAMES)]}
            onChange={(phase) => useSearch.setState({ phase })}
          />
          <SelectField
            label="Finding"
            value={search.flag}
            options={[["", "Any"], ...optionsOf(FLAG_NAMES)]}
            onChange={(flag) => useSearch.setState({ flag })}
          />
        </div>
        <div className="flex flex-wrap items-center gap-1.5 px-4 pb-2">
          <p role="status" className="flex-1 text-soft">
            {found ? countOf(found) : !error && "Reading the records…"}
          </p>
          <ExportButtons isEmpty={!found?.total} search={search} />
        </div>
        <CrossList summaries={found?.summaries ?? []} />
        {found && found.summaries.length < found.total && (
          <div className="flex min-h-15 items-center justify-between gap-3 border-t px-4">
            <p className="text-soft">
              These are the first {formatQuantity(found.summaries.length)}. Narrow the search for others.
            </p>
            {most < MAX_RESULTS && (
              <button type="button" className="button" onClick={() => setMost(most * 5)}>
                Show more
              </button>
            )}
          </div>
        )}
        {found?.total === 0 && !found.isPartial && (
          <div className="flex flex-wrap items-center justify-between gap-3 border-t p-4">
            <p className="text-soft">{whyNothingFound(search, floor !== undefined)}</p>
            {isNarrowed ? (
              <button type="button" className="button" onClick={() => useSearch.setState(EMPTY_SEARCH)}>
                Show them all
              </button>
            ) : (
              <Link href="/" className="button">
                Go to the floor
              </Link>
            )}
          </div>
        )}
      </section>
    </ReviewPage>
  );
}
