import { expect, test } from "vitest";
import { HOME_CONTRACT, keepsContract } from "../testing/store-contract.ts";
import { memoryHome } from "./memory-store.ts";

test.each(Object.keys(HOME_CONTRACT))("the memory home %s", (name) =>
  expect(keepsContract(name, memoryHome)).resolves.toBeUndefined(),
);
