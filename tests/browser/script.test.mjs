// The source of the behaviours' script, and the files that are made from it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import js from '@eslint/js';
import { Linter } from 'eslint';
import { folder, generated } from './lib/script.mjs';

const BROWSER = ['CustomEvent', 'DOMPoint', 'MouseEvent', 'MutationObserver', 'clearTimeout', 'document', 'getComputedStyle', 'setTimeout'];

test('the source passes ESLint', () => {
  const languageOptions = { ecmaVersion: 2021, sourceType: 'script', globals: Object.fromEntries(BROWSER.map(name => [name, 'readonly'])) };
  for (const name of ['operate.js', 'page.js']) {
    assert.deepEqual(new Linter().verify(fs.readFileSync(folder + name, 'utf8'), [js.configs.recommended, { languageOptions }]), [], name);
  }
});

test('the minified files are current', async () => {
  for (const [name, text] of Object.entries(await generated())) {
    assert.ok(fs.readFileSync(folder + name, 'utf8') === text, `${name} is out of date: run \`npm run script\``);
  }
});
