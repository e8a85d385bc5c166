import { type ReactElement, useEffect } from "react";
import { Link, useLocation } from "wouter";
import type { FloorRole, Person } from "../../shared/floor/roles.ts";
import { connectDevice, type JoinedDevice } from "../data/connect-device.ts";
import { api } from "../data/joined/browser.ts";
import { JoinedDeviceContext, useConnection, useFloorStatus } from "../data/joined/hooks.ts";
import { changeMembership, type FloorSession, FloorSessionContext } from "../data/membership.ts";
import { Notice } from "../ui/notice.tsx";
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

/** A crowd member who is on another screen would otherwise miss the request. */
function Asking(): ReactElement | false {
  const [path] = useLocation();
  const isAsked = useFloorStatus(({ requests = [] }) => requests.some(({ asked }) => asked && !asked.lapse));
  const show = (
    <Link href="/" className="button button-strong">
      Show it
    </Link>
  );
  return (
    isAsked &&
    path !== "/" && (
      <div className="sticky top-0 z-20 shrink-0 bg-panel p-2 print:hidden">
        <Notice tone="hint" action={show} className="py-1!">
          A broker is asking for a market.
        </Notice>
      </div>
    )
  );
}

/** Created once, outside React, because the socket must last as long as the page. */
let joined: { device: JoinedDevice; floor: FloorSession } | undefined;

export function JoinedApp({ person }: { person: Person }): ReactElement {
  joined ??= {
    device: connectDevice(person),
    floor: {
      person,
      neighbours: (day) => api.read(`days/${day}`),
      find: (search, most) => api.read(`search?${new URLSearchParams({ ...search, most: String(most) })}`),
      patterns: (dates, before) =>
        api.read(`patterns?${new URLSearchParams(dates)}${before ? `&before=${before}` : ""}`),
    },
  };
  useEffect(() => prefetchScreens(person.role), [person.role]);
  return (
    <FloorSessionContext value={joined.floor}>
      <JoinedDeviceContext value={joined.device}>
        <Shell
          store={joined.device.store}
          banner={
            <>
              <Revoked />
              <Asking />
            </>
          }
        />
      </JoinedDeviceContext>
    </FloorSessionContext>
  );
}
