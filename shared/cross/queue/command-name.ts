import type { Price } from "../../market/decimal.ts";
import { formatPrice, type PriceStyle } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { Command } from "../model/commands.ts";

/** A command in a few words, by which a broker can tell which of their taps it was. */
export function commandName(command: Command, style: PriceStyle): string {
  const show = (price: Price): string => formatPrice(price, style);
  switch (command.type) {
    case "enterQuote": {
      const { badge, bid, offer } = command;
      const size = (offer ?? bid)?.size;
      const prices = [bid, offer].map((half) => (half ? show(half.price) : "none")).join(" – ");
      return size === undefined ? `${badge} out` : `${badge}'s quote of ${prices} for ${count(size)}`;
    }
    case "enterResponse":
      return command.size === 0
        ? `${command.badge}'s pass`
        : `${command.badge}'s ${count(command.size)} at ${show(command.price)}`;
    case "noteCustomerOrder":
      return command.size === 0
        ? `Removing ${command.id}`
        : `A customer's ${count(command.size)} at ${show(command.price)} in the ${command.standing}`;
    case "noteUnderlying":
      return `The underlying at ${formatPrice(command.price)}`;
    case "noteLegMarket":
      return `Leg ${command.leg + 1}'s market`;
    case "proposeCross":
      return `Propose at ${show(command.price)}`;
    default:
      return PLAIN_NAMES[command.type];
  }
}

const PLAIN_NAMES = {
  stageTicket: "Stage the ticket",
  amendTicket: "Change ticket",
  requestMarket: "Request a market",
  noteAwayMarket: "The other exchanges' market",
  establishMarket: "The market is in",
  setClaim: "The firm's claim",
  execute: "Execute",
  priceLegs: "The legs' prices",
  adoptIncrements: "The new increments",
  reportTrade: "Traded otherwise",
  voidTrade: "Did not trade",
  cancelTicket: "Cancel ticket",
  reassignTicket: "The reassignment",
  undo: "Undo",
  openDispute: "The dispute",
  openReview: "The review",
  addStatement: "The statement",
  judgeMove: "The opinion",
  ruleOnDispute: "The ruling",
  reverseRuling: "The reversal",
  checkClock: "The lapse",
};
