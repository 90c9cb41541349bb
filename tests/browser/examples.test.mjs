import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Stage, launch } from './lib/browser.mjs';
import { examples, outlines } from './lib/build.mjs';
import { disagreements } from './lib/promise.mjs';

test('every example keeps the promise in Chromium', async t => {
  const all = examples();
  assert.ok(all.length > 0);
  const ours = outlines(all.map(({ svg }) => svg));
  const browser = await launch();
  t.after(() => browser.close());
  const stage = await Stage.open(browser);
  for (const [index, { name, svg, warnings }] of all.entries()) {
    await t.test(name, async () => {
      assert.deepEqual(warnings, []);
      assert.deepEqual(await disagreements(stage, { svg, outline: ours[index], clean: true }), []);
    });
  }
});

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
