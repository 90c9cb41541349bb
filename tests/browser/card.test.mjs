// The example `card` with its embedded fonts, in each language.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { launch } from './lib/browser.mjs';
import { repository } from './lib/build.mjs';
import { MAX_PIXELS_OFF, worstTile } from './png/compare.mjs';

const card = (...args) =>
  execFileSync('cargo', ['run', '--quiet', '--example=card', '--features=fonts,png', '--', ...args], { cwd: repository });

test('the card keeps its margins, and its PNG matches Chromium', async t => {
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1200, height: 630 } });
  await page.route('**/*', route => route.abort());
  for (const language of ['en', 'de', 'ja', 'ar']) {
    await t.test(language, async t => {
      await page.setContent(`<!doctype html><body style="margin:0">${card(language)}`);
      const { faces, left, right } = await page.evaluate(async () => {
        const faces = await Promise.all([...document.fonts].map(face => face.load()));
        const { x, width } = document.querySelector('g').getBBox();
        return { faces: faces.length, left: x, right: x + width };
      });
      assert.ok(faces > 0);
      // The ink of a glyph may stick out of its cell by a few pixels.
      assert.ok(left >= 76 && right <= 1124, `the text runs from ${left} to ${right}`);
      const { off, place } = await worstTile(page, card(language, '--png'), await page.screenshot());
      t.diagnostic(`${off} pixels off`);
      assert.ok(off <= MAX_PIXELS_OFF, `${off} pixels are off at ${place}`);
    });
  }
});
