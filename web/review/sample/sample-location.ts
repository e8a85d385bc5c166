import { useHashLocation } from "wouter/use-hash-location";
import { isSamplePath, SAMPLE_PATH } from "../../ui/sample-address.ts";

type Location = ReturnType<typeof useHashLocation>;

/** Every address of the desk leads to the same screen of the sample. Any other, such as a drill's, leads out. */
function intoSample(path: string): string {
  return path.replace(/^\/review(?=$|[/?])/, SAMPLE_PATH);
}

/** The location as the desk's screens know it, so that they and their links need not know that they are in the sample. */
export function useSampleLocation(): Location {
  const [path, navigate] = useHashLocation();
  return [
    isSamplePath(path) ? path.replace(SAMPLE_PATH, "/review") : path,
    (to, options) => navigate(intoSample(to), options),
  ];
}

useSampleLocation.hrefs = (path: string): string => `#${intoSample(path)}`;
