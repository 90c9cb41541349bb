// The behaviours under real input, in each way that a scene gets onto a page.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { byKeyboard, byMouse, byPointer, byTouch } from './behaviours/checks.mjs';
import { Operator } from './behaviours/operator.mjs';
import { runProgram } from './lib/build.mjs';
import { browsers, eventually } from './lib/drivers.mjs';
import { pageOf, site } from './lib/site.mjs';

const source = fs.readFileSync(new URL('behaviours/scenes.rs', import.meta.url), 'utf8');
const scenes = JSON.parse(runProgram('browser-behaviours', { 'main.rs': source }));
const server = await site();
after(server.close);

/** Long enough to scroll both ways, which no check may make it do. */
const LARGE = '<style nonce="abc">body { width: 3000px; height: 3000px }</style>';
const asScript = text => JSON.stringify(text).replaceAll('</', '<\\/');
const insert = svg => `addEventListener('load', () => setTimeout(() => { stage.innerHTML = ${asScript(svg)} }))`;
const policy = "default-src 'none'; img-src 'self'; script-src 'nonce-abc'; style-src 'nonce-abc'";
const strictHead = `<script nonce="abc">
  document.addEventListener('securitypolicyviolation', event => { document.title = event.effectiveDirective });
  ${scenes.script}</script>${LARGE}`;
const alone = server.add(scenes.panel, { type: 'image/svg+xml' });

const settings = {
  inline: server.add(pageOf(scenes.panel, LARGE)),
  'through innerHTML': server.add(pageOf('', `${LARGE}<script>${insert(scenes.panel)}</script>`)),
  'in an object': server.add(pageOf(`<object data="${alone}" aria-label="Frame"></object>`, LARGE)),
  alone,
  'under a strict policy': server.add(pageOf(scenes.strictPanel, strictHead), { policy }),
  'added later under a strict policy': server.add(pageOf('', `${strictHead}<script nonce="abc">${insert(scenes.strictPanel)}</script>`), { policy }),
  'scaled and rotated': server.add(pageOf(scenes.panel, `${LARGE}<style>svg { margin: 70px; width: 480px; height: 360px; transform: rotate(15deg) scale(0.9) }</style>`)),
  'beside another scene': server.add(pageOf(scenes.otherPanel + scenes.panel, LARGE)),
  'beside its twin, with the page\'s script too': server.add(pageOf(scenes.panel + scenes.panel, `<script>${scenes.script}</script>${LARGE}`)),
};

for (const [browser, open] of Object.entries(browsers)) {
  describe(browser, () => {
    let driver;
    before(async () => { driver = await open(); });
    after(() => driver?.close());

    const means = [['keyboard', byKeyboard]];
    if (browser !== 'webkit') means.push(['mouse', { ...byPointer, ...byMouse }]);
    if (browser === 'chromium') means.push(['touch', { ...byPointer, ...byTouch }]);

    for (const [setting, url] of Object.entries(settings)) {
      for (const [input, checks] of means) {
        test(`${setting}, by ${input}`, async t => {
          const panel = await Operator.open(driver, url);
          const surroundings = () => driver.run(() => ({
            scrolled: [scrollX, scrollY],
            title: document.title,
            selection: String(getSelection()),
            other: document.querySelector('svg:not(:last-child)')?.outerHTML ?? null,
          }));
          if (setting.startsWith('beside')) await eventually(async () => (await surroundings()).other.includes('aria-valuetext="x'));
          const untouched = await surroundings();
          for (const [name, check] of Object.entries(checks)) {
            await panel.events();
            await t.test(name, () => check(panel, input === 'keyboard' ? { isAlone: url === alone } : driver[input]));
          }
          assert.deepEqual(await surroundings(), { ...untouched, title: url === alone ? 'Panel 4' : 'Test' });
          assert.equal(await panel.on(null, scene => getComputedStyle(scene.querySelector('.back')).fill), 'rgb(240, 244, 250)');
          assert.equal(await panel.on('spinner', spinner => getComputedStyle(spinner).animationDuration), '4s');
        });
      }
    }

    const show = name => Operator.open(driver, server.add(pageOf(scenes[name])));

    test('the arrows follow the picture', async () => {
      for (const [name, keys, marks] of [
        ['columns', 'Right Right Right Left Up Down', '01 02 02 01 00 01'],
        ['bars', 'Down Down Up Right Left', '01 02 01 02 01'],
        ['rightToLeft', 'Right Left Left Right', '00 01 02 01'],
        ['crossing', 'Up Down Right Up Down Right Down Down', '00 10 11 01 11 12 02 02'],
        ['flatGrid', 'Down Right Up Right Right', '03 04 01 02 03'],
      ]) {
        const scene = await show(name);
        await scene.focus('mark 0 0');
        const trail = await scene.trail(...keys.split(' ').map(key => `Arrow${key}`));
        assert.equal(trail.map(mark => mark.replace(/\D/g, '')).join(' '), marks, name);
      }
    });

    test('a group skips what is hidden, and a slider in it keeps its own stop and keys', async () => {
      const scene = await show('odd');
      await scene.focus('link');
      const trail = await scene.trail('Home', 'ArrowLeft', 'Control+ArrowRight', 'End', 'Enter', 'Tab');
      assert.deepEqual(trail, ['first', 'first', 'first', 'disabled', 'disabled', 'upright']);
      await driver.press('ArrowDown', 'ArrowUp', 'End', 'ArrowDown');
      const values = (await scene.events()).filter(event => !event.startsWith('input'));
      assert.deepEqual(values, [0.2, 0.5, 1, 0.8].map(value => `change upright {"value":${value}}`));
      await scene.isAt('upright', await scene.at(null, [40, 115]));
    });

    test('what is dragged stays in a nested picture', async () => {
      const scene = await show('odd');
      await scene.focus('nested');
      await driver.press(...Array(8).fill('ArrowRight'));
      await scene.isAt('nested', await scene.at(null, [285, 155]));
    });

    if (browser === 'chromium') {
      test('a pause control works as the clone of a use', async () => {
        const scene = await show('odd');
        await driver.mouse(await scene.at(null, [375, 15]), 'down', 'up');
        assert.equal(await scene.attribute('cloned pause', 'aria-pressed'), 'true');
      });

      test('a finger beside the controls still scrolls the page', async () => {
        const panel = await Operator.open(driver, settings.inline);
        await driver.touch(await panel.at(null, [340, 280]), 'down', await panel.at(null, [340, 220]), await panel.at(null, [340, 120]), 'up');
        await eventually(() => driver.run(() => scrollY > 0));
      });

      test('where no script runs, Tab reaches every item', async () => {
        await driver.goto(server.add(pageOf(scenes.columns), { policy }));
        const scene = Object.assign(new Operator(), { driver });
        await scene.focus('mark 0 0');
        assert.deepEqual(await scene.trail('Tab', 'Tab', 'Tab'), ['mark 0 1', 'mark 0 2', 'end']);
      });
    }
  });
}
