import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { launch } from './lib/browser.mjs';
import { examples, output, repository } from './lib/build.mjs';
import { cases } from './png/cases.mjs';
import { MAX_PIXELS_OFF, worstTile } from './png/compare.mjs';

/** Both renderers' pictures stay here, to be looked at after a failure. */
const folder = path.resolve(repository, process.env.CARGO_TARGET_DIR ?? 'target', 'tmp', 'png');
const SCHEMES = ['light', 'dark'];

/** Draws each `{ name, svg }` with `to_png_with`, and adds its `file` and `omissions`. */
function draw(pictures) {
  fs.mkdirSync(folder, { recursive: true });
  const files = pictures.map(({ name }) => path.join(folder, name.replace(/\W+/g, '-')));
  pictures.forEach(({ svg }, index) => fs.writeFileSync(files[index], svg));
  const printed = output('cargo', ['run', '--quiet', '--features=png', '--example=draw_png', '--', ...files]);
  return printed.trim().split('\n').map((line, index) => ({ ...pictures[index], file: files[index], omissions: JSON.parse(line) }));
}

/** A function that gives the worst tile between our picture of `file` and Chromium's of `svg`. */
async function comparer(t) {
  // Playwright's own setting for motion does not reach into an `img`.
  const browser = await launch(['--force-prefers-reduced-motion']);
  t.after(() => browser.close());
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.route('**/*', route => route.abort());
  return async ({ svg, file }, colorScheme) => {
    const ours = fs.readFileSync(`${file}.${colorScheme}.png`);
    const [width, height] = [16, 20].map(offset => ours.readUInt32BE(offset) / 2);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: Math.ceil(width), height: Math.ceil(height) });
    // The comment keeps Chromium from reusing the picture of the other scheme.
    const source = `data:image/svg+xml;base64,${Buffer.from(`${svg}<!--${colorScheme}-->`).toString('base64')}`;
    await page.setContent(`<!doctype html><body style="margin:0;background:#808080;color-scheme:${colorScheme}">
      <img style="display:block;width:${width}px;height:${height}px" src="${source}">`);
    await page.evaluate(() => document.images[0].decode());
    let worst;
    // An image does not tell when its fonts have loaded or its animations have ended.
    for (const deadline = Date.now() + 3000; !worst || (worst.off > MAX_PIXELS_OFF && /@font-face|animation:/.test(svg) && Date.now() < deadline);) {
      const theirs = await page.screenshot({ clip: { x: 0, y: 0, width, height }, path: `${file}.${colorScheme}.chromium.png` });
      worst = await worstTile(page, ours, theirs);
    }
    return worst;
  };
}

async function assertAllMatch(t, pictures, checkOmissions) {
  assert.ok(pictures.length > 0);
  const compare = await comparer(t);
  for (const picture of draw(pictures)) {
    await t.test(picture.name, async t => {
      checkOmissions?.(picture.omissions);
      for (const scheme of SCHEMES) {
        const { off, place } = await compare(picture, scheme);
        if (off > 0) t.diagnostic(`${scheme}: ${off} pixels off at ${place}`);
        assert.ok(off <= MAX_PIXELS_OFF, `${off} pixels are off at ${place} of ${picture.file}.${scheme}.png`);
      }
    });
  }
}

test('the PNG of every example matches Chromium in both schemes', t =>
  assertAllMatch(t, examples(), omissions => assert.deepEqual(omissions, [])));

test('CSS and text are drawn as in Chromium', t =>
  assertAllMatch(t, Object.entries(cases).map(([name, svg]) => ({ name, svg }))));

test('a slightly wrong colour, place or letter is caught', async t => {
  const scene = (fill, x, word) => `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300">
    <rect x="${x}" y="9" width="9" height="9" fill="${fill}"/><text x="9" y="40" font-family="Arial" font-size="12">${word}</text></svg>`;
  const [{ file }] = draw([{ name: 'control', svg: scene('#206040', 9, 'Rain') }]);
  const compare = await comparer(t);
  const isCaught = async (...parts) => (await compare({ file, svg: scene(...parts) }, 'light')).off > MAX_PIXELS_OFF;
  assert.ok(!await isCaught('#206040', 9, 'Rain'));
  assert.ok(await isCaught('#206840', 9, 'Rain'));
  assert.ok(await isCaught('#206040', 10, 'Rain'));
  assert.ok(await isCaught('#206040', 9, 'Ruin'));
});
