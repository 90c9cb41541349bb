// What must hold, in the browser, of any scene that compiled.
import { isDeepStrictEqual } from 'node:util';

export const isBlank = text => /^[\s\p{Cc}\p{Default_Ignorable_Code_Point}]*$/u.test(text);

/**
 * Shows `svg`, and lists how the browser departs from the promise and from `outline`.
 * axe-core is asked only of a scene that is `clean`: built with no warning, rendered with no problem.
 * `unjudged` are rules of axe that do not count.
 */
export async function disagreements(stage, { svg, outline, clean, unjudged = [] }) {
  const found = [];
  await stage.show(svg);

  const { html, xml } = await stage.trees(svg);
  if (!isDeepStrictEqual(html, xml)) found.push(`as HTML it is ${JSON.stringify(html)}\nas XML it is ${JSON.stringify(xml)}`);

  if (await stage.page.getAttribute('#stage > svg', 'aria-hidden') !== 'true') {
    const { name } = await stage.accessible('#stage > svg');
    if (isBlank(name)) found.push('the root has no name');
    if (name !== outline.name) found.push(`the root is ${JSON.stringify(name)}, and we say ${JSON.stringify(outline.name)}`);
  }

  const stops = (await stage.tabStops()).map(({ name }) => name);
  if (stops.some(isBlank)) found.push(`a Tab stop has no name: ${JSON.stringify(stops)}`);
  if (!isDeepStrictEqual(stops, outline.tabStops)) {
    found.push(`Tab visits ${JSON.stringify(stops)}, and we say ${JSON.stringify(outline.tabStops)}`);
  }

  if (clean) {
    await hideUndrawn(stage);
    for (const violation of await stage.violations()) {
      if (!unjudged.includes(violation.rule) && !await isNameThatAxeMisses(stage, violation)) {
        found.push(`axe finds ${violation.rule} on ${violation.html}`);
      }
    }
  }
  return found;
}

/**
 * Shows `svg` as a page would, and gives the name at each Tab stop once its animations have run.
 * Unlike `innerHTML`, this attaches declarative shadow roots.
 */
export async function settledNames(stage, svg) {
  await stage.page.evaluate(async markup => {
    const stage = document.getElementById('stage');
    const frame = () => new Promise(requestAnimationFrame);
    stage.setHTMLUnsafe(markup);
    const loading = [...stage.querySelectorAll('img, object, embed')].map(embedded => new Promise(resolve => {
      embedded.onload = embedded.onerror = resolve;
      // What is not displayed never loads.
      if (!embedded.checkVisibility()) resolve();
    }));
    await Promise.all(loading);
    if (!markup.includes('<set') && !markup.includes('animation')) return;
    await frame();
    for (const root of stage.querySelectorAll('svg')) root.setCurrentTime(60);
    await frame();
    for (const animation of document.getAnimations()) animation.finish();
    await frame();
  }, svg);
  return (await stage.tabStops()).map(({ name }) => name);
}

/** axe takes unused definitions, and the children that a `switch` passes over, to be on the screen. */
function hideUndrawn(stage) {
  return stage.page.evaluate(() => {
    const definitions = [...document.querySelectorAll('#stage defs > *, #stage symbol')];
    const drawn = new Set();
    const follow = scope => {
      for (const use of scope.querySelectorAll('use')) {
        const around = use.closest('defs > *, symbol');
        const target = document.getElementById(use.href.baseVal.slice(1));
        const isShown = getComputedStyle(use).visibility === 'visible' && !use.closest('[aria-hidden=true]');
        const isDrawn = around ? drawn.has(around) : use.checkVisibility();
        if (target && !drawn.has(target) && isShown && isDrawn) follow(drawn.add(target) && target);
      }
    };
    follow(document.getElementById('stage'));
    for (const definition of definitions) {
      if (!drawn.has(definition)) definition.style.display = 'none';
    }
    for (const spare of document.querySelectorAll('switch > :not([systemLanguage], [requiredExtensions]) ~ *')) {
      spare.style.display = 'none';
    }
  });
}

/** axe sees no text through `use`, and on a field no `title` child. Where it disagrees with the browser, the browser is right. */
async function isNameThatAxeMisses(stage, { rule, selector }) {
  const isField = rule === 'aria-input-field-name' || rule === 'aria-toggle-field-name';
  if (!isField && rule !== 'link-name' && rule !== 'aria-command-name') return false;
  const sources = await stage.page.locator(selector).locator(isField ? 'use, :scope > title' : 'use').count();
  return sources > 0 && !isBlank((await stage.accessible(selector)).name);
}
