export const EXIT = { answered: 0, refused: 1, unreadable: 2 } as const;
