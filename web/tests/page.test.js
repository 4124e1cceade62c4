// Drives the page as a user would. It needs a Python with openpyxl, as another reader of workbooks.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { download, drop, estimate, shows } from "./actions.js";
import { start } from "./browser.js";

let site;
before(async () => (site = await start()));
after(() => site.stop());

const python = (lines, input) =>
  execFileSync("python3", ["-W", "error", "-c", `import io, json, sys, openpyxl\n${lines}`], {
    input,
  });

// The bearings of Lieblein and Zelen (1956) have shape 2.102 and scale 81.87.
const BEARINGS = readFileSync(`${import.meta.dirname}/../../samples/bearings.csv`, "utf8")
  .trim()
  .split("\n")
  .slice(1);

test("it opens on a factor, answers the keyboard, and a link restores the answer", async () => {
  await site.visit("", async (page) => {
    await shows(page, "#factor-value", /^3\.35\d+ ±/);
    await page.locator("#factor-form [name=quantity]").focus();
    // The distribution comes first, and then n.
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    await page.keyboard.type("1");
    await shows(page, "#factor-status", "n is 1");
    assert.equal(await page.locator("#factor-value").isVisible(), false);
    assert.equal(await page.locator("#factor-form [name=n]").getAttribute("aria-invalid"), "true");
    await page.keyboard.type("0");
    await shows(page, "#factor-title", "n = 10");
    const value = await page.locator("#factor-value").textContent();
    await page.reload();
    await shows(page, "#factor-value", value);
    await page.getByLabel("want its level").check();
    await shows(page, "#factor-value", /^0\.9(50|499)/);
  });
});

test("every quantity answers as soon as it is chosen", async () => {
  await site.visit("", async (page) => {
    await shows(page, "#factor-value", "±");
    for (const name of await page
      .locator("#factor-form [name=quantity] option")
      .evaluateAll((all) => all.map(({ value }) => value))) {
      await page.selectOption("#factor-form [name=quantity]", name);
      await shows(page, "#factor-command", `lookup ${name} `);
    }
  });
});

test("a link that is not understood is refused, and not answered in part", async () => {
  await site.visit("#factor?quantity=shape&n=9&failures=4&level=0.9", (page) =>
    shows(page, "#factor-status", "has failures"),
  );
});

test("a linked table downloads as a workbook that openpyxl reads, and copies as a table", async () => {
  await site.visit(
    "#table?name=tolerance&n=20..23&p=0.1&level=0.95&caption=%3D1%2B1",
    async (page) => {
      await shows(page, "#table-sheet td", /^3\.35/);
      const { name, bytes } = await download(page, "#table", "Excel");
      const read = `sheet = openpyxl.load_workbook(io.BytesIO(sys.stdin.buffer.read())).active
print(json.dumps([[[c.data_type, c.value] for c in row] for row in sheet.iter_rows()]))`;
      const rows = JSON.parse(python(read, bytes));
      assert.deepEqual([name, rows[0][0]], ["tolerance.xlsx", ["s", "=1+1"]]);
      const [, [type, factor]] = rows.find(([[, n]]) => n === 23);
      assert.ok(type === "n" && Math.abs(factor - 3.3528) < 1e-3);
      assert.match(String((await download(page, "#table", "CSV")).bytes), /\n23,3\.35/);

      await page.locator("#table").getByRole("button", { name: "Copy for Word" }).click();
      await shows(page, "#table button", "Copied");
      const copied = await page.evaluate(async () => {
        const [item] = await navigator.clipboard.read();
        return (await item.getType("text/html")).text();
      });
      assert.match(copied, /<table[^]*<td[^>]*>3\.35/);
    },
  );
});

test("long work shows its progress, leaves the page working, and stops", async () => {
  await site.visit("#table?name=shape&n=100..9000&level=0.000001", async (page) => {
    await page.locator("#table-status progress[value]").waitFor();
    await page.locator("#factor-tab").click();
    await shows(page, "#factor-value", "3.35");
    await page.locator("#table-tab").click();
    await page.getByRole("button", { name: "Stop" }).click();
    await shows(page, "#table-status", "Stopped");
    await page.locator("#table-form [name=level]").fill("0.9");
    await shows(page, "#table-remarks", "8,901 rows");
  });
});

test("a dropped workbook is fitted, and its plot downloads", async () => {
  const write = `book = openpyxl.Workbook()
for cell in ["revolutions", *json.load(sys.stdin)]: book.active.append([cell])
out = io.BytesIO(); book.save(out); sys.stdout.buffer.write(out.getvalue())`;
  await site.visit("", async (page) => {
    await shows(page, "#factor-value", "±");
    await drop(page, "lot 7.xlsx", python(write, `[${BEARINGS}]`));
    await estimate(page, "shape", "2.10");
    await estimate(page, "scale", "81.8");
    const svg = await download(page, "#data", "SVG");
    assert.ok(svg.name === "lot 7-weibull.svg" && svg.bytes.includes(">revolutions</text>"));
    const png = (await download(page, "#data", "PNG")).bytes;
    assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16)], ["PNG", 1800]);
    assert.ok(page.url().endsWith("#data"));
  });
});

test("a menu corrects which column holds the times", async () => {
  await site.visit("#data", async (page) => {
    await shows(page, "#fit-sheet", "13 units");
    const rows = BEARINGS.map((life) => `${(2 * life).toFixed(2)}\t${life}`);
    await page.locator("#data-text").fill(["hours\tturns", ...rows].join("\n"));
    await estimate(page, "scale", "163.");
    await page.locator("#reading-columns").getByLabel("turns").selectOption("time");
    await estimate(page, "scale", "81.8");
    assert.equal(await page.inputValue("#column-1"), "unused");
  });
});

test("a column of groups gives a comparison", async () => {
  await site.visit("#data", async (page) => {
    await shows(page, "#fit-sheet", "13 units");
    const rows = BEARINGS.slice(0, 6).flatMap((life) => [
      `${life},old`,
      `${(2 * life).toFixed(2)},new`,
    ]);
    await drop(page, "designs.csv", ["hours,design", ...rows].join("\n"));
    await page.locator("#reading-columns").getByLabel("design").selectOption("extra");
    await shows(page, "#fit-sheet tr:has-text('ratio') td", "2.000");
  });
});

test("a bad file is refused with its cause, and the last results go", async () => {
  await site.visit("#data", async (page) => {
    await shows(page, "#fit-sheet", "13 units");
    await drop(page, "lives.csv", "hours\n12\n0\n31\n");
    await shows(page, "#reading-status", /lives\.csv, row 3/);
    assert.equal(await page.locator("#fit-result").isVisible(), false);
    await drop(page, "broken.xlsx", "PK\x03\x04\0\0\0\0");
    await shows(page, "#reading-status", "broken.xlsx");
  });
});

test("markup in a header, a file's name and a caption stays text", async () => {
  const markup = "<img src=x onerror=alert(1)><u>hours</u>";
  const countMarkup = (page) => page.locator("main u, main img[src=x]").count();
  await site.visit(
    `#table?name=unbiasing&n=5&caption=${encodeURIComponent(markup)}`,
    async (page) => {
      await shows(page, "#table-sheet", markup);
      await drop(
        page,
        `${markup}.csv`,
        [`"${markup}",n`, ...BEARINGS.map((life) => `${life},1`)].join("\n"),
      );
      await estimate(page, "shape", "2.10");
      await shows(page, "#reading-columns", markup);
      assert.ok((await download(page, "#data", "SVG")).bytes.includes("&lt;u&gt;hours"));
      assert.equal(await countMarkup(page), 0);
    },
  );
});

test("no view is wider than a phone, and each control has a name", async () => {
  const viewport = { width: 320, height: 640 };
  const check = async (page) => {
    for (const [view, result] of [
      ["factor", "factor"],
      ["table", "table"],
      ["data", "fit"],
      ["plan", "plan"],
    ]) {
      await page.locator(`#${view}-tab`).click();
      await page.locator(`#${result}-result`).waitFor();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, view);
    }
    const unnamed = (all) => all.filter((one) => !one.labels.length).map((one) => one.outerHTML);
    assert.deepEqual(await page.locator("input, select, textarea").evaluateAll(unnamed), []);
  };
  await site.visit("", check, { viewport });
});

test("every released link still opens what it names", async () => {
  const record = `${import.meta.dirname}/../../cli/tests/released/links.txt`;
  await site.visit("#plan", async (page) => {
    for (const link of readFileSync(record, "utf8").trim().split("\n")) {
      const [view, query] = link.slice(1).split("?");
      await page.evaluate((hash) => (location.hash = hash), link);
      await page.locator(`#${view}`).waitFor();
      for (const [name, value] of new URLSearchParams(query)) {
        const isShown = ([id, name, value]) => document.forms[id].elements[name].value === value;
        await page.waitForFunction(isShown, [`${view}-form`, name, value]);
      }
      await page.locator(`#${view} [id$=-result]:not([aria-busy])`).waitFor();
    }
  });
});

test("a table is loaded only when a question needs it", async () => {
  const grids = async (link) => {
    const paths = await site.visit(link, (page) => shows(page, "#factor-value", "±"));
    return paths.filter((path) => path.endsWith(".grid")).join();
  };
  assert.doesNotMatch(await grids(""), /fit|normal/);
  assert.match(await grids("#factor?quantity=ad&n=15&level=0.95"), /fit\.grid/);
});

test("each table has its own layout, and a range may have a hyphen", async () => {
  await site.visit("#table?name=shape&n=5-7&level=0.9&digits=1&caption=Mine", async (page) => {
    await shows(page, "#table-sheet", "Mine");
    assert.equal(await page.locator("#table-sheet tbody tr").count(), 3);
    assert.ok(await page.locator("#table-form [name=caption]").isVisible());
    const names = [
      await download(page, "#table", "LaTeX"),
      await download(page, "#table", "LaTeX, two columns"),
    ];
    assert.notEqual(names[0].name, names[1].name);
    await page.selectOption("#table-form [name=name]", "unbiasing");
    await shows(page, "#table-sheet", "Unbiasing");
    assert.doesNotMatch(page.url(), /caption|digits/);
  });
});

test("beside a complete sample stand complete ones, and a confidence of 95 is understood", async () => {
  await site.visit("#factor?quantity=tolerance&n=23&r=23&p=0,1&level=95", async (page) => {
    await shows(page, "#factor-value", "3.35");
    await shows(page, "#factor-nearby-table td", /^21$/);
  });
});
