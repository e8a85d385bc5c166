// Apart from the schemas, so that the command can check a flag without loading them.

const MAX_COMP_ID_LENGTH = 64;

export const COMP_ID: RegExp = new RegExp(`^[!-~]{1,${MAX_COMP_ID_LENGTH}}$`);
export const COMP_ID_RULE: string = `must be 1 to ${MAX_COMP_ID_LENGTH} ASCII letters, digits or marks, with no spaces`;
