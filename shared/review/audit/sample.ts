import { type Column, REQUIRED, titleOf } from "./file/columns.ts";

const USUAL: Column[] = ["time", "standing", "sequence", "capacity", "limit", "claim", "firmIsDpm"];

export const TEMPLATE: string = `${[...REQUIRED, ...USUAL].map(titleOf).join(",")}\r\n`;

export const SAMPLE_NAME = "sample-fills.csv";

/** One cross that matches, one where the firm took its share before the book, and one that the rule bars. */
export const SAMPLE: string = `Cross,Date,Symbol,Side,Quantity,Contra,Bid,Offer,Price,Party,Role,Party Price,Size,Filled
T-101,2026-12-14,XYZ270115C00080000,Buy,1000,Facilitation,5.00,5.25,5.25,BOOK,Customer,5.25,200,200
T-101,2026-12-14,XYZ270115C00080000,Buy,1000,Facilitation,5.00,5.25,5.25,FRM,Firm,5.25,1000,160
T-101,2026-12-14,XYZ270115C00080000,Buy,1000,Facilitation,5.00,5.25,5.25,DPM,DPM,5.25,500,160
T-101,2026-12-14,XYZ270115C00080000,Buy,1000,Facilitation,5.00,5.25,5.25,ABC,Market Maker,5.25,600,480
T-102,2026-12-15,XYZ270115P00075000,Sell,1000,Facilitation,2.50,2.75,2.50,BOOK,Customer,2.50,100,100
T-102,2026-12-15,XYZ270115P00075000,Sell,1000,Facilitation,2.50,2.75,2.50,FRM,Firm,2.50,1000,200
T-102,2026-12-15,XYZ270115P00075000,Sell,1000,Facilitation,2.50,2.75,2.50,DPM,DPM,2.50,500,180
T-102,2026-12-15,XYZ270115P00075000,Sell,1000,Facilitation,2.50,2.75,2.50,JKL,Market Maker,2.50,800,520
T-103,2026-12-16,XYZ270115C00085000,Buy,300,Facilitation,3.00,3.25,3.25,FRM,Firm,3.25,300,60
T-103,2026-12-16,XYZ270115C00085000,Buy,300,Facilitation,3.00,3.25,3.25,ABC,Market Maker,3.25,300,240
`;
