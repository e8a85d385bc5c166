import { Download, Printer } from "lucide-react";
import { type ReactElement, useEffect, useRef } from "react";
import { formatMoment } from "../../../shared/floor/history/describe.ts";
import type { ListAnswer } from "../../../shared/floor/people/list.ts";
import { isLoopback, SHEET_CSS, sheetHtml, sheetPages } from "../../../shared/floor/people/sheet.ts";
import { Notice } from "../../ui/notice.tsx";
import { FloorTabs } from "../../ui/page/floor-tabs.tsx";
import { Page } from "../../ui/page/page.tsx";
import { saveFile } from "../../ui/save-file.ts";
import { addressForDevices } from "../address.ts";

type Props = Pick<ListAnswer, "invitations" | "address"> & { onDone(): void };

/** The same pages as the saved file has. A shadow root keeps their styles apart, which the server's policy allows. */
export function SheetView({ invitations, address: announced, onDone }: Props): ReactElement {
  const address = addressForDevices(announced);
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!host.current) return;
    const root = host.current.shadowRoot ?? host.current.attachShadow({ mode: "open" });
    const styles = new CSSStyleSheet();
    styles.replaceSync(SHEET_CSS);
    root.adoptedStyleSheets = [styles];
    root.innerHTML = sheetPages(invitations, address);
    host.current.closest("main")?.scrollTo(0, 0);
  }, [invitations, address]);
  const save = (): void => saveFile("outcry-invitations.html", [sheetHtml(invitations, address)], "text/html");
  return (
    <Page
      tabs={<FloorTabs of="administrator" current="/invite" />}
      title={invitations.length === 1 ? "1 invitation" : `${invitations.length} invitations`}
      isDocument
      actions={
        <>
          <button type="button" className="button button-strong" onClick={() => print()}>
            <Printer size={16} /> Print
          </button>
          <button type="button" className="button" onClick={save}>
            <Download size={16} /> Save as a file
          </button>
          <button type="button" className="button" onClick={onDone}>
            Done
          </button>
        </>
      }
    >
      <Notice tone="good" className="print:hidden">
        The list is in. Each code works once, until {formatMoment(invitations[0]?.expiresAt ?? 0)}, Chicago time. Print
        or save them now: after Done, or once this tab is closed, they cannot be shown again.
      </Notice>
      {isLoopback(address) && (
        <Notice tone="warn" className="print:hidden">
          These codes work only on this computer. For phones and tablets, start Outcry with --host 0.0.0.0, send the
          list again, and ask for new codes.
        </Notice>
      )}
      <div ref={host} className="mx-auto w-full max-w-[756px] print:max-w-none" />
    </Page>
  );
}
