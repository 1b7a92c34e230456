import assert from "node:assert/strict";
import { it } from "node:test";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../../cli/run.test.helper.js";
import { corrupting, MESH, SORTER } from "../samples.test.helper.js";
import { validate } from "../validate.js";
import { launchChromium, visit } from "../../viewer/chromium.test.helper.js";
import { FailingTraces } from "./failing-traces.js";
import { junitXml } from "./junit.js";
import { writeReports } from "./write-reports.js";

it("the page stands alone, and opens a failing mesh at its violation", async (test) => {
  const name = "</title><script>alert(1)</script>";
  const traces = new FailingTraces();
  const options = { vectors: [SORTER, MESH], onResponse: traces.add };
  const report = await validate({ name, answer: corrupting }, options);
  const url = pathToFileURL(writeReports(report, scratchFolder(), { traces }).html).href;

  const browser = await launchChromium();
  test.after(() => browser.close());
  await visit(browser, url, "", async (page) => {
    await page.setViewportSize({ width: 400, height: 800 });
    assert.equal(await page.locator("h1").textContent(), name);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 400);
    await page.getByText("Open in the trace viewer").click();
    await page.getByText("NET-3 is broken").waitFor();
    assert.equal(await page.getByRole("spinbutton", { name: "Cycle" }).inputValue(), "4");
    const nameIn = (xml) =>
      new DOMParser().parseFromString(xml, "text/xml").documentElement.getAttribute("name");
    assert.equal(await page.evaluate(nameIn, junitXml(report)), name);
  });
});
