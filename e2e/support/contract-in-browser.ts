import { keepsContract } from "../../shared/cross/testing/store-contract.ts";
import { deviceHome } from "../../web/data/device/device-store.ts";

window.keepsContract = (name) => keepsContract(name, (now) => deviceHome(now, name));
