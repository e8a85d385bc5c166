export type Example<Situation> = { name: string; source: string; situation: Situation };
