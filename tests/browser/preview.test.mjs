import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, test } from 'node:test';
import axe from 'axe-core';
import { launch } from './lib/browser.mjs';
import { examples, output, repository } from './lib/build.mjs';

const svg = (content, root = 'viewBox="0 0 200 100"') => `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${content}</svg>`;

let browser;
let command;
before(async () => {
  output('cargo', ['build', '--quiet', '--package=svg-dsl-cli']);
  command = path.resolve(repository, process.env.CARGO_TARGET_DIR ?? 'target', 'debug', 'svg-dsl');
  browser = await launch();
});
after(() => browser.close());

/** Opens the preview of a file. `events` gathers each request, dialog and complaint of the page. */
async function open(t, input, options = {}) {
  const page = await browser.newPage(options);
  t.after(() => page.close());
  const events = [];
  await page.route('**/*', route => events.push(route.request().url()) && route.abort());
  page.on('dialog', dialog => events.push(dialog.message()) && dialog.dismiss());
  page.on('console', message => events.push(message.text()));
  await page.setContent(output(command, ['preview', '-'], { input }));
  await page.evaluate(() => Promise.all([...document.images].map(image => image.decode())));
  return { page, events };
}

/** The red, green and blue that are shown in the middle of an element. */
async function colorOf(page, locator) {
  const file = (await locator.screenshot()).toString('base64');
  return page.evaluate(async file => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(file), byte => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return [...context.getImageData(image.width / 2, image.height / 2, 1, 1).data.slice(0, 3)];
  }, file);
}

const figure = (page, caption) => page.locator('figure', { hasText: caption }).locator('img');

test('axe finds nothing on the page, in either scheme, and it fits a narrow screen', async t => {
  const samples = path.join(repository, 'svg-dsl-cli/tests/samples');
  const inputs = [fs.readFileSync(path.join(samples, 'graphviz.svg')), svg('<a href="/"><rect width="9" height="9"/></a>'), svg('', 'aria-hidden="true"')];
  for (const input of inputs) {
    for (const [colorScheme, width] of [['light', 1280], ['dark', 320]]) {
      const { page } = await open(t, input, { colorScheme, viewport: { width, height: 800 } });
      await page.evaluate(axe.source);
      const violations = await page.evaluate(async () => (await axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`));
      assert.deepEqual(violations, []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    }
  }
});

test('each picture has its own scheme, whichever the reader prefers', async t => {
  const input = svg('<style>rect{fill:#00f}@media (prefers-color-scheme:dark){rect{fill:#ff0}}</style><rect width="200" height="100"/>');
  for (const colorScheme of ['light', 'dark']) {
    const { page } = await open(t, input, { colorScheme });
    assert.deepEqual(await colorOf(page, figure(page, 'Light')), [0, 0, 255]);
    assert.deepEqual(await colorOf(page, figure(page, 'Dark')), [255, 255, 0]);
  }
});

test('colour blindness looks as in Chromium’s own simulation', async t => {
  const { page } = await open(t, svg('<rect width="200" height="100" fill="#e04030"/>'));
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['protanopia', 'deuteranopia', 'tritanopia']) {
    await devtools.send('Emulation.setEmulatedVisionDeficiency', { type });
    const expected = await colorOf(page, figure(page, 'Light'));
    await devtools.send('Emulation.setEmulatedVisionDeficiency', { type: 'none' });
    const shown = await colorOf(page, figure(page, type));
    assert.notDeepEqual(shown, [0xe0, 0x40, 0x30]);
    assert.ok(shown.every((channel, index) => Math.abs(channel - expected[index]) <= 3), `${type}: ${shown}, not ${expected}`);
  }
});

test('in every example, each number lies on what the Tab key reaches at that press', async t => {
  const stage = await browser.newPage();
  let compared = 0;
  for (const { name, svg } of examples()) {
    const { page } = await open(t, svg);
    const shares = (element, whole) => {
      const [inner, outer] = [element, element.closest(whole)].map(element => element.getBoundingClientRect());
      return { x: [inner.left, inner.right].map(x => (x - outer.left) / outer.width), y: [inner.top, inner.bottom].map(y => (y - outer.top) / outer.height) };
    };
    const marks = await page.locator('.stop').all();
    assert.equal(marks.length, await page.locator('.stops li').count(), name);
    await stage.setContent(`<main style="display:inline-grid">${svg}</main>`);
    for (const [index, mark] of marks.entries()) {
      await stage.keyboard.press('Tab');
      const [ours, theirs] = [await mark.evaluate(shares, '.picture'), await stage.locator(':focus').evaluate(shares, 'main')];
      assert.equal(await mark.textContent(), String(index + 1));
      for (const axis of ['x', 'y']) {
        const middle = (ours[axis][0] + ours[axis][1]) / 2;
        assert.ok(theirs[axis][0] <= middle && middle <= theirs[axis][1], `${name}, stop ${index + 1}: ${JSON.stringify({ ours, theirs })}`);
      }
      compared++;
    }
  }
  assert.ok(compared > 0);
});

test('nothing in the file runs or loads, and its text stays text', async t => {
  const markup = '"></pre></style><img src=https://example.invalid/a onerror=alert(1)><script>alert(2)</script>';
  const text = markup.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  const input = '<?xml-stylesheet href="https://example.invalid/b.css"?>' + svg(`<title>${text}</title><desc>${text}</desc>
    <script>alert(3)</script><style>@import "https://example.invalid/c.css"; main, h1 { display: none }</style>
    <image href="https://example.invalid/d.png" width="9" height="9"/><use href="https://example.invalid/e.svg#a"/>
    <a href="javascript:alert(4)" aria-label="${text}" role="${text}"><rect width="50" height="50" onclick="alert(5)"/></a>
    <foreignObject width="9" height="9"><iframe xmlns="http://www.w3.org/1999/xhtml" src="https://example.invalid/f"/></foreignObject>`,
  'viewBox="0 0 200 100" onload="alert(6)"');
  const { page, events } = await open(t, input);
  await page.locator('.stop').first().click({ force: true });
  assert.deepEqual(events, []);
  assert.equal(await page.locator('script, iframe, [onerror], img:not([src^="data:image/svg+xml,"])').count(), 0);
  assert.ok(await page.locator('h1').isVisible());
  for (const part of ['.stops', 'main > pre']) assert.ok((await page.locator(part).textContent()).includes(markup), part);
  assert.ok((await figure(page, 'Light').getAttribute('alt')).includes(markup));
});

test('a file that a browser would not read by itself is shown all the same', async t => {
  const fill = '<rect width="100%" height="100%" fill="#080"/>';
  for (const input of [
    `<svg><a xlink:href="/">${fill}</a></svg>`,
    '<!DOCTYPE svg [<!ENTITY c "#080">]><s:svg xmlns:s="http://www.w3.org/2000/svg" width="2cm" height="1cm"><s:rect width="99" height="99" fill="&c;"/></s:svg>',
    Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${svg(`<title>Köln</title>${fill}`)}`, 'utf16le'),
  ]) {
    const { page } = await open(t, input);
    assert.deepEqual(await colorOf(page, figure(page, 'Light')), [0, 0x88, 0]);
  }
});
