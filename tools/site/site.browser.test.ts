import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { nocspec } from "../../harness/cli/run.test.helper.js";
import { allRules } from "../../harness/formats/rules/rules.js";
import { launchChromium, visit } from "../../harness/viewer/chromium.test.helper.js";
import { markdownOf } from "./page.js";
import { implementationsPage } from "./pages/results.js";
import { pathTo, textOf } from "./repository.js";

/* These read reports/site, so `npm run docs` comes first. */

const SITE = pathTo("reports/site");
const SUB_PATH = "/some/sub-path/";
const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};
const HOSTILE = "<script>alert(1)</script><img src=x onerror=alert(2)>";

describe("the site", () => {
  const server = createServer(({ url }, response) => {
    const file = join(SITE, new URL(url, "http://localhost").pathname.slice(SUB_PATH.length));
    if (!url.startsWith(SUB_PATH) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "" }).end(readFileSync(file));
  });
  let browser;
  let base;
  before(async () => {
    assert.ok(existsSync(SITE), "run npm run docs first");
    await once(server.listen(0, "127.0.0.1"), "listening");
    base = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    server.close();
  });

  for (const from of ["a sub-path", "a file"]) {
    it(`goes from a search to a rule and to its code, under ${from}`, () =>
      visit(
        browser,
        from === "a file" ? `${pathToFileURL(SITE)}/` : base,
        "index.html",
        async (page) => {
          await page.keyboard.type("/select-3");
          await page.getByRole("option", { name: /^SELECT-3 /, selected: true }).waitFor();
          await page.keyboard.press("Enter");
          await page.waitForURL(/spec\/selection\.html#SELECT-3$/);
          await page
            .locator(".rule:has(:target)")
            .getByRole("link", { name: "minimumFirst", exact: true })
            .click();
          assert.match(await page.locator(".listing :target").innerText(), /SELECT-3/);
        },
      ));
  }

  it("finds every rule first by its id", () =>
    visit(browser, base, "index.html", async (page) => {
      const ids = allRules().map(({ id }) => id);
      const found = await page.getByRole("combobox").evaluate(async (input, queries) => {
        const hrefs = [];
        for (const query of queries) {
          input.value = query;
          await input.oninput();
          hrefs.push(input.ownerDocument.querySelector("[role=option]").getAttribute("href"));
        }
        return hrefs;
      }, ids);
      const anchors = allRules().map(({ chapter, id }) => `spec/${chapter.slice(3)}.html#${id}`);
      assert.deepEqual(found, anchors);
    }));

  it("gives a rule its vectors, whether of protocol 2 or hard, and only its own checker", () =>
    visit(browser, base, "spec/promises.html", async (page) => {
      const fact = (id, name) =>
        page.locator(`.rule:has(#${id}) dt:text-is("${name}") + dd`).textContent();
      assert.match(await fact("PROMISE-4", "Vectors"), /mesh\/cbr\/3x3\/stalls/);
      assert.match(await fact("PROMISE-2", "Vectors"), /hard\/fair-to-one/);
      assert.match(await fact("PROMISE-2", "Checker"), /promises\/fairness\.ts/);
      assert.doesNotMatch(await fact("PROMISE-2", "Checker"), /recipes|hunt/);
    }));

  it("fits a telephone on every page of its navigation", () =>
    visit(browser, base, "index.html", async (page) => {
      await page.setViewportSize({ width: 375, height: 700 });
      await page.getByRole("button", { name: "Menu" }).click();
      const urls = await page
        .getByLabel("Site", { exact: true })
        .getByRole("link")
        .evaluateAll((all) => all.map((a) => a.href));
      assert.ok(urls.length > 30);
      const tooWide = [];
      for (const url of urls) {
        await page.goto(url);
        if ((await page.locator("html").evaluate((html) => html.scrollWidth)) > 375)
          tooWide.push(url);
      }
      assert.deepEqual(tooWide, []);
    }));

  it("copies commands line for line", () =>
    visit(browser, base, "manual/viewer.html", async (page) => {
      await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
      await page.getByRole("button", { name: "Copy" }).first().click();
      await page.getByRole("button", { name: "Copied" }).waitFor();
      const [, written] = /```sh test\n([^]*?)\n```/.exec(textOf("docs/viewer.md"));
      assert.equal(await page.evaluate("navigator.clipboard.readText()"), written);
    }));

  it("keeps the chosen theme from page to page", () =>
    visit(browser, base, "index.html", async (page) => {
      await page.getByLabel("Switch between light and dark").click();
      await page.getByRole("link", { name: /^Next/ }).click();
      await page.waitForURL(/conventions/);
      assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
    }));

  it("runs the model in the playground as the command line does", () =>
    visit(browser, base, "try/playground.html", async (page) => {
      await page.locator("[name=router]").selectOption("ipfbr");
      await page.locator("[name=rate]").selectOption("0.4");
      const command = (await page.locator("#playground pre code").innerText()).replace(
        "npx nocspec ",
        "",
      );
      const result = JSON.parse((await nocspec(`${command} --json`)).stdout);
      assert.equal(result.parameters.router, "ipfbr");
      assert.equal(
        await page.locator(".figures dd").nth(1).innerText(),
        result.averageLatency.toFixed(1),
      );
      await page.getByRole("button", { name: "Next cycle" }).click();
      assert.equal(await page.getByLabel("Cycle", { exact: true }).inputValue(), "51");
      await page.locator("[name=mesh]").selectOption("3x3");
      await page.locator("[name=traffic]").selectOption("shuffle");
      assert.match(await page.getByRole("status").innerText(), /needs a power of two nodes/);
    }));

  it("steps through a failure and jumps back to its violation", () =>
    visit(browser, base, "try/failure.html", async (page) => {
      await page.getByRole("group", { name: "Trace viewer" }).press("Home");
      assert.equal(await page.locator(".mark").count(), 0);
      await page.keyboard.press("v");
      assert.equal(await page.locator(".mark h3").innerText(), "SELECT-3 is broken");
    }));

  it("calculates an OOD, and keeps a flow's name as text", () =>
    visit(browser, base, "try/calculator.html", async (page) => {
      await page.locator("textarea").fill(`${HOSTILE}: 1 4 2 5 3 6 7 8\n1, 0, 3, 2`);
      assert.deepEqual(await page.locator("#calculator h2").allInnerTexts(), [
        `Flow ${HOSTILE}: OOD 2`,
        "Flow 2: OOD 1",
      ]);
      assert.match(
        await page.getByRole("status").innerText(),
        /Algorithm 1 as the paper prints it gives 2/,
      );
      await page.locator("textarea").fill("1 two");
      assert.match(await page.getByRole("status").innerText(), /"two" is not a sequence number/);
    }));

  it("keeps an implementation's name as text", () =>
    visit(browser, base, "index.html", async (page) => {
      const implementations = [{ name: HOSTILE, verdict: "conforms", groups: [], rules: {} }];
      await page.setContent(markdownOf(implementationsPage({ implementations })));
      assert.equal(await page.locator("th").nth(1).innerText(), HOSTILE);
    }));
});
