// What only a browser can show. The explorer's logic is tested in Sandpile.Laws.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, serve } from "./site.mjs";

const site = await serve(process.env.SITE);
const browser = await launch(process.env.CHROMIUM);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
page.setDefaultTimeout(15_000);
const faults = [];
const isOutside = url => !url.href.startsWith(site.address) && url.protocol !== "blob:";
page.on("pageerror", error => faults.push(error.message));
page.on("console", message => message.type() === "error" && faults.push(message.text()));
await page.route(isOutside, route => {
    faults.push(`a request for ${route.request().url()}`);
    return route.abort();
});
afterEach(() => assert.deepEqual(faults.splice(0), []));
after(() => browser.close().then(site.close));

const button = name => page.getByRole("button", { name, exact: true });
const vertex = name => page.getByRole("button", { name: new RegExp(`^${name},`) });
const field = name => page.getByLabel(name, { exact: true });
const shows = (selector, text) => page.locator(selector, { hasText: text }).waitFor();
const query = () => page.evaluate(() => location.search);
const type = (name, text) => field(name).fill(text).then(() => field(name).press("Enter"));
const open = address => page.goto(site.address + address).then(() => page.locator(".graph").waitFor());

test("a link opens four views, in at most 3 MB", async t => {
    await open("?c=(0,1,2,2;2,4,4)");
    const notations = await page.locator(".shapes code").allTextContents();
    assert.deepEqual(notations.slice(0, 3), ["(0,1,2,2;2,4,4)", "(F(1,2,4),F(2,4,4))", "NENENEEE|EEENEENN"]);
    assert.equal(await page.locator(".shapes svg").count(), 4);
    t.diagnostic(`${site.bytesSent} bytes`);
    assert.ok(site.bytesSent <= 3_000_000);
});

test("a click adds a grain, and the views, the address, undo and redo follow", async () => {
    await type("Object", "NENNEEE|EEENNEN");
    await vertex("top vertex 1").click();
    await shows(".ferrers code", "(F(0,1,3),F(2,2,3))");
    assert.equal(await query(), "?c=(1,2,2;2,2,3)");
    await button("Undo").click();
    assert.equal(await field("Object").inputValue(), "(0,2,2;2,2,3)");
    await button("Redo").click();
    await shows(".graph code", "(1,2,2;2,2,3)");
});

test("pointing at a vertex lights its parts in every view", async () => {
    const lit = panel => page.locator(`.${panel} :is(.cell, .unseen)`).evaluateAll(marks =>
        marks.filter(mark => getComputedStyle(mark).stroke.match(/122, 52, 0|255, 138, 31/)).length);
    await type("Object", "(2,0,2;3,2,2)");
    await vertex("top vertex 2").hover();
    assert.deepEqual([await lit("ferrers"), await lit("polyomino"), await lit("motzkin")], [3, 1, 1]);
    await page.locator("h1").hover();
    assert.equal(await lit("ferrers"), 0);
});

test("the keyboard reaches a vertex, adds grains and topples it", async () => {
    await type("Object", "(0,0;0,0)");
    await button("Save graph as TikZ").focus();
    for (const key of ["Tab", "Enter", "Space", "t"])
        await page.keyboard.press(key);
    await shows(".graph code", "(0,0;1,1)");
    assert.equal(await page.locator(":focus").getAttribute("aria-label"), "top vertex 1, 0 grains, forbidden");
});

test("stochastic toppling shows the coins of Figure 2, as its preset does", async () => {
    const coins = "top 1: 01, bottom 2: 101, top 2: 11";
    await type("Object", "(2,1;0,2)");
    await button("Stochastic").click();
    await type("seed", "10");
    for (const name of ["Topple top 1", "Step", "Stabilise"])
        await button(name).click();
    await shows(".topplings code", coins);
    await button("Figure 6: the abelian DAG").click();
    await page.locator(".dag svg").waitFor();
    await button("Figure 2: stochastic toppling").click();
    await shows(".graph .caption", "Figure 2.");
    await button("Stabilise").click();
    await shows(".topplings code", coins);
});

test("the focus outlives a button that has done its job", async () => {
    const focused = () => page.locator(":focus").textContent();
    await type("Object", "(2,2;0,0)");
    await button("Abelian").click();
    await button("Topple top 1").press("Enter");
    assert.equal(await focused(), "Topple top 2");
    await page.keyboard.press("Enter");
    assert.match(await focused(), /In the abelian model/);
    await button("Undo").click();
    await button("Step").press("Enter");
    assert.ok(await button("Step").isDisabled());
    assert.equal(await focused(), "Step");
});

test("a vertex has its name, and stays blue under the pointer once it is unstable", async () => {
    await type("Object", "(1,1;2,2)");
    await vertex("top vertex 2").click();
    await shows(".verdict", "Press Step");
    assert.deepEqual(await page.locator(".vertex").allInnerTexts(), ["t1", "t2", "b1", "b2"]);
    const stroke = await page.locator(".graph rect.unstable").evaluate(ring => getComputedStyle(ring).stroke);
    assert.equal(stroke, "rgb(29, 78, 216)");
});

test("Back and Forward walk through the figures", async () => {
    await button("Figure 7: a polyomino").click();
    await button("Figure 9: a Motzkin path").click();
    await page.goBack();
    await shows(".polyomino .caption", "Figure 7.");
    await page.goForward();
    await shows(".motzkin .caption", "Figure 9.");
});

test("bad text stays text, and what is too large is refused", async () => {
    await type("Object", "<b>(0;1)</b>");
    await shows("[role=alert]", "column 1");
    assert.equal(await field("Object").inputValue(), "<b>(0;1)</b>");
    await type("Route", "<b>bold");
    await shows("[role=alert]", "<b>bold");
    await type("m", "5000");
    await shows("[role=alert]", "at most 40 vertices");
    await type("Object", "(F(199999999),F(199999999))");
    await shows("[role=alert]", "m + n is 200000000");
    await type("Object", "(1000000000000,0;0,0)");
    await button("Stabilise").click();
    await shows("[role=alert]", "topplings");
});

test("a map applies, the chain runs and pauses, and pictures are saved", async () => {
    await type("Object", "NENNEEE|EEENNEN");
    await button("transpose").click();
    await shows(".polyomino code", "NNNEENE|ENEENNN");
    await shows(".map", /NENNEEE\|EEENNEN.*NNNEENE\|ENEENNN/s);
    await button("Run the chain").click();
    await shows(".levels h2", /Levels in \d\d+ steps/);
    await button("Pause").click();
    assert.ok((await query()).includes(await field("Object").inputValue()));
    for (const [format, start] of [["SVG", "<svg"], ["TikZ", "\\begin{tikzpicture}"]]) {
        const download = page.waitForEvent("download");
        await button(`Save levels as ${format}`).click();
        assert.ok(readFileSync(await (await download).path(), "utf8").startsWith(start));
    }
});

// The page's own processor time is printed, and decides nothing.
test("it redraws at (10,10)", async t => {
    const redrawings = 30;
    const session = await page.context().newCDPSession(page);
    const metrics = async () => (await session.send("Performance.getMetrics")).metrics;
    const seconds = async () => (await metrics()).find(metric => metric.name === "TaskDuration").value;
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    await button("Abelian").click();
    await type("m", "10");
    await type("n", "10");
    const before = await field("Object").inputValue();
    const start = await seconds();
    for (let i = 0; i < redrawings; i++)
        await button("Random").evaluate(random => new Promise(drawn => requestAnimationFrame(drawn, random.click())));
    const each = 1000 * (await seconds() - start) / redrawings;
    t.diagnostic(`${each.toFixed(0)} ms each`);
    assert.equal(await page.locator(".vertex").count(), 20);
    assert.notEqual(await field("Object").inputValue(), before);
});

test("each figure comes into view with its caption, on a phone and on a projector", async () => {
    const isInView = part => part.evaluate(element => {
        const { top, bottom } = element.getBoundingClientRect();
        return top >= document.querySelector("nav").getBoundingClientRect().bottom && bottom <= innerHeight;
    });
    for (const size of [{ width: 390, height: 844 }, { width: 1024, height: 768 }]) {
        await page.setViewportSize(size);
        for (const number of [9, 8, 7, 6, 5, 4, 3, 2, 1]) {
            await page.evaluate(() => scrollTo(0, 0));
            await page.locator("nav button").nth(number - 1).click();
            const panel = page.locator(".panel", { hasText: `Figure ${number}.` });
            assert.ok(await isInView(panel), `Figure ${number}, at a width of ${size.width}`);
        }
        await button("Step").click();
        for (const part of [button("Step"), page.locator(".graph"), page.locator(".topplings svg")])
            assert.ok(await isInView(part), `${part}, at a width of ${size.width}`);
    }
});

test("it fits a phone, and opens by the name of its file too", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await open("index.html?c=(9,0,2,5,5,5,7,7,9,9;4,4,6,6,8,8,9,9,10,10)&show=dag");
    await vertex("bottom vertex 10").click();
    await button("Stabilise").click();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    assert.ok(page.url().startsWith(`${site.address}index.html?c=`));
});

async function newPage(t) {
    const other = await browser.newPage();
    t.after(() => other.close());
    return other;
}

test("on a slow link there is the rule to read, and progress to see", async t => {
    const slow = await newPage(t);
    await slow.route("**/Sandpile.Pure*", () => {});
    await slow.goto(site.address);
    assert.match(await slow.locator(".introduction").innerText(), /is recurrent if/);
    await slow.waitForFunction(() =>
        /[1-9]\d*%/.test(getComputedStyle(document.querySelector(".percentage"), "::after").content));
});

test("it says so if it cannot start: from a disk, or with a file missing", async t => {
    const other = await newPage(t);
    await other.goto(pathToFileURL(`${process.env.SITE}/index.html`).href);
    assert.match(await other.locator(".loading").innerText(), /web server/);
    await other.route("**/dotnet.native*.wasm", route => route.fulfill({ status: 404 }));
    await other.goto(site.address);
    await other.locator(".loading", { hasText: "could not be loaded" }).waitFor();
});

test("it links to the manual only where there is one", async t => {
    assert.ok(await page.locator("#manual").isHidden());
    const project = await serve(process.env.SITE, "/any/base/explorer/");
    t.after(project.close);
    const other = await newPage(t);
    await other.route("**/any/base/index.html", route => route.fulfill({ contentType: "text/html", body: "Sandpile" }));
    await other.goto(project.address);
    await other.locator(".graph").waitFor();
    await other.getByRole("link", { name: "The manual" }).click();
    await other.waitForURL("**/any/base/index.html");
});
