import { create } from "zustand";
import type { CrowdRequest } from "../../../shared/floor/request.ts";
import { onMessage, useLine } from "./line.ts";

const MOST_KEPT = 200;

/** What a crowd member has been told, oldest ticket first. It is unset until the floor has first spoken. */
export const useRequests = create<{ requests?: CrowdRequest[] }>(() => ({}));

// Nothing will ever end the requests on a device that is cut off.
useLine.subscribe(({ state }) => state === "revoked" && useRequests.setState({ requests: undefined }));

onMessage((message) => {
  if (message.type !== "requests" && message.type !== "request") return;
  const { requests = [] } = useRequests.getState();
  const next =
    message.type === "requests"
      ? message.requests
      : [...requests.filter(({ id }) => id !== message.id), ...(message.request ? [message.request] : [])];
  useRequests.setState({ requests: next.sort((a, b) => a.number - b.number).slice(-MOST_KEPT) });
});
