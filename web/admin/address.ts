import { isLoopback } from "../../shared/floor/people/sheet.ts";

/** Where other devices reach the floor: this page's address, unless that works only on this computer. */
export function addressForDevices(announced: string | undefined): string {
  return (isLoopback(location.href) && announced) || location.href;
}
