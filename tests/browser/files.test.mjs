// The command's output: labelling, fixing, importing or including a file keeps its picture, and SARIF is valid.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import Ajv from 'ajv';
import { launch } from './lib/browser.mjs';
import { output, repository, runProgram } from './lib/build.mjs';

const folder = path.join(repository, 'tests/files/pictures');
const pictures = [folder, `${folder}-beyond-resvg`]
  .flatMap(parent => fs.readdirSync(parent).map(name => path.join(parent, name)));
const read = file => fs.readFileSync(file, 'utf8');

const built = output('cargo', ['build', '-p', 'svg-dsl-cli', '--message-format=json']).trim().split('\n');
const command = built.map(line => JSON.parse(line).executable).findLast(Boolean);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'svg-dsl-'));

function fixed(file) {
  const copy = path.join(scratch, 'fixed.svg');
  fs.writeFileSync(copy, read(file).replace(/ viewBox="[^"]*"/, ''));
  spawnSync(command, ['check', '--fix', copy]);
  assert.match(read(copy), /viewBox/);
  return read(copy);
}

/** The same gradient id in two colours, once referred to by an attribute and once from CSS. */
const twins = ['green', 'blue'].map(colour => {
  const file = path.join(scratch, `${colour}.svg`);
  const gradient = id => `<linearGradient id="${id}"><stop stop-color="${colour}"/></linearGradient>`;
  fs.writeFileSync(file, `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">${gradient('a')}${gradient('b')}
    <rect width="20" height="20" fill="url(#a)"/><rect x="20" width="20" height="20" style="fill:url(#b)"/></svg>`);
  return file;
});

const WAYS_INTO_RUST = {
  import: file => output(command, ['import', file, '--title', 'Sample', '--desc', 'More']),
  include: file => `include_svg!(${JSON.stringify(file)}, title = "Sample", desc = "More")`,
  'include as decoration': file => `include_svg!(${JSON.stringify(file)}, decorative)`,
  'include unscoped': file => `include_svg!(${JSON.stringify(file)}, title = "Sample", unscoped)`,
  'include with an id scope': file => `include_svg!(${JSON.stringify(file)}, decorative).with_id_scope("second")`,
};
const scenes = [...pictures, ...twins].flatMap(file => Object.keys(WAYS_INTO_RUST).map(way => ({ file, way })));
const compiled = JSON.parse(runProgram('browser-files', {
  'main.rs': `#![allow(deprecated)]
    use svg_dsl::{include_svg, svg};
    fn main() {
        let scenes = [${scenes.map(({ file, way }) => WAYS_INTO_RUST[way](file)).join(',\n')}];
        println!("{}", serde_json::json!(scenes.iter().map(|scene| scene.as_str()).collect::<Vec<_>>()));
    }`,
}));
const markupOf = (file, way) => compiled[scenes.findIndex(scene => scene.file === file && scene.way === way)];

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 240, height: 60 } });
await page.route('**/*', route => route.abort());
after(async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true });
});

const asImage = svg => `<img src="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}">`;

async function screenshot(body) {
  await page.setContent(`<!doctype html><body style="margin:0;display:flex;align-items:start">${body}`);
  // An animation that starts at 0 s takes effect in the first frame.
  await page.evaluate(async () => {
    await Promise.all([...document.images].map(image => image.decode()));
    await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
  });
  return (await page.screenshot()).toString('base64');
}

for (const file of pictures) {
  test(`${path.basename(file)} keeps its picture`, async () => {
    const original = await screenshot(asImage(read(file)));
    const results = {
      label: asImage(output(command, ['label', file, '--title', 'Sample', '--desc', 'More'])),
      'label as decoration': asImage(output(command, ['label', file, '--decorative'])),
      fix: asImage(fixed(file)),
      ...Object.fromEntries(Object.keys(WAYS_INTO_RUST).map(way => [way, markupOf(file, way)])),
    };
    const changed = [];
    for (const [way, body] of Object.entries(results)) {
      if (await screenshot(body) !== original) changed.push(way);
    }
    assert.deepEqual(changed, []);
  });
}

test('a title that is simply put first does change a picture', async () => {
  const svg = read(path.join(folder, 'counted-from-the-start.svg'));
  assert.ok(await screenshot(asImage(svg)) !== await screenshot(asImage(svg.replace('>', '><title>Sample</title>'))));
});

test('two files with the same ids share a page', async () => {
  const apart = await screenshot(twins.map(file => asImage(read(file))).join(''));
  assert.ok(await screenshot(twins.map(read).join('')) !== apart);
  for (const way of ['import', 'include']) {
    assert.ok(await screenshot(twins.map(file => markupOf(file, way)).join('')) === apart, way);
  }
});

test('an include beside a hidden copy of itself needs an id scope', async () => {
  const [file] = twins;
  const first = markupOf(file, 'include as decoration');
  const afterHidden = second => screenshot(`<div hidden>${first}</div>${second}`);
  const alone = await screenshot(first);
  assert.ok(await afterHidden(first) !== alone);
  assert.ok(await afterHidden(markupOf(file, 'include with an id scope')) === alone);
});

test('SARIF is valid against its schema', () => {
  const require = createRequire(import.meta.url);
  const ajv = new Ajv({ schemaId: 'auto', allErrors: true, format: 'full' });
  ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'));
  const isValid = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
  fs.writeFileSync(path.join(scratch, 'é [broken] 100%.svg'), '<svg>');
  for (const [inputs, hasResults] of [[['tests/files', scratch, 'absent.svg', '-'], true], [['-'], false]]) {
    const input = '<svg viewBox="0 0 9 9"><title>Harbour</title></svg>';
    const { stdout } = spawnSync(command, ['check', '--format=sarif', ...inputs], { cwd: repository, input });
    const log = JSON.parse(stdout);
    assert.ok(isValid(log), ajv.errorsText(isValid.errors));
    assert.equal(log.runs[0].results.length > 0, hasResults);
    log.runs[0].results.push({ level: 'fatal' });
    assert.ok(!isValid(log));
  }
});
