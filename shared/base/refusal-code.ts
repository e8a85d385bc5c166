/** Text, a field or a file that cannot be read. */
type InputCode =
  | "invalid"
  | "unreadable"
  | "too-large"
  | "too-long"
  | "bad-link"
  | "unknown-word"
  | "ambiguous-date"
  | `not-a-${"price" | "quantity" | "market" | "series" | "ticket" | "badge" | "date" | "time" | "test"}`
  | "not-ratios";

/** A cross that a rulebook does not allow. */
type RuleCode =
  | "facilitation-needs-customer"
  | "off-increment"
  | "through-limit"
  | "outside-market"
  | "must-improve"
  | "customer-ahead"
  | "not-eligible"
  | "leg-outside-market"
  | "no-leg-prices"
  | "no-priority";

/** A command that the ticket's present state does not allow. */
type WorkflowCode =
  | "out-of-turn"
  | "expired"
  | "no-market"
  | "lapsed"
  | "asked-again"
  | "firm-quote"
  | "not-the-price"
  | "wrong-side"
  | "no-leg-markets"
  | "awaiting"
  | "unfinished"
  | "split-changed"
  | "all-or-none"
  | "contra-used-up"
  | "already-traded"
  | "final"
  | "is-a-party"
  | "same-official"
  | "needs-two-officials";

/** A record, class, rule set or command that a store cannot find, open or save. */
type StoreCode =
  | "not-found"
  | "damaged"
  | "newer"
  | "forked"
  | "id-reused"
  | "withdrawn"
  | "not-saved"
  | "class-changed"
  | "class-exists"
  | "rule-set-changed"
  | "name-taken"
  | "read-only"
  | "closed";

/** A request that the floor server turns down, or that cannot reach it. */
type ServerCode =
  | "stranger"
  | "forbidden"
  | "hidden"
  | "reassigned"
  | "wrong-origin"
  | "too-fast"
  | "bad-invitation"
  | "badge-taken"
  | "own-badge"
  | "own-device"
  | "bad-handover"
  | "on-floor"
  | "off-floor"
  | "unavailable"
  | "internal";

/** An `outcry` command that cannot start. */
type CommandLineCode = "unwritable" | "no-floor" | "bad-tls" | "not-built" | "cannot-listen";

/** Programs act on these, so a released code is never renamed. */
export type RefusalCode = InputCode | RuleCode | WorkflowCode | StoreCode | ServerCode | CommandLineCode;
