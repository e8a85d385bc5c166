import { keepsContract } from "../../shared/cross/testing/store-contract.ts";
import { deviceStore } from "../../web/data/device/device-store.ts";

window.keepsContract = (name) => keepsContract(name, (now) => deviceStore(now, name));
