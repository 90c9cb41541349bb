// What must hold, in the browser, of any scene that compiled.
import { isDeepStrictEqual } from 'node:util';

const isBlank = text => /^[\s\p{Cc}\p{Default_Ignorable_Code_Point}]*$/u.test(text);

/**
 * Shows `svg`, and lists how the browser departs from the promise and from `outline`.
 * axe-core is asked only of a scene that is `clean`: built with no warning, rendered with no problem.
 */
export async function disagreements(stage, { svg, outline, clean }) {
  const found = [];
  await stage.show(svg);

  const { html, xml } = await stage.trees(svg);
  if (!isDeepStrictEqual(html, xml)) found.push(`as HTML it is ${JSON.stringify(html)}\nas XML it is ${JSON.stringify(xml)}`);

  if (await stage.page.getAttribute('#stage > svg', 'aria-hidden') !== 'true') {
    const { name } = await stage.accessible('#stage > svg');
    if (isBlank(name)) found.push('the root has no name');
    if (name !== outline.name) found.push(`the root is ${JSON.stringify(name)}, and we say ${JSON.stringify(outline.name)}`);
  }

  if (clean) {
    for (const { rule, html } of await stage.violations()) found.push(`axe finds ${rule} on ${html}`);
  }

  const stops = (await stage.tabStops()).map(({ name }) => name);
  if (stops.some(isBlank)) found.push(`a Tab stop has no name: ${JSON.stringify(stops)}`);
  if (!isDeepStrictEqual(stops, outline.tabStops)) {
    found.push(`Tab visits ${JSON.stringify(stops)}, and we say ${JSON.stringify(outline.tabStops)}`);
  }
  return found;
}
