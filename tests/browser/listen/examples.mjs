// What Orca says of every example, in Firefox and Chromium. Only the words that matter are asserted.
// `ONLY=windmill,badge` picks examples, and `TRANSCRIPT=1` prints all that was said.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { examples, outlines, output } from '../lib/build.mjs';

/** Each key takes about half a second, so a long picture is heard only from its start. */
const MAX_LINES = 6;
const MAX_STOPS = 3;

const all = examples().filter(({ name }) => process.env.ONLY?.split(',').includes(name) ?? true);
assert.ok(all.length > 0);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'svg-dsl-listen-'));
after(() => fs.rmSync(folder, { recursive: true }));

/** Orca changes punctuation and spacing, so only letters and digits are compared. */
const words = text => ` ${text.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? ''} `;
const count = (text, phrase) => words(text).replaceAll(' ', '  ').split(words(phrase).trim().replaceAll(' ', '  ').replace(/.+/, ' $& ')).length - 1;

const plans = outlines(all.map(({ svg }) => svg)).map((outline, nth) => {
  const { name, svg } = all[nth];
  const page = path.join(folder, `${name}.html`);
  fs.writeFileSync(page, `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
    <button autofocus>Opening</button><div>${svg}</div><button>Closing</button>${'<p>Filler</p>'.repeat(MAX_LINES)}`);
  // A link whose `aria-label` repeats its text is to be heard once.
  const repeatsLink = (entry, before) => entry.role === 'text' && before?.role === 'link' && before.name === entry.name;
  const [root, ...parts] = outline.entries.filter((entry, at, entries) => entry.name && !repeatsLink(entry, entries[at - 1]));
  const lines = Array(Math.min(MAX_LINES, parts.length + 2)).fill('Down');
  const stops = outline.stops.slice(0, MAX_STOPS);
  // The first press of an arrow is Right, as that leads somewhere in any group and on any slider.
  const tabs = stops.flatMap(stop => stop.takesArrows ? ['Tab', 'Right'] : ['Tab']);
  return { name, root, parts, stops, lines: lines.length, keys: [page, ...lines, ...tabs.length ? ['ctrl+Home', ...tabs] : []] };
});

function checkReading({ root, parts }, lines) {
  const said = lines.join(' | ');
  assert.equal(count(said, root.name), 1, `the title and desc are said once: ${root.name}`);
  let rest = words(said).split(words(root.name).trim())[1];
  const heard = parts.findIndex(({ name }) => {
    const at = rest.indexOf(words(name));
    rest = rest.slice(at + words(name).length - 1);
    return at < 0;
  });
  // A line holds at least one part, but for the root's own and a group's.
  const wanted = said.includes('Closing') ? parts.length : Math.min(parts.length, Math.floor(lines.length / 2));
  assert.ok(heard < 0 || heard >= wanted, `the parts are said in order, but not: ${parts[heard]?.name}`);
  const written = [root, ...parts].map(({ name }) => name).join(' | ');
  for (const [nth, { name, role }] of parts.entries()) {
    if (heard >= 0 && nth >= heard) {
      if (count(written, name) === 1) assert.equal(count(said, name), 0, `"${parts[heard].name}" is skipped on the way to "${name}"`);
    } else if (role !== 'text') {
      assert.ok(count(said, name) <= count(written, name), `said more than once: ${name}`);
    }
  }
}

function checkTabbing({ parts, stops }, lines) {
  for (const { name, role, takesArrows } of stops) {
    const onArrival = lines.shift();
    assert.ok(count(onArrival, name) > 0, `Tab says: ${name}`);
    if (!takesArrows) continue;
    const onArrow = lines.shift();
    if (role === 'slider') assert.ok(/\d/.test(onArrow) && !count(onArrival, onArrow), 'an arrow says the new value');
    else assert.ok(parts.some(part => part.name !== name && count(onArrow, part.name)), 'an arrow says the new item');
  }
}

for (const browser of ['firefox', 'chromium']) {
  test(`Orca in ${browser}`, async t => {
    const transcript = output(fileURLToPath(new URL('listen.sh', import.meta.url)), [browser, ...plans.flatMap(({ keys }) => keys)]);
    const pages = transcript.split(/^== .*\n/m).slice(1);
    assert.equal(pages.length, plans.length);
    for (const [nth, plan] of plans.entries()) {
      await t.test(plan.name, t => {
        if (process.env.TRANSCRIPT) t.diagnostic(pages[nth]);
        const [, ...lines] = pages[nth].trimEnd().split('\n').map(line => line.slice(17));
        try {
          checkReading(plan, lines.slice(0, plan.lines));
          checkTabbing(plan, lines.slice(plan.lines + 1));
        } catch (error) {
          assert.fail(`${error.message}\n${pages[nth]}`);
        }
      });
    }
  });
}
