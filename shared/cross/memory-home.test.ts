import { expect, test } from "vitest";
import { memoryHome } from "./memory-home.ts";
import { HOME_CONTRACT, keepsContract } from "./testing/home-contract.ts";

test.each(Object.keys(HOME_CONTRACT))("the memory home %s", (name) =>
  expect(keepsContract(name, memoryHome)).resolves.toBeUndefined(),
);
