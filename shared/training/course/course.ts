import type { Lesson } from "./lesson.ts";
import { ASKING_LESSON, CUSTOMERS_LESSON, PIT_LESSON } from "./lessons/first.ts";
import { ISE_LESSON, SPREADS_LESSON, TWO_CUSTOMERS_LESSON } from "./lessons/further.ts";
import { DPM_LESSON, FIRM_IS_DPM_LESSON, PERCENTAGES_LESSON } from "./lessons/guarantees.ts";
import { OFFICIALS_LESSON } from "./lessons/officials.ts";
import { NO_GUARANTEE_LESSON, PRICES_LESSON } from "./lessons/prices.ts";
import { DISCLOSURE_LESSON, SHORTHAND_LESSON, TIED_LESSON } from "./lessons/tickets.ts";
import { LAPSES_LESSON, LATE_LESSON } from "./lessons/timing.ts";

/** In teaching order: a lesson asks only for what it or an earlier one has taught. */
export const COURSE: Lesson[] = [
  PIT_LESSON,
  ASKING_LESSON,
  CUSTOMERS_LESSON,
  PERCENTAGES_LESSON,
  DPM_LESSON,
  FIRM_IS_DPM_LESSON,
  PRICES_LESSON,
  NO_GUARANTEE_LESSON,
  LAPSES_LESSON,
  LATE_LESSON,
  TWO_CUSTOMERS_LESSON,
  SHORTHAND_LESSON,
  SPREADS_LESSON,
  TIED_LESSON,
  DISCLOSURE_LESSON,
  ISE_LESSON,
  OFFICIALS_LESSON,
];
