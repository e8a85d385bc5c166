/** In a file of its own, so that the command can list them without loading the exports. */
export const EXPORT_FORMATS = ["csv", "fix"] as const;
