// What must hold of the scene `panel`, by each means of input.
import assert from 'node:assert/strict';

const plus = ([x, y], dx, dy) => [x + dx, y + dy];
const value = panel => panel.attribute('slider', 'aria-valuenow');
const hasTooltip = panel => panel.on(null, scene => getComputedStyle(scene.querySelector('[role=tooltip]')).display !== 'none');
const playState = panel => panel.on('spinner', spinner => spinner.getAnimations()[0].playState);
const changes = async panel => (await panel.events()).filter(event => !/^(input|click) /.test(event));

export const byKeyboard = {
  async 'Tab stops once at each control, and leaves'(panel, { isAlone }) {
    await panel.focus('button');
    const stops = ['pause', 'cell 0 1', 'slider', 'pin', 'buoy'];
    assert.deepEqual(await panel.trail(...stops.map(() => 'Tab')), stops);
    if (!isAlone) assert.deepEqual(await panel.trail('Tab', 'Shift+Tab'), ['end', 'buoy']);
  },

  async 'Enter and Space press a button'(panel) {
    await panel.focus('button');
    await panel.driver.press('Enter', 'Space', 'a');
    assert.deepEqual(await panel.events(), ['click button', 'click button']);
  },

  async 'Enter pauses and Space resumes'(panel) {
    await panel.focus('pause');
    for (const [key, state, pressed] of [['Enter', 'paused', 'true'], ['Space', 'running', 'false']]) {
      await panel.driver.press(key);
      assert.deepEqual([await playState(panel), await panel.attribute('pause', 'aria-pressed')], [state, pressed]);
    }
  },

  async 'arrows follow the grid, and Tab returns to the last cell'(panel) {
    await panel.focus('cell 0 1');
    assert.deepEqual(
      await panel.trail('ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowRight', 'ArrowDown', 'End', 'ArrowDown', 'Home', 'ArrowDown', 'ArrowDown', 'Tab', 'Shift+Tab', 'Shift+Tab'),
      ['cell 0 1', 'cell 1 1', 'cell 1 0', 'cell 2 0', 'cell 2 1', 'cell 2 2', 'cell 2 2', 'cell 0 1', 'cell 0 2', 'cell 1 0', 'slider', 'cell 1 0', 'pause'],
    );
  },

  async 'keys set the slider, and its texts follow'(panel) {
    await panel.focus('slider');
    const values = { ArrowRight: 45, ArrowUp: 50, PageUp: 60, ArrowLeft: 55, ArrowDown: 50, End: 100, PageDown: 90, Home: 0 };
    await panel.driver.press(...Object.keys(values), 'ArrowLeft', 'Escape', 'ArrowRight');
    const wanted = [...Object.values(values), 5].flatMap(value => ['input', 'change'].map(type => `${type} slider {"value":${value}}`));
    assert.deepEqual(await panel.events(), wanted);
    const texts = await panel.on('slider', slider => [slider.getAttribute('aria-valuenow'), slider.getAttribute('aria-valuetext'), slider.textContent]);
    assert.deepEqual(texts, ['5', '5 mm', '5']);
    await panel.isAt('slider', await panel.at(null, [60, 260]));
  },

  async 'arrows move the pin their own way, and Escape puts it back'(panel) {
    await panel.focus('pin');
    const [start, place] = [await panel.at('pin'), await panel.attribute('pin', 'aria-valuetext')];
    await panel.driver.press('ArrowRight');
    const stride = (await panel.at('pin'))[0] - start[0];
    assert.ok(stride > 5, `one press moves it by ${stride}`);
    await panel.driver.press('ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
    await panel.isAt('pin', plus(start, stride, 2 * stride + 3));
    assert.notEqual(await panel.attribute('pin', 'aria-valuetext'), place);
    await panel.driver.press('Escape');
    await panel.isAt('pin', start);
    assert.deepEqual((await panel.events()).slice(-2), ['input pin {"x":5,"y":5}', 'change pin {"x":5,"y":5}']);
  },

  async 'the focus shows a tooltip, and Escape or leaving hides it'(panel) {
    await panel.focus('pin');
    const seen = [await hasTooltip(panel)];
    for (const key of ['Tab', 'Escape', 'Shift+Tab', 'Tab', 'Shift+Tab']) {
      await panel.driver.press(key);
      seen.push(await hasTooltip(panel));
    }
    assert.deepEqual(seen, [false, true, false, false, true, false]);
  },
};

/** `point(...steps)` is the mouse or a finger. */
export const byPointer = {
  async 'a press clicks and pauses'(panel, point) {
    await point(await panel.at('button'), 'down', 'up');
    await panel.sees(() => panel.events(), ['click button']);
    for (const state of ['paused', 'running']) {
      await point(await panel.at('pause'), 'down', 'up');
      await panel.sees(() => playState(panel), state);
    }
  },

  async 'a drag and a press on the line set the slider'(panel, point) {
    await point(await panel.at('slider'), 'down', await panel.at(null, [150, 230]), await panel.at(null, [190, 200]), 'up');
    await panel.sees(() => changes(panel), ['change slider {"value":70}']);
    await point(await panel.at(null, [90, 264]), 'down', 'up');
    await panel.sees(() => changes(panel), ['change slider {"value":20}']);
    assert.equal(await panel.focused(), 'slider');
    await point(await panel.at(null, [150, 225]), 'down', 'up');
    assert.equal(await value(panel), '20');
  },

  async 'the pin follows, stays in the picture, and goes back on Escape'(panel, point) {
    const start = await panel.at('pin');
    await point(plus(start, 4, 4), 'down', plus(start, -20, -20), plus(start, -56, 44), 'up');
    await panel.isAt('pin', plus(start, -60, 40));
    await panel.sees(async () => (await changes(panel)).map(event => event.split(' {')[0]), ['change pin']);
    await point(await panel.at('pin'), 'down', start, await panel.at(null, [399, 299]));
    // Its box is a square of 32 units, turned by 30 degrees.
    await panel.isAt('pin', await panel.at(null, [400 - 21.86, 300 - 21.86]));
    await panel.driver.press('Escape');
    await point(await panel.at(null, [404, 304]), 'up');
    await panel.isAt('pin', plus(start, -60, 40));
  },

  async 'a pressed cell takes the Tab stop'(panel, point) {
    await point(await panel.at('cell 2 1'), 'down', 'up');
    await panel.sees(() => panel.focused(), 'cell 2 1');
    assert.deepEqual(await panel.trail('Tab', 'Shift+Tab'), ['slider', 'cell 2 1']);
  },
};

export const byMouse = {
  async 'a tooltip stays while it is hovered, and Escape hides it from anywhere'(panel, mouse) {
    const [buoy, gap, tooltip, away] = await Promise.all([[340, 60], [340, 43], [340, 25], [200, 25]].map(point => panel.at(null, point)));
    await mouse(buoy, gap, tooltip);
    // Only time can show that it stays: this is twice its delay.
    await new Promise(resolve => setTimeout(resolve, 600));
    assert.ok(await hasTooltip(panel));
    await mouse(away);
    await panel.sees(() => hasTooltip(panel), false);
    await panel.focus('button');
    await mouse(buoy);
    await panel.sees(() => hasTooltip(panel), true);
    await panel.driver.press('Escape');
    assert.ok(!await hasTooltip(panel));
    await mouse(away);
  },
};

export const byTouch = {
  async 'a tap shows a tooltip, and a tap elsewhere hides it'(panel, touch) {
    await touch(await panel.at('buoy'), 'down', 'up');
    await panel.sees(async () => [await panel.focused(), await hasTooltip(panel)], ['buoy', true]);
    await touch(await panel.at(null, [200, 25]), 'down', 'up');
    await panel.sees(() => hasTooltip(panel), false);
  },
};
