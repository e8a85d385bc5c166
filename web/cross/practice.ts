import { createContext } from "react";

/** What each badge has just called out. */
export type Shouts = Partial<Record<string, string>>;

/** Set only when the cross screen is used for practice or a replay. `task` is repeated in a dialog that would cover it. */
export const Practice = createContext<{ shouts: Shouts; task?: string; isReplay?: boolean } | undefined>(undefined);
