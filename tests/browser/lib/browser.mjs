// Starts Chromium, and reads from it what assistive technology would get.
import { execFileSync } from 'node:child_process';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

/** More than any scene has Tab stops, so that a focus trap fails the test instead of hanging it. */
const MAX_TAB_PRESSES = 500;

/** The system's Chromium, or the one in $CHROMIUM. */
export function launch(moreArgs = []) {
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium']).toString().trim();
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-background-networking', '--force-renderer-accessibility', ...moreArgs],
  });
}

/** A page that holds markup between two buttons. It makes no requests. */
export class Stage {
  /** `options` are Playwright's for a context, such as `colorScheme`. */
  static async open(browser, options = {}) {
    const context = await browser.newContext({ locale: 'en-US', ...options });
    await context.route('**/*', route => route.abort());
    const page = await context.newPage();
    await page.setContent(`<!doctype html><html lang="en"><title>Stage</title>
      <button id="stage-start">start</button><main id="stage"></main><button id="stage-end">end</button>`);
    await page.evaluate(axe.source);
    const devtools = await context.newCDPSession(page);
    await devtools.send('Accessibility.enable');
    return Object.assign(new Stage(), { page, devtools });
  }

  /** Puts `markup` inline, through the HTML parser. Scripts in it do not run. */
  async show(markup) {
    await this.page.evaluate(markup => { document.getElementById('stage').innerHTML = markup; }, markup);
    // Only the behaviours' script does, a frame later. It changes the Tab order.
    if (markup.includes('svgRefresh')) await this.page.waitForFunction(() => [...document.querySelectorAll('defs > set[onbegin*=svgRefresh]')]
      .every(starter => starter.ownerSVGElement.svgRefresh));
  }

  /** The role, name and description of the first element that `selector` matches. */
  async accessible(selector) {
    const expression = `document.querySelector(${JSON.stringify(selector)})`;
    const { result } = await this.devtools.send('Runtime.evaluate', { expression });
    const { nodes } = await this.devtools.send('Accessibility.getPartialAXTree', {
      objectId: result.objectId,
      fetchRelatives: false,
    });
    return brief(nodes[0]);
  }

  /** Presses Tab through the stage, and gives the role and name at each stop. */
  async tabStops() {
    // A positive tabindex comes before the first button, unless that has one too.
    await this.page.evaluate(() => {
      const start = document.getElementById('stage-start');
      start.tabIndex = 1;
      start.focus();
    });
    const stops = [];
    while (stops.length < MAX_TAB_PRESSES) {
      await this.page.keyboard.press('Tab');
      if (await this.page.evaluate(() => document.activeElement.id === 'stage-end')) return stops;
      // `activeElement` stops at a `use`, so ask the tree which node has the focus.
      const { nodes } = await this.devtools.send('Accessibility.getFullAXTree');
      const focused = nodes.find(node => node.role?.value !== 'RootWebArea'
        && node.properties?.some(({ name, value }) => name === 'focused' && value.value));
      stops.push(focused ? brief(focused) : await this.accessible('#stage :focus'));
    }
    throw new Error('Tab never leaves the scene');
  }

  /** What axe-core's default rules find: each rule's id, with the selector and markup of a node. */
  violations() {
    return this.page.evaluate(async () => {
      const { violations } = await axe.run('#stage', { resultTypes: ['violations'] });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target, html }) => ({ rule: id, selector: target[0], html })));
    });
  }

  /** The trees that the HTML parser and the XML parser make of `markup`. */
  trees(markup) {
    return this.page.evaluate(markup => {
      const plain = node => node.nodeType !== Node.ELEMENT_NODE ? node.data : {
        name: `{${node.namespaceURI}}${node.localName}`,
        attributes: Object.fromEntries([...node.attributes]
          // On an HTML element, the HTML parser gives `xmlns` no namespace.
          .filter(({ name }) => name !== 'xmlns')
          .map(({ namespaceURI, localName, value }) => [`{${namespaceURI ?? ''}}${localName}`, value])),
        children: [...node.childNodes].map(plain),
      };
      const xml = new DOMParser().parseFromString(markup, 'image/svg+xml');
      // A CDATA section is text to the HTML parser.
      for (const element of xml.querySelectorAll('*')) {
        for (const child of [...element.childNodes]) {
          if (child.nodeType === Node.CDATA_SECTION_NODE) child.replaceWith(child.data);
        }
      }
      xml.normalize();
      // The stage itself may have been changed by the behaviours' script.
      const html = new DOMParser().parseFromString(`<!doctype html><body>${markup}`, 'text/html').body;
      return { html: [...html.childNodes].map(plain), xml: [plain(xml.documentElement)] };
    }, markup);
  }
}

function brief(node) {
  const text = property => (property?.value ?? '').replace(/[ \t\n\r\f]+/g, ' ').replace(/^ | $/g, '');
  return { role: text(node.role), name: text(node.name), description: text(node.description) };
}
