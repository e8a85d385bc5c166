export const LIMITS = {
  bodyBytes: 256_000,
  handoverBytes: 5_000_000,
  listBytes: 2_000_000,
  /** For each device. Each IP address gets the same limit for open routes, and again for requests by strangers. */
  requestsPerTenSeconds: 600,
  joinsPerMinute: 60,
  exportsPerMinute: 60,
  messagesPerSecond: 60,
  socketsPerDevice: 8,
  /** A socket that has fallen this far behind is dropped, and catches up when it returns. */
  unsentBytes: 4_000_000,
  /** Past this many events a cross takes no more from the crowd. The broker can still enter theirs. */
  crowdEvents: 2000,
  pricesPerPost: 1000,
} as const;
