import { keepPreviousData, useInfiniteQuery, useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactElement, use, useEffect, useState } from "react";
import { groupBy, sum } from "../../../shared/base/lists.ts";
import { capitalized } from "../../../shared/base/text.ts";
import { historyRows } from "../../../shared/floor/history/acts.ts";
import { type HistoryPage as Entries, type Topic, topicsFor } from "../../../shared/floor/history/entry.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { api } from "../../data/joined/browser.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { FloorTabs } from "../../ui/page/floor-tabs.tsx";
import { Page } from "../../ui/page/page.tsx";
import { saveFile } from "../../ui/save-file.ts";
import { HistoryItem } from "./history-item.tsx";

const MIN_ROWS = 20;

/** A file that the floor cuts short fails here, and so is never saved. */
async function saveCsv(filter: URLSearchParams): Promise<void> {
  const response = await fetch(api.addressOf(`history.csv?${filter}`));
  if (!response.ok) throw new Error(`The floor answered ${response.status}`);
  saveFile(`outcry-history-${exchangeDay(Date.now())}.csv`, [await response.blob()], "text/csv");
}

/** Who changed what, newest first. The administrator sees it all, and an official the rules and rosters. */
export function HistoryPage(): ReactElement {
  const person = use(FloorSessionContext)?.person;
  const [topic, setTopic] = useState<Topic | "all">("all");
  const [words, setWords] = useState("");
  const filter = new URLSearchParams({ words, ...(topic !== "all" && { topic }) });
  const { data, error, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery({
    // Under the classes' key, so that a change to them shows at once.
    queryKey: ["classes", "history", topic, words],
    queryFn: ({ pageParam }) => api.read<Entries>(`history?${filter}${pageParam && `&before=${pageParam}`}`),
    initialPageParam: "",
    getNextPageParam: ({ next }) => next,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const saving = useMutation({ mutationFn: saveCsv });
  const rows = historyRows(data?.pages.flatMap((page) => page.entries) ?? []);
  // One act on many classes fills a page and makes a single row.
  const wantsMore = hasNextPage && rows.length < MIN_ROWS && !isFetching && !error;
  useEffect(() => {
    if (wantsMore && data) void fetchNextPage({ cancelRefetch: false });
  }, [wantsMore, data, fetchNextPage]);
  const unreadable = sum(data?.pages ?? [], (page) => page.unreadable);
  const topics = ["all", ...(person ? topicsFor(person) : [])] as const;
  return (
    <Page
      tabs={<FloorTabs of={person?.role} current="/history" />}
      title="History"
      actions={
        <button type="button" className="button" disabled={saving.isPending} onClick={() => saving.mutate(filter)}>
          <Download size={16} /> Save as CSV
        </button>
      }
    >
      <div className="panel grid gap-2 p-2 md:grid-cols-2 print:hidden">
        <Segmented
          label="Show"
          isLabelHidden
          value={topic}
          options={topics.map((each) => [each, capitalized(each)])}
          onChange={setTopic}
        />
        <TextField
          label="Find"
          isLabelHidden
          type="search"
          placeholder="A class, a badge or a word, like revoked"
          maxLength={100}
          value={words}
          onChange={setWords}
        />
      </div>
      {error && <Notice tone="bad">{error.message} The history cannot be read just now.</Notice>}
      {saving.error && (
        <Notice tone="bad">The file did not come whole, so it was not saved. {saving.error.message}.</Notice>
      )}
      {unreadable > 0 && (
        <Notice tone="warn">Damaged entries are left out: {unreadable}. The server's log names them.</Notice>
      )}
      {data && rows.length === 0 && (
        <p className="panel p-4 text-soft">
          {words
            ? "No change matches that. Type a whole symbol, badge or word."
            : "No such change has been recorded yet."}
        </p>
      )}
      {[...groupBy(rows, ({ entry }) => exchangeDay(entry.at))].map(([day, ofDay]) => (
        <section key={day}>
          <h2 className="caption px-1 pt-2 pb-1.5">{formatDay(day)} · Chicago time</h2>
          <ul className="panel">
            {ofDay.map((row) => (
              <HistoryItem key={row.entry.id} {...row} />
            ))}
          </ul>
        </section>
      ))}
      {hasNextPage && (
        <button type="button" className="button bg-panel" onClick={() => fetchNextPage({ cancelRefetch: false })}>
          Show earlier changes
        </button>
      )}
    </Page>
  );
}
