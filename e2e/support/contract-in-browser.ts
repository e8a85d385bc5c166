import { keepsContract } from "../../shared/cross/testing/home-contract.ts";
import { deviceHome } from "../../web/data/device-home.ts";

window.keepsContract = (name) => keepsContract(name, (now) => deviceHome(now, name));
