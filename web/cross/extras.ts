export { AddMember } from "./crowd/add-member.tsx";
export { LegsPanel } from "./legs-panel.tsx";
export { ReportDialog } from "./report-dialog.tsx";
export { ReportTable } from "./split/report-table.tsx";
export { AmendDialog } from "./ticket/amend-dialog.tsx";
export { LegRowFields } from "./ticket/leg-row-fields.tsx";
