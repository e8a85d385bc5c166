export const MAX_LIST_ROWS = 2000;
export const MAX_LIST_BYTES = 5_000_000;
export const MAX_INVITATION_DAYS = 14;
