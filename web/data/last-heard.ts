import { create } from "zustand";

/** A floor's crosses that this device has only as it last heard them. It is empty on a lone device. */
export const useLastHeard = create<{ crosses: ReadonlySet<string> }>(() => ({ crosses: new Set() }));
