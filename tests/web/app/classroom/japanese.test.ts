import { test } from "vitest";
import { useSite } from "../../element/browser.ts";
import { reads } from "../support.ts";

const visit = useSite();

test("a pupil goes from an Apple to the FM-7's first lesson, has kanji marked, and opens its gallery", async () => {
  const tab = await visit({ viewport: { width: 1366, height: 768 }, at: "?lesson=fm7-1" });
  const panel = tab.page.locator(".side");
  const press = (part: typeof panel, name: string) => part.getByRole("button", { name, exact: true }).click();
  const task = tab.page.getByRole("group", { name: /^Task 2:/ });
  await press(task, "Check");
  await reads(task, /Expected\s+日本 at 304, 92\s+What happened/);
  await task.locator(".cm-content").click();
  await tab.page.keyboard.press("ControlOrMeta+a");
  await tab.page.keyboard.insertText('10 print@(304,92),&h467c,&h4b5c:print "にっぽん"');
  await press(task, "Run");
  await tab.shows(/^ﾆｯﾎﾟﾝ$/m);
  await press(task, "Check");
  await reads(task, /Well done/);

  await tab.button("Examples").click();
  await tab.button(/^Maze/).click();
  await tab.shows("SPACE:ﾊｼﾞﾒﾙ/START");
  await press(panel, "Gallery");
  await press(panel.getByRole("article", { name: "Red Fuji" }), "Read the program");
  await reads(panel.locator(".cm-content"), /10 REM ｱｶﾌｼﾞ.*20 SUMMIT=56/s);
});
