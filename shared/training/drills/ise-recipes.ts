import type { Case } from "../../allocation/allocate.ts";
import type { Level } from "../topics.ts";
import type { DrillBuilder } from "./drill-builder.ts";

export type IseRecipe = { topic: "venues"; from: Level; make(builder: DrillBuilder): Case };

export const ISE_RECIPES = {
  "ise-facilitation": {
    topic: "venues",
    from: "easy",
    make: (m) => ({
      rulebook: "ise-facilitation-2000",
      order: { side: m.side, quantity: m.base },
      price: m.at(0),
      interest: [m.row("CUST", m.at(0), m.part(10, 30)), m.row("ABC", m.at(0), m.part(60, 90))],
    }),
  },
  "ise-book": {
    topic: "venues",
    from: "medium",
    make(m) {
      const size = m.part(70, 90);
      const others = ["ABC", "JKL", "MNO"].slice(0, m.random.between(1, 3)).map((id) => m.row(id, m.at(0), size));
      return {
        rulebook: "ise-book-2000",
        order: { side: m.side, quantity: m.base },
        interest: [m.row("PMM", m.at(0), size, { role: "dpm" }), ...others],
      };
    },
  },
} satisfies Record<string, IseRecipe>;
