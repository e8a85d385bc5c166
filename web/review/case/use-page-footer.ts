import { useEffect } from "react";

/** Prints a ticket's number, and the page's, at the foot of every page. The browser must know CSS page margin boxes. */
export function usePageFooter(ticket: number): void {
  useEffect(() => {
    const style = 'font: 8pt "Inter Variable", sans-serif; color: #4f5d72';
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`@page {
      @bottom-left { content: "Outcry · Ticket ${ticket}"; ${style} }
      @bottom-right { content: "Page " counter(page) " of " counter(pages); ${style} }
    }`);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
    };
  }, [ticket]);
}
