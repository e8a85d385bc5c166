export type Example<Case> = { name: string; source: string; situation: Case };
