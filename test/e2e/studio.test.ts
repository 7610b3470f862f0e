import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { readRecording } from "rungback";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { BROWSER, launch } from "../support/browser";
import { ROOT, rungback, scratch, start } from "../support/cli";

test("it refuses other origins and hosts", async () => {
  const url = (await start(scratch(), "studio", "--port", "0")).stdout.trim();
  async function statusWith(headers) {
    const [response] = await once(
      request(`${url}api/pause`, { method: "POST", headers: { "content-type": "application/json", ...headers } }).end(
        "null",
      ),
      "response",
    );
    return response.resume().statusCode;
  }
  const statuses = await Promise.all(
    [{}, { origin: "http://other.test" }, { host: "other.test" }, { "sec-fetch-site": "cross-site" }].map(statusWith),
  );
  expect([new URL(url).hostname, statuses]).toEqual(["127.0.0.1", [200, 403, 403, 403]]);
});

describe.skipIf(!BROWSER)("in a browser", () => {
  const launched = BROWSER && launch();
  afterAll(async () => (await launched).close());

  /** Each test also fails on an error in the page, or a request to any other host. */
  async function open(folder, ...args) {
    const server = await start(folder, "studio", "--port", "0", ...args);
    const url = server.stdout.trim();
    const page = await (await launched).newPage({ viewport: { width: 1440, height: 900 } });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (made) => made.url().startsWith(url) || faults.push(made.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    await page.waitForSelector(".rung");
    const button = (name) => page.getByRole("button", { name, exact: true }).first();
    return {
      server,
      page,
      button,
      shows: (selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor(),
      tab: (name) => page.getByRole("tab", { name }).click(),
      enter: (label, text) =>
        page
          .getByLabel(label)
          .fill(text)
          .then(() => page.keyboard.press("Enter")),
      saved: async (click) =>
        readFileSync(await (await Promise.all([page.waitForEvent("download"), click()]))[0].path()),
    };
  }

  test("run to a fault, ask why, rewind to the cause, and fork there", async () => {
    const { page, button, shows, tab, enter, saved } = await open(scratch(), "--paused");
    await enter("Run until", "Fault = on");
    await shows(".moment", /PRESENT.*cycle 38,667/);
    await shows(".unit .error", "FAL12");

    await button("20003").click();
    await page.locator(".cause").filter({ hasText: "FillValve" }).click();
    await shows(".moment", /PAST.*cycle 36,214/);
    await shows(".rung.marked", "The valve needs air");
    const valveIsOn = page.locator('[data-rung="2"] circle.on');
    expect(await valveIsOn.count()).toBe(0);
    await page.keyboard.press("ArrowLeft");
    await valveIsOn.waitFor();
    await page.keyboard.press("Shift+ArrowRight");
    await shows(".moment", "cycle 36,214step 1 of 41: LD 00000");

    await enter("Go to cycle", "36000");
    await shows(".moment", "cycle 36,000");
    await tab("Watch");
    await enter("Add an address", "AirOK");
    await button("Force OFF").waitFor();
    await enter("Add an address", "Stop");
    await button("Force ON").click();
    await shows(".top select", "Fork at 29.3");
    await enter("Run until", "Running = off");
    await shows(".moment", /PRESENT.*cycle 36,001/);
    const fork = readRecording(await saved(() => page.getByText("Save recording").click())).of();
    expect(fork.at(fork.cycle).forced).toEqual(["00001"]);

    await page.getByLabel("Branch").selectOption("Original");
    await shows(".moment", /PRESENT.*cycle 38,667/);
    await page.getByLabel("Time", { exact: true }).click();
    await shows(".moment", /PAST0:00:15\./);
    await shows(".trend", "AirOK");
  });

  test("it runs by itself; a terminal can be touched, and the console keyed", async () => {
    const { page, button, shows, tab } = await open(scratch(), "examples/conveyor");
    await shows(".pt .lamp.lit", "Outfeed has room");
    await button("Start").click();
    await shows(".pt .lamp.lit", "Belt");
    await page.getByLabel("PLC").selectOption("outfeed");
    await shows(".rung", "Waiting");
    await tab("Console");
    await button("Plug in the console").click();
    for (const key of ["CLR", "MONTR", "CLR", "DOWN"]) await button(key).click();
    await shows(".lcd", /00000READ +ON\sLD +25313/);
  });

  test("a user's own Unit gets a panel", async () => {
    const { page, shows, enter } = await open(scratch(), "examples/custom-unit", "--paused");
    await page.getByLabel("encoder.frequency").fill("25000");
    await shows(".level", "25000 Hz");
    await enter("Run until", "Pieces = 0002");
    await shows(".moment", /PRESENT0:00:00\.8/);
    await shows(".rung", /Pieces0002/);
  });

  test("HTML in a file shows as text, also in an exported rung", async () => {
    const folder = scratch();
    writeFileSync(
      join(folder, "a.txt"),
      'Go = 00000 ; <b>go</b>\n; <img src="x" onerror="document.title=1">\nLD Go\nOUT 00100\nEND',
    );
    const { page, button, shows, saved } = await open(folder, "a.txt");
    await shows(".rung-comment", '<img src="x"');
    expect([await page.locator(".rung img, .drawing b").count(), await page.title()]).toEqual([0, "Rungback Studio"]);
    expect(String(await saved(() => button("SVG").click()))).toMatch(/^<svg.*&lt;b&gt;go&lt;\/b&gt;/s);
  });

  test("a changed file reloads; a bad file or a lost connection shows a message and loses nothing", async () => {
    const folder = scratch();
    rungback(folder, "run", "examples/filler", "--record", "run.mcap");
    writeFileSync(join(folder, "a.txt"), "LD 00000\nOUT 00100\nEND");
    const { server, page, shows } = await open(folder, "a.txt");
    writeFileSync(join(folder, "a.txt"), "LD 00000\nOUT 00777\nEND");
    await shows(".message", /does not load.*a.txt:2/);
    await shows(".rung", "00100");
    writeFileSync(join(folder, "a.txt"), "LD 00000\nOUT 00707\nEND\n");
    await shows(".rung", "00707");

    const drop = (name, bytes) =>
      page.evaluate(
        ([fileName, content]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(content)], fileName));
          dispatchEvent(new DragEvent("drop", { dataTransfer }));
        },
        [name, [...bytes]],
      );
    await drop("b.pdf", Buffer.from("%PDF-1.4"));
    await shows(".message", "b.pdf: This is a PDF");
    await drop("run.mcap", readFileSync(join(folder, "run.mcap")));
    await shows(".rung", "BottlePresent");
    await server.stop();
    await shows(".message", "connection to Rungback is lost");
    await shows(".rung", "BottlePresent");
  });

  const sections = ["1", "2", "4"].map((number) =>
    join(ROOT, `../shared/programs/c200he-sterilizer/Sterilizer_Section${number}.cxr`),
  );
  test.skipIf(!sections.every(existsSync))(
    "no text of a real program's 403 rungs overlaps another, or leaves its rung",
    async () => {
      const { page } = await open(scratch(), ...sections, "--paused");
      await page.setViewportSize({ width: 1440, height: 8000 });
      const result = await page.locator(".ladder").evaluate(async (pane) => {
        const [seen, faults] = [new Set(), []];
        for (let top = 0; top < pane.scrollHeight; top += pane.clientHeight) {
          pane.scrollTo(0, top);
          for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
          for (const drawing of pane.querySelectorAll("svg")) {
            const name = drawing.ariaLabel;
            const boxes = [...drawing.querySelectorAll("text")]
              .filter((text) => text.textContent)
              .map((text) => text.getBBox());
            // A text's box has a pixel of air above and below its letters.
            const meet = (a, b) =>
              a.x < b.x + b.width && b.x < a.x + a.width && a.y + 2 < b.y + b.height && b.y + 2 < a.y + a.height;
            const leaves = ({ x, y, width, height }) =>
              x < 0 || y < 0 || x + width > drawing.clientWidth || y + height > drawing.clientHeight;
            if (boxes.some((box, index) => leaves(box) || boxes.slice(0, index).some((other) => meet(box, other))))
              faults.push(name);
            seen.add(name);
          }
        }
        return { drawn: seen.size, faults };
      });
      expect(result).toEqual({ drawn: 403, faults: [] });
    },
  );
});
