import type { Example } from "../example.ts";
import type { IseFacilitationCase } from "./rulebook.ts";

function selling(brokerDealer: number, customer: number): IseFacilitationCase {
  return {
    rulebook: "ise-facilitation-2000",
    order: { side: "sell", quantity: 500 },
    price: "4",
    interest: [
      { id: "BD", role: "broker-dealer", price: "4.125", size: brokerDealer },
      { id: "CUST", role: "customer", price: "4.125", size: customer },
    ],
  };
}

export const ISE_FACILITATION_EXAMPLES: Example<IseFacilitationCase>[] = [
  { name: "As amended", source: "SR-ISE-00-03", situation: selling(100, 20) },
  {
    name: "Before the amendment",
    source: "SR-ISE-00-03",
    situation: { ...selling(100, 20), settings: { betterPriced: "facilitation-price" } },
  },
  { name: "Enough at a better price", source: "SR-ISE-00-03, note 5", situation: selling(300, 200) },
];
