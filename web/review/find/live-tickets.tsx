import { useQuery } from "@tanstack/react-query";
import { type ReactElement, type ReactNode, use, useId, useState } from "react";
import { isWorking, type Summary } from "../../../shared/cross/record/summary.ts";
import type { Brokers } from "../../../shared/floor/protocol.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { useJoinedDevice } from "../../data/joined/hooks.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { useList } from "../../data/queries.ts";
import { Notice } from "../../ui/notice.tsx";
import { InterveneDialog, type Intervening } from "./intervene-dialog.tsx";
import { LiveCross, Order } from "./live-cross.tsx";

const PAGE = 30;
/** The floor does not announce who has joined or been revoked. */
const BROKERS_EVERY_MILLISECONDS = 3000;

type GroupProps = {
  title: string;
  tickets: Summary[];
  onIntervene?: (intervening: Intervening) => void;
  children?: ReactNode;
};

function Group({ title, tickets, onIntervene, children }: GroupProps): ReactElement {
  const id = useId();
  const [most, setMost] = useState(PAGE);
  return (
    <section aria-labelledby={id} className="flex min-w-0 flex-col gap-2">
      <h2 id={id} className="caption px-1 pt-1">
        {title}
        {tickets.length > most && `: ${most} of ${formatQuantity(tickets.length)}`}
      </h2>
      {children}
      <ul className="grid gap-2 empty:hidden md:grid-cols-2">
        {tickets.slice(0, most).map((summary) => (
          <LiveCross key={summary.id} summary={summary} onIntervene={onIntervene} />
        ))}
      </ul>
      {tickets.length > most && (
        <button type="button" className="button bg-panel" onClick={() => setMost(most + PAGE)}>
          Show more
        </button>
      )}
    </section>
  );
}

function isBeforeCrowd(summary: Summary): boolean {
  return isWorking(summary) && summary.phase !== "staged";
}

/** Every live ticket: those that nobody can work, those before a crowd, and the rest. */
export function LiveTickets({ isDown, whileDown }: { isDown: boolean; whileDown: ReactElement }): ReactElement {
  const { api } = useJoinedDevice().client;
  const { data: brokers } = useQuery({
    queryKey: ["brokers"],
    queryFn: () => api.read<Brokers>("brokers"),
    enabled: !isDown,
    refetchInterval: BROKERS_EVERY_MILLISECONDS,
  });
  const [intervening, setIntervening] = useState<Intervening>();
  const onIntervene = use(FloorSessionContext)?.person.role === "official" ? setIntervening : undefined;
  const { data } = useList({ live: true });
  const all = data?.toReversed() ?? [];
  const stranded = all.filter(({ broker }) => brokers?.revoked.includes(broker));
  const attended = all.filter((summary) => !stranded.includes(summary));
  const live = attended
    .filter(isBeforeCrowd)
    .sort((a, b) => Number(a.phase === "lapsed") - Number(b.phase === "lapsed"));
  const others = attended.filter((summary) => !isBeforeCrowd(summary));
  // The ticket may trade while its form is open.
  const summary = all.find(({ id }) => id === intervening?.summary.id) ?? intervening?.summary;
  return (
    <div className="flex min-w-0 flex-col gap-4">
      {stranded.length > 0 && (
        <Group title="Without a broker" tickets={stranded} onIntervene={onIntervene}>
          <Notice tone="warn">
            The crowd no longer sees a ticket whose broker's access has ended. Reassign it or cancel it.
          </Notice>
        </Group>
      )}
      <Group title="Live crosses" tickets={live} onIntervene={onIntervene}>
        {isDown && live.length === 0 && whileDown}
        {data && live.length === 0 && !isDown && (
          <p className="panel p-4 text-soft">None just now. Each appears here when its broker asks for a market.</p>
        )}
      </Group>
      {others.length > 0 && <Group title="Staged, or with legs to price" tickets={others} onIntervene={onIntervene} />}
      {intervening && summary && (
        <InterveneDialog
          action={intervening.action}
          summary={summary}
          brokers={brokers?.joined ?? []}
          order={<Order {...summary} />}
          onClose={() => setIntervening(undefined)}
        />
      )}
    </div>
  );
}
