import { accept, type Result, refuse } from "../../shared/base/result.ts";

/** A picked file's bytes. The browser cannot read one that has since been moved or changed. */
export function readFile(file: Blob): Promise<Result<Uint8Array>> {
  return file.arrayBuffer().then(
    (bytes) => accept(new Uint8Array(bytes)),
    () => refuse("unreadable", "It could not be read. Pick it again."),
  );
}
