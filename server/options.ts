import { InvalidArgumentError } from "commander";
import { parseQuantity } from "../shared/market/quantity.ts";

export function wholeUpTo(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = parseQuantity(text, least, most);
    if (!number.ok) throw new InvalidArgumentError(number.refusal.message);
    return number.value;
  };
}
