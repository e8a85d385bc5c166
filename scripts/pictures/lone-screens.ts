import { Floor } from "../../e2e/pages/floor.ts";
import { seededRandom } from "../../shared/base/random.ts";
import { instructorsCopy, resultFile } from "../../shared/training/exam/files.ts";
import { questionsIn } from "../../shared/training/exam/paper.ts";
import { setPaper } from "../../shared/training/exam/set-paper.ts";
import { candidates } from "../../shared/training/testing/candidates.ts";
import { asTexts, CHOICES, handIn, KEY } from "../../shared/training/testing/sittings.ts";
import { MID_MORNING, type Open, shoot } from "./stage.ts";

export async function firstVisit(open: Open): Promise<void> {
  const page = await open("/");
  await page.getByText("Cross it step by step").waitFor();
  await shoot("first-visit", page);
}

export async function trainee(open: Open): Promise<void> {
  const lesson = new Floor(await open("/training/lesson/customers"));
  await lesson.tap("Next step");
  await lesson.page.getByText("step 2 of").waitFor();
  await lesson.page.locator('[data-lit="use"]').first().waitFor();
  await shoot("trainee", lesson.page);

  const pit = new Floor(await open("/training/pit/quiet/1", "dark"));
  await pit.page.getByRole("radio", { name: "A loud pit" }).check();
  await pit.tap("Step into the pit");
  await pit.tap(/^Request a market/);
  await pit.button(/^The market is in/).waitFor();
  await pit.page.clock.setFixedTime(MID_MORNING + 9000);
  await pit.page.getByRole("log").getByText("together").waitFor();
  await pit.key("4", "7/8", "Next", "3/8");
  await pit.tap(pit.badge("ABC"));
  await shoot("pit", pit.page);
}

/** Six students, each of whom gets a seeded share of the questions right. */
export async function instructor(open: Open): Promise<void> {
  const paper = setPaper(
    { ...CHOICES, topics: ["customers", "firm", "dpm", "no-guarantee", "lapses"], count: 10 },
    KEY,
  ).value;
  const results = ["ABC", "DEF", "GHI", "JKL", "MNO", "PQR"].map((badge, place) => {
    const random = seededRandom(badge);
    const answers = questionsIn(paper).map((question) => {
      const all = candidates(question);
      const isWanted = random.between(1, 12) > place;
      return asTexts(all.find((answer) => question.grade(answer).isRight === isWanted) ?? all[0]);
    });
    return resultFile(handIn(badge, answers, { paper, at: MID_MORNING - 3_600_000 }));
  });
  const page = await open("/training/tests");
  await page.getByLabel("Choose files").setInputFiles(
    [instructorsCopy(paper, KEY), ...results].map((file, index) => ({
      name: `${index}.json`,
      mimeType: "application/json",
      buffer: Buffer.from(JSON.stringify(file)),
    })),
  );
  await page.getByRole("row", { name: /PQR/ }).waitFor();
  await page.reload();
  await page.getByRole("row", { name: /PQR/ }).waitFor();
  await shoot("instructor", page);
}

export async function official(open: Open): Promise<void> {
  const page = await open("/review/sample/cross/sample-dispute");
  await page.getByText("I was owed").waitFor();
  await shoot("official", page);
  await page.evaluate(() => location.assign("#/review/sample/patterns"));
  await page.getByText("KVZ").first().waitFor();
  await shoot("patterns", page);
}
