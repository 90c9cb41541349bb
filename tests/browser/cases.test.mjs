// The scenes in tests/cases/scenes, each of which once went wrong in Chromium.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, before, test } from 'node:test';
import { Stage, launch } from './lib/browser.mjs';
import { isBlank, settledNames } from './lib/promise.mjs';
import { compile } from './random/compile.mjs';

/** Each `## name` in a file is followed by the body of a Rust block. */
function read(file) {
  const text = fs.readFileSync(new URL(`../cases/scenes/${file}.txt`, import.meta.url), 'utf8');
  return text.split(/^## /m).slice(1).map(entry => {
    const [name, ...lines] = entry.split('\n');
    return { file, name, source: lines.join('\n') };
  });
}

const written = ['unnamed', 'red', 'must-refuse', 'must-compile'].flatMap(read);
const compiled = compile('browser-cases', written.map(({ source }) => source));
const cases = file => written.map((one, index) => ({ ...one, ...compiled[index] })).filter(one => one.file === file);

let browser, stage;
before(async () => {
  browser = await launch();
  stage = await Stage.open(browser);
});
after(() => browser.close());

for (const { name, errors, renderings } of cases('unnamed')) {
  test(`${name} is refused, or all its Tab stops are named`, async () => {
    for (const error of errors) assert.match(error, /\[unnamed_focusable\]/);
    for (const { svg } of renderings) {
      const names = await settledNames(stage, svg);
      assert.ok(!names.some(isBlank), `${JSON.stringify(names)} in ${svg}`);
    }
  });
}

for (const { name, errors, renderings } of cases('red')) {
  test(`${name} draws its rectangle red`, async () => {
    assert.deepEqual(errors, []);
    await settledNames(stage, renderings[0].svg);
    // A clone's style cannot be asked for, so this reads a pixel.
    const picture = await stage.page.locator('#stage > svg').screenshot();
    const pixel = await stage.page.evaluate(async base64 => {
      const bytes = Uint8Array.from(atob(base64), character => character.charCodeAt(0));
      const context = new OffscreenCanvas(9, 9).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0);
      return [...context.getImageData(6, 6, 1, 1).data];
    }, picture.toString('base64'));
    assert.deepEqual(pixel, [255, 0, 0, 255], renderings[0].svg);
  });
}

for (const { name, errors } of cases('must-refuse')) {
  test(`${name} is refused`, () => assert.match(errors.join('\n'), /a value (in it )?could become/));
}

for (const { name, errors } of cases('must-compile')) {
  test(`${name} compiles`, () => assert.deepEqual(errors, []));
}
