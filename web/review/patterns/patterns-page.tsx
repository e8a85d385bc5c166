import { useIsFetching, useQueryClient } from "@tanstack/react-query";
import { RefreshCw } from "lucide-react";
import { type ReactElement, use, useMemo } from "react";
import { useLocation } from "wouter";
import { isOneOf } from "../../../shared/floor/roles.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import type { Dates } from "../../../shared/review/export/dates.ts";
import { parseView } from "../../../shared/review/patterns/view.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { Segmented } from "../../ui/form/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useChosenFile } from "../audit/chosen-file.ts";
import { FilePicker } from "../audit/file-picker.tsx";
import { DESK_TABS, ReviewPage } from "../review-page.tsx";
import { SampleContext } from "../sample/sample-context.ts";
import { ALL_DATES, DateControls, lastDays, Narrowing } from "./controls.tsx";
import { fileReader } from "./reading/file.ts";
import { deviceReader, floorReader, sampleReader } from "./reading/records.ts";
import { identityOf } from "./reading/use-patterns.ts";
import { Results } from "./results.tsx";
import { addressOf, ViewContext } from "./view-context.tsx";

const DAYS_AT_FIRST = 30;

function OverRecords({ dates }: { dates: Dates }): ReactElement {
  const sample = use(SampleContext);
  const floor = use(FloorSessionContext);
  if (floor && !isOneOf(["official", "administrator"], floor.person))
    return (
      <Notice tone="info">
        Patterns across a floor's records are for its officials and its administrator. You can still look across a file.
      </Notice>
    );
  const read = sample ? sampleReader(sample) : floor ? floorReader(floor) : deviceReader;
  return <Results name="records" read={read} dates={dates} />;
}

function OverFile({ dates }: { dates: Dates }): ReactElement {
  const { request, job, lacksSettings } = useChosenFile();
  return (
    <>
      <FilePicker hasFile={request !== undefined} lacksSettings={lacksSettings} />
      {job && <Results name={identityOf(job)} read={fileReader(job)} dates={dates} />}
    </>
  );
}

function RefreshButton(): ReactElement {
  const client = useQueryClient();
  const queryKey = ["patterns", "records"];
  const isReading = useIsFetching({ queryKey }) > 0;
  return (
    <button
      type="button"
      className="button bg-panel"
      onClick={() => client.invalidateQueries({ queryKey }, { cancelRefetch: false })}
    >
      <RefreshCw size={16} className={isReading ? "motion-safe:animate-spin" : ""} /> Refresh
    </button>
  );
}

export function PatternsPage({ address }: { address: string }): ReactElement {
  const [, navigate] = useLocation();
  const isSample = use(SampleContext) !== undefined;
  const view = useMemo(() => parseView(isSample ? address.replace("source=file", "") : address), [address, isSample]);
  const isFile = view.source === "file";
  const today = exchangeDay(useCrossStore().now());
  const dates = view.dates ?? (isFile ? ALL_DATES : lastDays(DAYS_AT_FIRST, today));
  const fileName = useChosenFile().request?.file.name;
  return (
    <ReviewPage
      title={isFile && fileName ? `Patterns in ${fileName}` : "Patterns across crosses"}
      tabs={DESK_TABS}
      current={1}
      actions={!isFile && <RefreshButton />}
    >
      <ViewContext value={view}>
        <section aria-label="What to look at" className="panel grid grid-cols-2 gap-2 px-4 py-3 md:flex md:flex-wrap">
          {!isSample && (
            <Segmented
              label="Look across"
              className="max-lg:col-span-full max-lg:w-full lg:flex-[1_1_14rem]"
              value={view.source}
              options={[
                ["records", "The records"],
                ["file", "A file of fills"],
              ]}
              onChange={(source) => navigate(addressOf(parseView(`source=${source}`)))}
            />
          )}
          <DateControls dates={dates} today={today} />
          <Narrowing />
        </section>
        {isFile ? <OverFile dates={dates} /> : <OverRecords dates={dates} />}
      </ViewContext>
    </ReviewPage>
  );
}
