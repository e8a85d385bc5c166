import { expect, test } from "vitest";
import { keepsContract, STORE_CONTRACT } from "../testing/store-contract.ts";
import { memoryStore } from "./memory-store.ts";

test.each(Object.keys(STORE_CONTRACT))("the memory store %s", (name) =>
  expect(keepsContract(name, memoryStore)).resolves.toBeUndefined(),
);
