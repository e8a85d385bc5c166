import { useQuery } from "@tanstack/react-query";
import { useMemo, useRef } from "react";
import { type OwnTrade, tradesOn, withPushed } from "../../../shared/floor/fills/day.ts";
import { type Position, positionOf } from "../../../shared/floor/fills/position.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import { useFloorStatus, useJoinedDevice } from "../../data/joined/hooks.ts";
import { readFills } from "./read-fills.ts";

const RETRY_MILLISECONDS = 5000;

type MembersDay = {
  traded: OwnTrade[];
  changed: OwnTrade[];
  position: Position;
  /** Whether the day has been read. Until then only the latest trades are known. */
  isRead: boolean;
  /** Whether it was read on the present connection, so that nothing can be missing. */
  isCurrent: boolean;
  unreadable: number;
  failure?: Error;
};

/** A member's whole day. It is read once for each connection, and the socket keeps it up to date. */
export function useDay(day: Day, today: Day): MembersDay {
  const { api } = useJoinedDevice().client;
  const pushed = useFloorStatus(({ requests }) => requests);
  const snapshots = useFloorStatus(({ snapshots }) => snapshots);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ["fills", day, snapshots],
    queryFn: () => readFills(api, { day }),
    enabled: pushed !== undefined,
    placeholderData: (previous, query) => (query?.queryKey[1] === day ? previous : undefined),
    refetchOnWindowFocus: false,
    refetchInterval: ({ state }) => state.status === "error" && RETRY_MILLISECONDS,
  });
  const { traded, changed } = useMemo(
    () => tradesOn(pushed ? withPushed(data?.crosses ?? [], pushed) : [], day, today),
    [data, pushed, day, today],
  );
  // Each quote in the crowd is pushed too, and must not have the whole day added up again.
  const last = useRef<{ traded: OwnTrade[]; position: Position }>(undefined);
  const known = last.current?.traded;
  if (!last.current || known?.length !== traded.length || traded.some(({ trade }, at) => trade !== known[at]?.trade))
    last.current = { traded, position: positionOf(traded.map(({ trade }) => trade)) };
  const isRead = data !== undefined && pushed !== undefined;
  return {
    ...last.current,
    changed,
    isRead,
    isCurrent: isRead && !isPlaceholderData,
    unreadable: data?.unreadable ?? 0,
    failure: error ?? undefined,
  };
}
