import { mkdirSync, writeFileSync } from "node:fs";
import UPNG from "upng-js";

const FOLDER = "docs/pictures";
const COLOURS = 256;

export type Frame = { png: Buffer; milliseconds: number };

/** Saves screenshots with a palette, which makes them about a third of the size. Several make an animated PNG. */
export function savePicture(name: string, frames: Frame[]): void {
  const images = frames.map(({ png }) => UPNG.decode(png));
  const [{ width, height }] = images;
  const pixels = images.map((image) => UPNG.toRGBA8(image)[0]);
  const delays = frames.map(({ milliseconds }) => milliseconds);
  const bytes = Buffer.from(UPNG.encode(pixels, width, height, COLOURS, delays));
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${name}.png`, bytes);
  console.log(`${name}.png, ${Math.round(bytes.length / 1000)} kB`);
}
