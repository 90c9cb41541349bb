// All the examples inline on one page, each twice: scoping, themes and motion.
import assert from 'node:assert/strict';
import { after, afterEach, test } from 'node:test';
import { Stage, launch } from './lib/browser.mjs';
import { runProgram } from './lib/build.mjs';
import { renderings } from './lib/examples.mjs';
import { largestDifference } from './png/compare.mjs';

const scenes = renderings().pairs;
const browser = await launch();
after(() => browser.close());
// An open page would go on animating, and use the processor.
afterEach(() => Promise.all(browser.contexts().map(context => context.close())));

/** Each scene has a box of its own, so that it stays on the same pixels when others are left out. */
const boxes = isShown => scenes.map(({ svg }, index) =>
  `<div id="box${index}" style="height:700px">${isShown(index) ? svg : ''}</div>`).join('');
const root = index => `#box${index} > svg`;
const indexOf = name => scenes.findIndex(scene => scene.name === name);

async function openAll(options = {}) {
  const stage = await Stage.open(browser, { viewport: { width: 900, height: 800 }, ...options });
  await stage.show(boxes(() => true));
  return stage;
}

const computed = (stage, selector, property) =>
  stage.page.locator(selector).first().evaluate((element, property) => getComputedStyle(element)[property], property);

/** The paint, font and visibility of every element of a scene. */
const styles = (stage, index) => stage.page.locator(`${root(index)} *`).evaluateAll(elements => elements.map(element => {
  const style = getComputedStyle(element);
  return ['fill', 'stroke', 'stopColor', 'fontSize', 'visibility', 'cursor'].map(property => style[property]).join();
}));

for (const colorScheme of ['light', 'dark']) {
  test(`on one ${colorScheme} page, each scene keeps its own name, styles and pixels`, async () => {
    const options = { colorScheme, reducedMotion: 'reduce' };
    const [together, alone] = [await openAll(options), await openAll(options)];
    const look = async (stage, index) => ({
      accessible: await stage.accessible(root(index)),
      styles: await styles(stage, index),
      pixels: await stage.page.locator(root(index)).screenshot(),
    });
    const pictures = new Set();
    for (const [index, { name }] of scenes.entries()) {
      await alone.show(boxes(shown => shown === index));
      const [found, expected] = [await look(together, index), await look(alone, index)];
      assert.notEqual(found.accessible.name, '', name);
      assert.deepEqual(found.accessible, expected.accessible, name);
      assert.deepEqual(found.styles, expected.styles, name);
      // Chromium may round the pixel of a smoothed edge either way.
      const levels = await largestDifference(alone.page, found.pixels, expected.pixels);
      assert.ok(levels <= 1, `${name} looks different among the others`);
      pictures.add(found.pixels.toString('base64'));
    }
    assert.equal(pictures.size, scenes.length);
    assert.deepEqual(await together.violations(), []);
  });
}

test('no id occurs twice, and each reference stays in its scene', async () => {
  const { page } = await openAll();
  const { ids, references } = await page.evaluate(() => ({
    ids: [...document.querySelectorAll('#stage svg [id]')].map(({ id }) => id),
    references: [...document.querySelectorAll('#stage svg')].flatMap(svg =>
      [...svg.outerHTML.matchAll(/(?:url\(#|<use href="#)([^")]+)/g)]
        .map(([, id]) => ({ id, isOwn: svg.contains(document.getElementById(id)) }))),
  }));
  assert.equal(new Set(ids).size, ids.length);
  assert.ok(references.length > 20);
  assert.deepEqual(references.filter(({ isOwn }) => !isOwn), []);
});

test('no sheet or palette reaches the page', async () => {
  const stage = await openAll();
  await stage.page.evaluate(() => document.getElementById('stage').insertAdjacentHTML('beforeend',
    '<svg id="foreign"><rect class="action toggle play" width="9" height="9"/></svg>'));
  const found = await stage.page.locator('#foreign rect').evaluate(element => {
    const style = getComputedStyle(element);
    return [style.fill, style.cursor, style.visibility, style.getPropertyValue('--ink')];
  });
  assert.deepEqual(found, ['rgb(0, 0, 0)', 'auto', 'visible', '']);
});

test('selectors that point outward stop at the edge of the scene', async () => {
  const svg = runProgram('browser-selectors', { 'main.rs': `fn main() { println!("{}", svg_dsl::svg! {
    svg(20, 10)
      title("Two squares")
      style("
        :root { fill: blue }
        *, body, svg + p, :root ~ *, :not(svg) { --seen: 1 }
        svg { & + p, :has(&), p:not(&) { --seen: 1 } }
        @scope (body) { --seen: 1; p { --seen: 1 } }
      ")
      'square: rect(0, 0, 10, 10)
      use('square, x = 10, fill = "red")
  }) }` });
  const stage = await Stage.open(browser);
  await stage.show(`${svg}<p>Beside it</p>`);
  const seen = selector => stage.page.locator(selector).evaluate(element => getComputedStyle(element).getPropertyValue('--seen'));
  assert.deepEqual(await Promise.all(['svg', 'p', 'main', 'body'].map(seen)), ['1', '', '', '']);

  // A copy made by `use` has the scope attribute too, but is not the scene's root.
  const picture = () => stage.page.locator('svg').screenshot();
  const found = await picture();
  await stage.show('<svg width="20" height="10"><path d="M0 0h10v10H0z" fill="blue"/><path d="M10 0h10v10H10z" fill="red"/></svg>');
  assert.ok(found.equals(await picture()));
});

test('the palette follows the scheme, in attributes and in sheets', async () => {
  const stage = await openAll();
  const colors = async () => [
    await computed(stage, `${root(indexOf('bar_chart'))} > rect`, 'fill'),
    await computed(stage, `${root(indexOf('flowchart'))} .action`, 'stroke'),
    await computed(stage, `${root(indexOf('windmill'))} stop`, 'stopColor'),
  ];
  assert.deepEqual(await colors(), ['rgb(255, 255, 255)', 'rgb(50, 110, 238)', 'rgb(109, 188, 242)']);
  await stage.page.emulateMedia({ colorScheme: 'dark' });
  assert.deepEqual(await colors(), ['rgb(20, 24, 31)', 'rgb(105, 150, 239)', 'rgb(11, 18, 51)']);
});

function contrast(a, b) {
  const luminance = color => {
    const [red, green, blue] = color.match(/[\d.]+/g)
      .map(part => part / 255).map(part => part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  return Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

/** The colour of each text in the scene, and of the shape that Chromium finds under its middle, or each stop of its gradient. */
const textColors = (stage, index) => stage.page.locator(`${root(index)} text`).evaluateAll(texts => texts.flatMap(text => {
  text.scrollIntoView({ block: 'center' });
  const { x, y, width, height } = text.getBoundingClientRect();
  const under = document.elementsFromPoint(x + width / 2, y + height / 2)
    .find(element => element.matches('rect, path, polygon'));
  const { fill } = getComputedStyle(under);
  const gradient = document.getElementById(fill.match(/#([^"]+)/)?.[1]);
  const backdrops = gradient ? [...gradient.children].map(stop => getComputedStyle(stop).stopColor) : [fill];
  return backdrops.map(backdrop => ({ text: text.textContent, color: getComputedStyle(text).fill, backdrop }));
}));

for (const colorScheme of ['light', 'dark']) {
  for (const forcedColors of ['none', 'active']) {
    test(`all text is legible in the ${colorScheme} scheme with forced colours ${forcedColors}`, async () => {
      const stage = await openAll({ colorScheme, forcedColors });
      const all = [];
      for (const index of scenes.keys()) all.push(...await textColors(stage, index));
      assert.ok(all.length > 100);
      assert.deepEqual(all.filter(({ color, backdrop }) => !(contrast(color, backdrop) >= 4.5)), []);
    });
  }

  test(`forced ${colorScheme} colours replace paper and ink, and spare the data's colour`, async () => {
    const stage = await openAll({ colorScheme });
    const chart = root(indexOf('bar_chart'));
    const bar = await computed(stage, `${chart} rect[tabindex]`, 'fill');
    await stage.page.emulateMedia({ forcedColors: 'active' });
    const variable = name => stage.page.locator(chart).evaluate((svg, name) => getComputedStyle(svg).getPropertyValue(name), name);
    assert.deepEqual([await variable('--paper'), await variable('--ink')], ['Canvas', 'CanvasText']);
    assert.equal(await computed(stage, `${chart} text`, 'fill'), await computed(stage, 'html', 'color'));
    assert.equal(await computed(stage, `${chart} rect[tabindex]`, 'fill'), bar);
  });
}

test('a focused bar shows a ring', async () => {
  const stage = await openAll();
  await stage.page.locator(`${root(indexOf('bar_chart'))} rect[tabindex]`).first().focus();
  await stage.page.keyboard.press('ArrowRight');
  assert.equal((await stage.accessible(':focus')).name, 'Feb: 86 millimetres');
  assert.equal(await computed(stage, ':focus', 'outlineStyle'), 'auto');
});

const [firstMill, secondMill] = [indexOf('windmill'), indexOf('windmill') + 1];

/** The matrix of the sails, from their own units to those of the scene. */
const sailMatrix = (stage, index) => stage.page.locator(`${root(index)} .sails`).evaluate(sails => {
  const { a, b, c, d, e, f } = sails.getCTM();
  return [a, b, c, d, e, f].map(entry => Math.round(entry * 1e4) / 1e4 + 0);
});

async function isTurning(stage, index) {
  const frames = count => stage.page.evaluate(async count => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
  await frames(2);
  const before = await sailMatrix(stage, index);
  await frames(4);
  return String(before) !== String(await sailMatrix(stage, index));
}

test('a quarter of the way through its cycle, the windmill has made a quarter turn', async () => {
  const stage = await openAll();
  await stage.page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = animation.effect.getTiming().duration / 4;
    }
  });
  assert.deepEqual(await sailMatrix(stage, firstMill), [0, 1, -1, 0, 180, 140]);
});

test('under reduced motion nothing moves', async () => {
  const stage = await openAll();
  assert.ok(await isTurning(stage, firstMill));
  await stage.page.emulateMedia({ reducedMotion: 'reduce' });
  assert.ok(!await isTurning(stage, firstMill));
  assert.deepEqual(await sailMatrix(stage, firstMill), [1, 0, 0, 1, 180, 140]);
  assert.equal(await stage.page.evaluate(() => document.getAnimations().length), 0);
});

for (const [means, activate] of Object.entries({
  Enter: control => control.press('Enter'),
  Space: control => control.press('Space'),
  'a click': control => control.click(),
  'a tap': control => control.tap(),
})) {
  test(`${means} on the control pauses and resumes its own windmill alone`, async () => {
    const stage = await openAll({ hasTouch: true });
    const selector = `${root(firstMill)} .toggle`;
    const control = stage.page.locator(selector);
    assert.deepEqual(await stage.accessible(selector), { role: 'button', name: 'Pause Hilltop Mill', description: '' });
    await control.scrollIntoViewIfNeeded();
    const state = async () => ({
      pressed: await control.getAttribute('aria-pressed'),
      turning: [await isTurning(stage, firstMill), await isTurning(stage, secondMill)],
      scrolled: await stage.page.evaluate(() => scrollY),
    });
    const { scrolled } = await state();
    await activate(control);
    assert.deepEqual(await state(), { pressed: 'true', turning: [false, true], scrolled });
    await activate(control);
    assert.deepEqual(await state(), { pressed: 'false', turning: [true, true], scrolled });
  });
}
