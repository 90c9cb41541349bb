// The charts with their own and with awkward data, as Chromium lays them out.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Stage, launch } from './lib/browser.mjs';
import { renderings } from './lib/examples.mjs';

const { pairs, awkward } = renderings();
const isChart = ({ name }) => awkward.some(scene => scene.name.startsWith(`${name}-`));
const scenes = [...pairs.filter(isChart), ...awkward];
const browser = await launch();
after(() => browser.close());
const stage = await Stage.open(browser);

/** Each text that leaves the picture or shares an area with another. */
async function textFaults(svg) {
  await stage.show(svg);
  return stage.page.evaluate(() => {
    const root = document.querySelector('#stage > svg');
    const frame = root.getBoundingClientRect();
    const texts = [...root.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
    const shared = (a, b, start, end) => Math.min(a[end], b[end]) - Math.max(a[start], b[start]);
    return texts.flatMap(([text, box], index) => [
      ...box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom
        ? [`"${text}" is clipped`] : [],
      ...texts.slice(0, index)
        .filter(([, other]) => shared(box, other, 'left', 'right') > 0 && shared(box, other, 'top', 'bottom') > 0)
        .map(([other]) => `"${text}" overlaps "${other}"`),
    ]);
  });
}

test('no text of a chart is clipped or overlaps', async () => {
  assert.ok(scenes.length > 100);
  const faults = [];
  for (const { name, svg } of scenes) faults.push(...(await textFaults(svg)).map(fault => `${name}: ${fault}`));
  assert.deepEqual(faults, []);
});

test('clipped and overlapping text is caught', async () => {
  const svg = '<svg width="99" height="40"><text y="20">one</text><text x="9" y="24">two</text><text x="90" y="20">far</text></svg>';
  assert.deepEqual(await textFaults(svg), ['"two" overlaps "one"', '"far" is clipped']);
});

test('the boxes of a flowchart hold their text, and its arrows end at their edges', async () => {
  let arrowCount = 0;
  for (const { name, svg } of scenes.filter(({ name }) => name.startsWith('flowchart'))) {
    await stage.show(svg);
    const { spilling, loose, arrows } = await stage.page.evaluate(() => {
      const steps = [...document.querySelectorAll('#stage [role=graphics-symbol]')];
      const outlineOf = step => step.querySelector('rect, ellipse, polygon');
      const holdsText = step => {
        const { x, y, width, height } = step.querySelector('text').getBBox();
        return [x, x + width].every(x => [y, y + height].every(y => outlineOf(step).isPointInFill(new DOMPoint(x, y))));
      };
      const arrows = [...document.querySelectorAll('#stage [marker-end]')];
      const outlines = steps.map(outlineOf);
      const touches = arrow => [0, arrow.getTotalLength()].map(distance => arrow.getPointAtLength(distance))
        .every(end => outlines.some(outline => outline.isPointInStroke(end)));
      return {
        spilling: steps.filter(step => !holdsText(step)).map(step => step.textContent),
        loose: arrows.filter(arrow => !touches(arrow)).map(arrow => arrow.getAttribute('d')),
        arrows: arrows.length,
      };
    });
    assert.deepEqual({ name, spilling, loose }, { name, spilling: [], loose: [] });
    arrowCount += arrows;
  }
  assert.ok(arrowCount > 500);
});

async function namesAfter(example, keys) {
  await stage.show(pairs.find(({ name }) => name === example).svg);
  await stage.page.focus('#stage-start');
  const names = [];
  for (const key of keys) {
    await stage.page.keyboard.press(key);
    names.push((await stage.accessible(':focus')).name);
  }
  return names;
}

test('the bars share a Tab stop, and the arrow keys move among them', async () => {
  assert.deepEqual(await namesAfter('bar_chart', ['Tab', 'ArrowRight', 'End', 'Tab']),
    ['Jan: 112 millimetres', 'Feb: 86 millimetres', 'Aug: 68 millimetres', 'end']);
});

test('the arrow keys move along a series of the time chart, and to the one below', async () => {
  assert.deepEqual(await namesAfter('time_chart', ['Tab', 'ArrowRight', 'ArrowDown', 'Tab']), [
    'North pier, 1 March 2024: 2,100 passengers',
    'North pier, 8 March 2024: 2,350 passengers',
    'Old town, 8 March 2024: 1,450 passengers',
    'end',
  ]);
});
