import { type ReactElement, useEffect } from "react";
import { CROWD, type FloorRole, isOneOf, type Person } from "../../shared/floor/roles.ts";
import { connectDevice, type JoinedDevice } from "../data/connect-device.ts";
import { api } from "../data/joined/browser.ts";
import { JoinedDeviceContext, useConnection } from "../data/joined/hooks.ts";
import { changeMembership, type FloorSession, FloorSessionContext } from "../data/membership.ts";
import { FedBookButtons } from "../floor/joined/fed-book-buttons.tsx";
import { FeedNotices } from "../floor/joined/feed-notices.tsx";
import { FirmQuestion } from "../floor/joined/firm-question.tsx";
import { TicketNotice } from "../floor/joined/ticket-notice.tsx";
import { Notice } from "../ui/notice.tsx";
import { AlertBar } from "./alerts/alert-bar.tsx";
import { keepAwake } from "./alerts/keep-awake.ts";
import { type Alerts, startAlerts } from "./alerts/start-alerts.ts";
import { ConnectionStatus } from "./connection-status.tsx";
import { screensFor } from "./screens.ts";
import { Shell } from "./shell.tsx";

/**
 * On plain HTTP there is no service worker to cache the lazy screens. They are fetched while the floor server is up, so
 * that they still open if it goes down.
 */
function prefetchScreens(role: FloorRole): void {
  if (!navigator.serviceWorker?.controller)
    void Promise.allSettled(screensFor(role).map(({ Page }) => Page.prefetch?.()));
}

function Revoked(): ReactElement | false {
  const leave = (
    <button type="button" className="button" onClick={() => changeMembership({})}>
      Work alone
    </button>
  );
  return (
    useConnection((state) => state === "revoked") && (
      <Notice tone="bad" action={leave} className="m-2 mb-0 shrink-0">
        This device's access to the floor has ended. Ask its administrator for a new invitation.
      </Notice>
    )
  );
}

type Joined = { device: JoinedDevice; floor: FloorSession; alerts?: Alerts };

function join(person: Person): Joined {
  const device = connectDevice(person);
  return {
    device,
    alerts: startAlerts(person, device.client),
    floor: {
      person,
      ConnectionStatus,
      TicketNotice,
      FeedNotices,
      FedBookButtons,
      FirmQuestion,
      neighbours: (day) => api.read(`days/${day}`),
      find: (search, most) => api.read(`search?${new URLSearchParams({ ...search, most: String(most) })}`),
      patterns: (dates, before) =>
        api.read(`patterns?${new URLSearchParams(dates)}${before ? `&before=${before}` : ""}`),
    },
  };
}

/** Created once, outside React, because the socket must last as long as the page. */
let joined: Joined | undefined;

export function JoinedApp({ person }: { person: Person }): ReactElement {
  joined ??= join(person);
  useEffect(() => (isOneOf(CROWD, person) ? keepAwake(document, navigator.wakeLock) : undefined), [person]);
  useEffect(() => prefetchScreens(person.role), [person.role]);
  return (
    <FloorSessionContext value={joined.floor}>
      <JoinedDeviceContext value={joined.device}>
        <Shell
          store={joined.device.store}
          bar={joined.alerts !== undefined && <AlertBar alerts={joined.alerts} />}
          banner={<Revoked />}
        />
      </JoinedDeviceContext>
    </FloorSessionContext>
  );
}
