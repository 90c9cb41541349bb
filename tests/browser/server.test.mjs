// The server example's operable charts, under its own Content Security Policy.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { launch } from './lib/browser.mjs';
import { serverExecutable } from './lib/build.mjs';

test('the served charts work, and violate nothing', async t => {
  const server = spawn(serverExecutable(), ['0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  t.after(() => server.kill());
  const origin = String(await once(server.stdout, 'data')).trim();
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', ({ effectiveDirective }) => violations.push(effectiveDirective));
  });
  const policy = (await page.goto(`${origin}charts`)).headers()['content-security-policy'];
  assert.match(policy, /^default-src 'none'/);
  assert.doesNotMatch(policy, /unsafe/);

  for (const group of await page.getByRole('toolbar').all()) {
    const items = group.locator('[tabindex]');
    await items.first().press('ArrowRight');
    assert.ok(await items.nth(1).evaluate(item => item.matches(':focus')));
    assert.equal(await group.locator('[tabindex="0"]').count(), 1);
  }
  await page.getByRole('slider', { name: 'Limit' }).press('PageDown');
  assert.equal(await page.locator('#windy').textContent(), '3 days are over 34 knots.');
  await page.getByRole('slider', { name: 'Meeting point' }).press('Shift+ArrowRight');
  assert.equal(await page.locator('#place').textContent(), 'We meet at 331, 196.');

  assert.ok(await page.evaluate(() => [...document.querySelectorAll('style')].every(style => style.sheet)));
  assert.deepEqual(await page.evaluate(() => violations), []);
});
