// Finds, measures and watches the elements of one scene, wherever its page has put it.
import assert from 'node:assert/strict';
import { eventually } from '../lib/drivers.mjs';

/** Runs in the page: calls `code` with the scene, or its element with that name or id. */
function inScene(code, name, args) {
  const frame = document.querySelector('object');
  const scene = [...(frame?.contentDocument ?? document).querySelectorAll('svg:not(svg *)')].at(-1);
  return code(name ? scene.querySelector(`[aria-label="${name}"], [id="${name}"]`) : scene, ...args);
}

export class Operator {
  /** Opens `url`, whose last scene is the one to operate, and waits for its script. */
  static async open(driver, url) {
    await driver.goto(url);
    const operator = Object.assign(new Operator(), { driver });
    // The script's last work is to take all but one item of each group out of the Tab order.
    await eventually(() => operator.on(null, scene => scene.querySelectorAll('[tabindex="-1"]').length > 1), 15);
    await operator.on(null, scene => {
      scene.dataset.events = '';
      const note = text => { scene.dataset.events += `${text};`; };
      for (const type of ['click', 'input', 'change']) {
        scene.parentNode.addEventListener(type, ({ target, detail }) =>
          note(`${type} ${target.closest('[aria-label]')?.getAttribute('aria-label')}${type === 'click' ? '' : ` ${JSON.stringify(detail)}`}`));
      }
      scene.ownerDocument.defaultView.addEventListener('error', ({ message }) => note(message));
    });
    return operator;
  }

  on(name, code, ...args) {
    return this.driver.run(`(name, args) => (${inScene})(${code}, name, args)`, name, args);
  }

  attribute(name, attribute) {
    return this.on(name, (element, attribute) => element.getAttribute(attribute), attribute);
  }

  focus(name) {
    return this.on(name, element => element.focus());
  }

  /** The name or id of what has the focus. */
  focused() {
    return this.on(null, scene => {
      const element = scene.querySelector(':focus') ?? document.activeElement;
      return element?.getAttribute('aria-label') ?? element?.id;
    });
  }

  /** Presses each key, and gives what had the focus after it. */
  async trail(...keys) {
    const names = [];
    for (const key of keys) {
      await this.driver.press(key);
      names.push(await this.focused());
    }
    return names;
  }

  /** Where in the window a point of the scene is. Without a point, the centre of the element. */
  at(name, point) {
    return this.on(name, (element, point) => {
      const box = element.getBBox();
      const [x, y] = point ?? [box.x + box.width / 2, box.y + box.height / 2];
      const onScreen = new DOMPoint(x, y).matrixTransform(element.getScreenCTM());
      const frame = document.querySelector('object')?.getBoundingClientRect();
      return [onScreen.x + (frame?.x ?? 0), onScreen.y + (frame?.y ?? 0)];
    }, point ?? null);
  }

  /** The events since the last call, which reached the scene's parent. */
  async events() {
    const events = await this.on(null, scene => {
      const { events } = scene.dataset;
      scene.dataset.events = '';
      return events;
    });
    return events.split(';').slice(0, -1);
  }

  /** Waits for an element to be at a point of the window, give or take the rounding of a pointer. */
  isAt(name, wanted) {
    return eventually(async () => {
      const found = await this.at(name);
      assert.ok(Math.hypot(found[0] - wanted[0], found[1] - wanted[1]) < 1.5, `${name} is at ${found}, not ${wanted}`);
      return true;
    }, 10);
  }

  /** Waits for `read()` to give `wanted`, as input arrives a frame later. */
  sees(read, wanted) {
    return eventually(async () => assert.deepEqual(await read(), wanted) ?? true, 10);
  }
}
