import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Stage, launch } from './lib/browser.mjs';
import { examples, outlines } from './lib/build.mjs';
import { browsers, eventually } from './lib/drivers.mjs';
import { disagreements } from './lib/promise.mjs';
import { pageOf, site } from './lib/site.mjs';

const all = examples();
const ours = outlines(all.map(({ svg }) => svg));

test('every example keeps the promise in Chromium', async t => {
  assert.ok(all.length > 0);
  const browser = await launch();
  t.after(() => browser.close());
  const stage = await Stage.open(browser);
  for (const [index, { name, svg, warnings }] of all.entries()) {
    await t.test(name, async () => {
      assert.deepEqual(warnings, []);
      assert.deepEqual(await disagreements(stage, { svg, outline: ours[index], clean: true }), []);
      const root = await stage.accessible('#stage > svg');
      assert.ok(!root.description || !root.name.includes(root.description), 'the description repeats the name');
    });
  }
});

for (const browser of ['firefox', 'webkit']) {
  test(`every example has the outline's Tab order and names in ${browser}`, async t => {
    const [driver, server] = [await browsers[browser](), await site()];
    t.after(() => driver.close());
    t.after(server.close);
    const nameOf = async selector => (await driver.nameOf(selector)).replace(/\s+/g, ' ').trim();
    for (const [index, { name, svg }] of all.entries()) {
      await t.test(name, async () => {
        await driver.goto(server.add(pageOf(svg)));
        if (svg.includes(' onbegin=')) await eventually(() => driver.run(() => 'svgRefresh' in document.querySelector('svg')));
        assert.equal(await nameOf('#stage > svg'), ours[index].name);
        await driver.run(() => document.getElementById('start').focus());
        const stops = [];
        while (stops.length <= ours[index].tabStops.length) {
          await driver.press('Tab');
          stops.push(await nameOf(':focus'));
        }
        assert.deepEqual(stops, [...ours[index].tabStops, 'end']);
      });
    }
  });
}

test('a scene that breaks the promise is caught', async t => {
  const browser = await launch();
  t.after(() => browser.close());
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"><a href="/"><rect width="9" height="9" fooBar=""/></a></svg>';
  const outline = { name: 'Map', tabStops: [] };
  const found = await disagreements(await Stage.open(browser), { svg, outline, clean: true });
  for (const start of ['as HTML', 'the root has no name', 'the root is', 'axe finds link-name', 'a Tab stop has no name', 'Tab visits']) {
    assert.ok(found.some(line => line.startsWith(start)), `nothing starts with "${start}" in ${found}`);
  }
});
