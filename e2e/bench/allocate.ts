import { Decimal } from "decimal.js";
import { OrderBook } from "nodejs-order-book";
import { allocate } from "outcry";
import { measure } from "./measure.ts";

/** Sizes, times and prices are mixed, so that no sort or share is skipped. */
function crowdOf(rows, crowdSharing) {
  const interest = Array.from({ length: rows }, (_, index) => ({
    id: `M${index}`,
    role: index === 0 ? "dpm" : index % 10 === 1 ? "customer" : "market-maker",
    price: index % 20 === 2 ? "5.125" : "5.25",
    size: 20 + ((index * 7919) % 1009),
    sequence: (index * 31) % 7,
  }));
  const order = { side: "buy", quantity: rows * 700 };
  return {
    rulebook: "cboe-2000",
    settings: { crowdSharing },
    order,
    contra: { kind: "facilitation" },
    market: { bid: "5", offer: "5.25" },
    price: "5.25",
    interest,
  };
}

/** The order book gets the same orders with their prices already as numbers, and sweeps them with the same order. */
function againstBook(rows, goal) {
  const situation = crowdOf(rows, "sequence");
  const orders = situation.interest.map(({ id, price, size }) => ({ id, side: "sell", price: Number(price), size }));
  function sweep() {
    const book = new OrderBook();
    for (const order of orders) book.limit(order);
    return book.limit({ id: "order", side: "buy", size: situation.order.quantity, price: 5.25 });
  }
  if (sweep().err || sweep().done.length < rows / 2) throw new Error("The order book did not sweep its orders");
  const [time, baseline] = measure([() => allocate(situation), sweep]);
  return { work: `allocate, ${rows} rows`, against: "nodejs-order-book", time, baseline, goal };
}

/** With more rows the order book's time goes on building its book, so the peer is reading the rows' prices instead. */
function againstParsing(rows, goal) {
  const situation = crowdOf(rows, "sequence");
  const parseAll = () => situation.interest.map(({ price }) => new Decimal(price));
  const [time, baseline] = measure([() => allocate(situation), parseAll]);
  return { work: `allocate, ${rows} rows`, against: "decimal.js parsing their prices", time, baseline, goal };
}

export function allocateSpeed() {
  return [againstBook(10, 2), againstParsing(100, 10), againstParsing(1000, 10), ...growth()];
}

function growth() {
  return ["sequence", "equal", "pro-rata"].map((sharing) => {
    const cases = [crowdOf(1000, sharing), crowdOf(100, sharing)];
    if (!cases.every((situation) => allocate(situation).ok)) throw new Error("A benchmark case was refused");
    const [time, baseline] = measure(cases.map((situation) => () => allocate(situation)));
    return { work: `allocate, 1,000 rows, ${sharing}`, against: "100 rows", time, baseline, goal: 20 };
  });
}
