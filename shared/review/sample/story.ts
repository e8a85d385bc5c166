import { invariant } from "../../base/result.ts";
import type { TradeFill } from "../../cross/model/state.ts";
import type { Ticket } from "../../cross/model/ticket.ts";
import type { Side } from "../../market/side.ts";
import type { Broker, Listing } from "./cast.ts";
import type { SampleCross } from "./sample-cross.ts";

/** One order of the sample day, and what becomes of it. What is left unsaid is drawn from the seed. */
export type Story = {
  /** For a cross that something links to. Its id is then the same on every day. */
  name?: string;
  listing: Listing;
  side?: Side;
  quantity?: number;
  ticket?: Partial<Ticket>;
  broker?: Broker;
  /** Set if `play` stages the ticket itself, on a device. */
  isOffFloor?: boolean;
  play(cross: SampleCross): Promise<void>;
};

/** The same fills, with so many contracts taken from one party and given to another. */
export function moved(
  fills: TradeFill[],
  contracts: number,
  from: string,
  to: Pick<TradeFill, "id" | "party">,
): TradeFill[] {
  const source = fills.find(({ id }) => id === from);
  invariant(source && source.quantity >= contracts, "a party gives up only what it has");
  const all = fills.some(({ id }) => id === to.id) ? fills : [...fills, { ...to, quantity: 0, price: source.price }];
  const change = (id: string): number => (id === from ? -contracts : id === to.id ? contracts : 0);
  return all
    .map((fill) => ({ ...fill, quantity: fill.quantity + change(fill.id) }))
    .filter(({ quantity }) => quantity > 0);
}
