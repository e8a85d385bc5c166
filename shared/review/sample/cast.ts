import { defaultClass, type Member, type OptionClass, SAMPLE_CLASS } from "../../cross/model/option-class.ts";
import type { Price } from "../../market/decimal.ts";

// Who and what trades on the sample day. Every badge, firm and price is invented.

export type Broker = { badge: string; firms: string[] };

export const CAREFUL_BROKERS: Broker[] = [
  { badge: "BRK", firms: ["FRM", "NRT"] },
  { badge: "TNR", firms: ["NRT", "OAK"] },
  { badge: "WLS", firms: ["OAK", "FRM"] },
];

/** The pattern to discover: this broker gives the crowd about a second, so the firm keeps what nobody had time to take. */
export const HASTY_BROKER: Broker = { badge: "KVZ", firms: ["VLT"] };

export const OFFICIALS = ["OFA", "OFB"] as const;

function classWith(root: string, dpm: string, makers: Record<string, number>): OptionClass {
  const crowd = Object.entries(makers).map(
    ([badge, usualSize]): Member => ({ badge, role: "market-maker", usualSize }),
  );
  return { ...defaultClass(root), roster: [{ badge: dpm, role: "dpm", usualSize: 500 }, ...crowd] };
}

export const SAMPLE_CLASSES: OptionClass[] = [
  SAMPLE_CLASS,
  classWith("SPY", "DPS", { DEF: 500, GHI: 400, STU: 300, ABC: 250 }),
  classWith("QQQ", "DPQ", { GHI: 400, STU: 300, MNO: 250, DEF: 200 }),
  classWith("IWM", "DPQ", { PQR: 300, JKL: 300, STU: 200 }),
  classWith("SPX", "DPX", { UVW: 400, DEF: 300, RST: 250 }),
];

/** A series or a package as a broker would type it after the month, with its market and a price inside that. */
export type Listing = { root: string; series: string; underlying: Price; bid: Price; inside: Price; offer: Price };

function listing(
  root: string,
  series: string,
  underlying: Price,
  [bid, inside, offer]: [Price, Price, Price],
): Listing {
  return { root, series, underlying, bid, inside, offer };
}

export const LISTINGS = {
  xyzCall: listing("XYZ", "80 C", "80", ["5", "5.125", "5.25"]),
  xyzPut: listing("XYZ", "75 P", "80.12", ["2.25", "2.375", "2.5"]),
  spyPut: listing("SPY", "590 P", "598.2", ["7.31", "7.34", "7.36"]),
  spyCall: listing("SPY", "610 C", "598.45", ["8.12", "8.15", "8.18"]),
  qqqCall: listing("QQQ", "530 C", "521.3", ["11.4", "11.44", "11.48"]),
  iwmPut: listing("IWM", "220 P", "226.15", ["4.02", "4.05", "4.08"]),
  spxPut: listing("SPX", "5800 P", "5990", ["61.2", "61.6", "62"]),
  xyzSpread: listing("XYZ", "80/85 CS", "80.05", ["1.75", "2", "2.25"]),
  spySpread: listing("SPY", "600/610 CS", "598.3", ["4.9", "5", "5.1"]),
  xyzFarPut: listing("XYZ", "40 P", "80.2", ["0.01", "0.02", "0.05"]),
} satisfies Record<string, Listing>;
