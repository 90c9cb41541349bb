// SEED and SCENES in the environment choose other scenes, or more.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Stage, launch } from './lib/browser.mjs';
import { outlines } from './lib/build.mjs';
import { disagreements, isBlank, settledNames } from './lib/promise.mjs';
import { compile } from './random/compile.mjs';
import { randomInterplay } from './random/interplay.mjs';
import { randomScene } from './random/scene.mjs';

const SEED = Number(process.env.SEED ?? 1);
const SCENES = Number(process.env.SCENES ?? 600);

/** `hidden_focusable` and `nested_focusable` report only what is certain, which these values are not. */
function unjudged(source) {
  if (source.includes('use(target')) return ['aria-hidden-focus', 'nested-interactive'];
  const hidesByValue = source.includes('aria-hidden = b')
    || (source.includes('aria-hidden = true') && source.includes('tabindex = order'));
  return hidesByValue ? ['aria-hidden-focus'] : [];
}

test('random scenes that compile keep the promise in Chromium', async t => {
  const sources = Array.from({ length: SCENES }, (_, index) => randomScene(SEED * 1_000_000 + index));
  const scenes = compile('browser-random', sources);
  const accepted = scenes.filter(({ errors }) => errors.length === 0);
  const quiet = accepted.filter(({ warnings }) => warnings.length === 0);

  // The generator writes only valid syntax, so each refusal must name a rule.
  const strange = scenes.flatMap(({ source, errors }) =>
    errors.filter(error => !/\[[a-z_]+\]$/m.test(error)).map(error => `${error}\n${source}`));
  assert.equal(strange.slice(0, 3).join('\n\n'), '');
  assert.ok(quiet.length > SCENES / 5, `only ${quiet.length} compile without warnings`);
  assert.ok(accepted.length < SCENES * 0.9, 'too few are refused');

  const renderings = accepted.flatMap(({ source, warnings, renderings }) =>
    renderings.map(({ svg, problems }) =>
      ({ source, svg, clean: warnings.length === 0 && problems === 0, unjudged: unjudged(source) })));
  const ours = outlines(renderings.map(({ svg }) => svg));
  const browser = await launch();
  t.after(() => browser.close());
  const stage = await Stage.open(browser);
  const failures = [];
  for (const [index, rendering] of renderings.entries()) {
    const found = await disagreements(stage, { ...rendering, outline: ours[index] });
    if (found.length > 0) failures.push([...found, rendering.svg, rendering.source].join('\n'));
  }

  const stops = ours.reduce((sum, { tabStops }) => sum + tabStops.length, 0);
  t.diagnostic(`${accepted.length} of ${SCENES} compile, ${quiet.length} without warnings; `
    + `${renderings.length} renderings with ${stops} Tab stops`);
  assert.ok(stops > renderings.length / 2, 'too few Tab stops were tried');
  if (failures.length > 0) assert.fail(`${failures.length} disagree:\n\n${failures.join('\n\n')}`);
});

test('sheets, animations, clones, HTML and other macro calls leave no Tab stop unnamed', async t => {
  const sources = Array.from({ length: SCENES }, (_, index) => randomInterplay(SEED * 1_000_000 + index));
  const accepted = compile('browser-interplay', sources).filter(({ errors }) => errors.length === 0);
  const browser = await launch();
  t.after(() => browser.close());
  let stage = await Stage.open(browser);
  // Chromium's renderer can crash while it takes down the scene before, so a fresh page decides.
  const namesIn = svg => settledNames(stage, svg).catch(async () => {
    stage = await Stage.open(browser);
    return settledNames(stage, svg);
  });
  const failures = [];
  let [stops, warned] = [0, 0];
  for (const { source, warnings, renderings } of accepted) {
    for (const { svg } of renderings) {
      const names = await namesIn(svg).catch(error => {
        failures.push(`${error.message}\n${source}`);
        return [];
      });
      stops += names.length;
      if (!names.some(isBlank)) continue;
      if (warnings.some(warning => /has no name while.*\[doubtful_name\]/.test(warning))) warned += 1;
      else failures.push(`${JSON.stringify(names)}\n${svg}\n${source}`);
      break;
    }
  }
  t.diagnostic(`${accepted.length} of ${SCENES} compile, with ${stops} Tab stops; ${warned} unnamed after a warning`);
  if (failures.length > 0) assert.fail(`${failures.length} have an unnamed stop, or lose the focus:\n\n${failures.join('\n\n')}`);
  assert.ok(accepted.length > SCENES / 2 && accepted.length < SCENES * 0.95, `${accepted.length} compile`);
  assert.ok(stops > accepted.length / 2, 'too few Tab stops were tried');
});
