// Holds `bounds`, `crop`, `clipped_text` and `overlapping_text` to Chromium, on random drawings.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Stage, launch } from './lib/browser.mjs';
import { Drawings, FONT_SIZE } from './text/drawings.mjs';
import { Random, ask } from './text/support.mjs';

const random = new Random();
const drawings = new Drawings(random);
const scenes = (count, content) => Array.from({ length: count }, () => drawings.scene(content()));
const survey = svgs => ask(svgs.map(svg => ({ svg }))).map((answer, index) => ({ ...answer, svg: svgs[index] }));

const browser = await launch();
const { page } = await Stage.open(browser);
after(() => browser.close());

/** For each scene, `getBBox` of each element that `selector` matches, as left, top, right and bottom. */
function boxes(svgs, selector) {
  return page.evaluate(([svgs, selector]) => svgs.map(svg => {
    const stage = document.getElementById('stage');
    stage.innerHTML = svg;
    // Chromium rounds the boxes of glyphs to whole pixels of the screen, so the scene is drawn large.
    stage.firstChild.style.cssText = 'width: 8000px; height: 6000px; text-rendering: auto';
    return [...stage.querySelectorAll(selector)].map(element => {
      const { x, y, width, height } = element.getBBox();
      return [x, y, x + width, y + height];
    });
  }), [svgs, selector]);
}

/** Fails if an edge is further from Chromium's than `tolerance`, a share of `unit(box)`. */
async function compareBounds(t, svgs, tolerance, unit) {
  const expected = await boxes(svgs, ':scope > svg');
  const results = survey(svgs).map(({ svg, bounds }, index) => {
    const [chromium] = expected[index];
    const error = Math.max(...bounds.map((edge, side) => Math.abs(edge - chromium[side]))) / unit(chromium);
    return { error, bounds, chromium, content: svg.split('</marker>')[1] };
  }).sort((a, b) => b.error - a.error);
  const percent = index => `${(100 * results[index].error).toFixed(3)}%`;
  t.diagnostic(`error: median ${percent(results.length >> 1)}, worst ${percent(0)}`);
  assert.deepEqual(results.filter(({ error }) => !(error <= tolerance)).slice(0, 5), []);
}

// Chromium draws an arc as a few cubic curves, which are a little off.
test('the bounds of shapes, groups, viewports and copies are those of getBBox', t =>
  compareBounds(t, scenes(600, () => random.list(1, 2, () => drawings.node(3)).join('')), 0.001,
    ([left, top, right, bottom]) => Math.max(right - left, bottom - top, 1)));

// Chromium adds the ink that sticks out of a glyph's cell, as the hook of a "j" does.
test('the bounds of text are those of getBBox, to a tenth of the font size', t =>
  compareBounds(t, scenes(600, () => drawings.text()), 0.1, () => FONT_SIZE));

/** How far each scene's ink stays inside the left, top, right and bottom of its `viewBox`, in pixels of 400. */
function gaps(svgs) {
  return page.evaluate(async svgs => {
    const [SIZE, BORDER] = [400, 20];
    const canvas = new OffscreenCanvas(SIZE + 2 * BORDER, SIZE + 2 * BORDER);
    const context = canvas.getContext('2d', { willReadFrequently: true });
    const found = [];
    for (const svg of svgs) {
      const inner = svg.replace(/ width="[^"]*" height="[^"]*"/,
        ` x="${BORDER}" y="${BORDER}" width="${SIZE}" height="${SIZE}" overflow="visible" preserveAspectRatio="none"`);
      const image = new Image();
      image.src = `data:image/svg+xml,${encodeURIComponent(
        `<svg xmlns="http://www.w3.org/2000/svg" width="${canvas.width}" height="${canvas.height}">${inner}</svg>`)}`;
      await image.decode();
      context.reset();
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
      const gap = [SIZE, SIZE, SIZE, SIZE];
      for (let pixel = 0; pixel < data.length / 4; pixel++) {
        if (data[4 * pixel + 3] === 0) continue;
        const [x, y] = [pixel % canvas.width - BORDER, Math.floor(pixel / canvas.width) - BORDER];
        [x, y, SIZE - 1 - x, SIZE - 1 - y].forEach((distance, side) => { gap[side] = Math.min(gap[side], distance); });
      }
      found.push(gap);
    }
    return found;
  }, svgs);
}

test('a cropped scene cuts nothing off', async () => {
  const results = survey(scenes(150, () => drawings.shape() + drawings.node(2) + drawings.text()));
  const found = await gaps(results.map(({ cropped }) => cropped));
  const cut = results.map(({ cropped }, index) => ({ gap: found[index], cropped })).filter(({ gap }) => Math.min(...gap) < -1);
  assert.deepEqual(cut.slice(0, 3), []);
});

test('a cropped scene wastes no room around round strokes', async () => {
  const stroke = () => `<path d="${drawings.pathData()}" stroke="red" stroke-width="6" stroke-linecap="round" `
    + `stroke-linejoin="round"${drawings.transform()}/>`;
  const results = survey(scenes(40, () => stroke() + stroke()));
  const found = await gaps(results.map(({ cropped }) => cropped));
  // The `viewBox` is rounded to whole units, and a unit is up to 4 pixels here.
  assert.deepEqual(results.filter((_, index) => Math.max(...found[index]) > 4).map(({ cropped }) => cropped), []);
});

test('the audit warns of text that Chromium cuts or piles up, and of no other', async t => {
  const label = word => `<text x="${drawings.number(30, 370)}" y="${drawings.number(0, 60)}"`
    + `${drawings.font()} text-anchor="${random.pick(['start', 'middle', 'end'])}">${word}</text>`;
  const results = survey(scenes(400, () => label('Revenue by region') + label('Ждать 1,250')));
  const found = await boxes(results.map(({ svg }) => svg), 'text');
  // How deep Chromium's boxes are in each fault. A box is taller than its ink, so a shallow one may pass.
  const depths = {
    clipped_text: both => Math.max(...both.flatMap(([left, top, right, bottom]) => [-left, -top, right - 400, bottom - 300])),
    overlapping_text: ([a, b]) => Math.min(a[2] - b[0], b[2] - a[0], a[3] - b[1], b[3] - a[1]),
  };
  for (const [rule, depthOf] of Object.entries(depths)) {
    const cases = results.map(({ svg, rules }, index) => ({ svg, warns: rules.includes(rule), depth: depthOf(found[index]) }));
    const warnings = cases.filter(({ warns }) => warns);
    t.diagnostic(`${rule}: ${warnings.length} of ${cases.length}`);
    assert.ok(warnings.length > 30);
    assert.deepEqual(warnings.filter(({ depth }) => depth <= 0), []);
    assert.deepEqual(cases.filter(({ warns, depth }) => !warns && depth > 0.7 * FONT_SIZE), []);
  }
});
