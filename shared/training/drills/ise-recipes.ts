import type { Case } from "../../allocation/allocate.ts";
import type { Level } from "../topics.ts";
import type { DrillBuilder } from "./drill-builder.ts";

export type IseRecipe = { topic: "venues"; from: Level; make(builder: DrillBuilder): Case };

export const ISE_RECIPES = {
  "ise-facilitation": {
    topic: "venues",
    from: "easy",
    make: (b) => ({
      rulebook: "ise-facilitation-2000",
      order: { side: b.side, quantity: b.base },
      price: b.at(0),
      interest: [b.row("CUST", b.at(0), b.part(10, 30)), b.row("ABC", b.at(0), b.part(60, 90))],
    }),
  },
  "ise-book": {
    topic: "venues",
    from: "medium",
    make(b) {
      const size = b.part(70, 90);
      const others = ["ABC", "JKL", "MNO"].slice(0, b.random.between(1, 3)).map((id) => b.row(id, b.at(0), size));
      return {
        rulebook: "ise-book-2000",
        order: { side: b.side, quantity: b.base },
        interest: [b.row("PMM", b.at(0), size, { role: "dpm" }), ...others],
      };
    },
  },
} satisfies Record<string, IseRecipe>;
