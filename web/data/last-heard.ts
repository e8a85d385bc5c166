import { create } from "zustand";

/** The crosses whose cached records the server has not confirmed on this connection. It is empty on a lone device. */
export const useLastHeard = create<{ crosses: ReadonlySet<string> }>(() => ({ crosses: new Set() }));
