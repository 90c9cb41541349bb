// Writes small random scenes in which something acts on a Tab stop: a sheet, an animation, a clone,
// a second copy or HTML. Each piece may be in a macro call of its own, where no check sees both.
// The variables are the fields of `Input` in main.rs.
import { Choices, block, element, indent } from './choices.mjs';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const HTML = `abbr address article aside b blockquote canvas code dd del details dialog div dl fieldset figcaption
  figure footer form h2 header hgroup label legend li main mark my-card nav output p pre ruby search section span ul`.split(/\s+/);
const ROLES = 'article doc-noteref doc-tip group image list mark none note region status'.split(' ');

/** Rust source for an `svg!` expression. The same seed gives the same scene. */
export function randomInterplay(seed) {
  return new Writer(seed).scene();
}

class Writer extends Choices {
  constructor(seed) {
    super(seed);
    this.values = [];
    this.tips = 0;
    /** Nodes for the root, which the stop that is being written asks for. */
    this.extras = [];
  }

  scene() {
    const stop = this.surrounded(this.chance(0.35) ? this.html() : this.stop());
    const sheet = this.chance(0.6) ? this.sheet() : [];
    const nodes = this.chance(0.5) ? [...sheet, ...this.extras, ...stop] : [...this.extras, ...stop, ...sheet];
    const scene = block('svg!', element('svg', ['300, 200'], ['title("Harbour map")', ...nodes]));
    const resized = this.chance(0.04) ? '.with(attrs!(class = "dark"))' : '';
    return [...this.values, ...scene].join('\n') + resized;
  }

  /** Binds a macro call to a variable, and gives its name. */
  value(macro, lines) {
    const name = `value${this.values.length}`;
    this.values.push(`${block(`let ${name} = ${macro}`, lines).join('\n')};`);
    return name;
  }

  /** The same nodes, perhaps from another call. */
  apart(lines, probability = 0.5) {
    if (!this.chance(probability)) return lines;
    return [`(${this.value('fragment!', lines)})`];
  }

  words() {
    return this.pick('"North pier"', '"North pier"', '"Quay & \\"dock\\""', '"Berth {s}"', 'name');
  }

  /** Only SVG's elements take a spread. */
  classes(spreads = 0) {
    return this.weighted([6, () => 'class = "label"'], [3, () => false], [spreads, () => `..${this.value('attrs!', ['class = "label"'])}.clone()`]);
  }

  /** Where the stop is written: in other calls, in a clone, twice. */
  surrounded(lines) {
    const id = `part-${this.values.length}`;
    const inner = () => this.apart(lines, 0.7);
    const once = this.weighted(
      [6, () => lines],
      [8, () => this.apart(lines, 1)],
      [2, () => [`(${this.value('svg!', element('svg', ['200, 100'], ['title("Inset")', ...lines]))})`]],
      [2, () => ['(card())', ...indent(lines)]],
      [1, () => [`(${this.value('fragment!', lines)}).translate(5, 5)`]],
      [3, () => [...element('symbol', [`id = "${id}"`], inner()), ...this.apart([`use("#${id}")`], 0.3)]],
      [1, () => [...element('g', [`id = "${id}"`], inner()), ...this.apart([`use("#${id}", x = 50)`])]],
      [2, () => Array(2).fill(this.apart(lines, 1)).flat()],
      [2, () => element('g', [this.pick('visibility = "hidden"', 'display = "none"', 'class = "off"')], [...this.animation(), ...inner()])],
      [1, () => [...this.apart(this.sheet('fragment')), ...lines]],
      [1, () => this.apart([...this.sheet('fragment'), 'rect(0, 0, 4, 4)', ...inner()], 1)],
      [1, () => {
        const marker = this.value('def!', element('symbol', [], ['text(9, 20, "Buoy", class = "label")']));
        return [...element('a', ['"/buoy"', this.chance(0.7) && 'aria-label = "Buoy"'], [`use(&${marker})`]), ...lines];
      }],
    );
    return this.chance(0.1) ? this.apart(once, 1) : once;
  }

  /** A `set` for the element around it. */
  animation() {
    const [attribute, to] = this.pick(
      ['visibility', 'visible'], ['visibility', 'hidden'], ['display', 'inline'], ['display', 'none'],
      ['class', 'off'], ['class', 'on'], ['href', '/pier'], ['opacity', '0'],
    );
    return this.apart([`set(attributeName = "${attribute}", to = "${to}", begin = "${this.pick('0s', '1s')}")`]);
  }

  text(args = []) {
    const odd = this.chance(0.08) && this.pick('"Display" = "none"', '"VISIBILITY" = "hidden"', 'style = "animation: fade 1s forwards"');
    return element('text', [`20, 20, ${this.words()}`, ...args, this.classes(1), odd], this.chance(0.12) ? this.animation() : []);
  }

  stop() {
    const shape = 'circle(9, 9, 5)';
    return this.weighted(
      [8, () => element('a', ['"/pier"'], [shape, ...this.text()])],
      [2, () => element('a', ['"/pier"'], [shape, ...this.text(), 'text(20, 40, "Open daily")'])],
      [2, () => element('a', ['"/pier"'], [shape, ...element('g', [this.pick(false, `role = "${this.pick(...ROLES)}"`)], this.text())])],
      [2, () => element('g', [`role = "${this.pick('button', 'link', 'image button', 'doc-backlink')}"`, 'tabindex = 0'], [shape, ...this.text()])],
      [2, () => this.text(['tabindex = 0'])],
      [2, () => element('a', ['"/pier"', this.pick(false, 'class = "off"', 'display = "none"', 'visibility = "hidden"')], [shape])],
      [1, () => element('a', [], [shape, ...this.animation()])],
      [2, () => {
        if (this.chance(0.6)) this.extras.push(`rect(0, 0, 9, 9, id = ${this.pick('"caption"', '["caption", "other"][usize::from(b)]')})`);
        return [...element('a', ['"/pier"', 'aria-labelledby = "caption"'], [shape]), ...this.text(['id = "caption"'])];
      }],
      [1, () => {
        this.extras.push('g(aria-owns = "owned", aria-label = "Labels")');
        return element('a', ['"/pier"'], [shape, ...this.text(['id = "owned"'])]);
      }],
      [2, () => element('a', ['"/pier"'], [shape, ...element('foreignObject', ['width = 90, height = 40'], this.container())])],
      [1, () => element('a', ['"/pier"', `aria-label = ${this.words()}`], [shape])],
      [5, () => this.behaviour(shape)],
    );
  }

  /** An element that a step makes focusable, or that has a tooltip. */
  behaviour(shape) {
    const label = this.chance(0.4) && `aria-label = ${this.words()}`;
    const stepped = (step, args, children) => [`g(${args.filter(Boolean).join(', ')})${step}`, ...indent(children)];
    return this.weighted(
      [3, () => stepped(this.pick('.clicks()', '.clicks()', '.pauses()'), [label], [shape, ...this.text()])],
      [2, () => stepped(this.pick('.drags()', '.slides(0, 0, 90, 0)'), [label], [shape, ...this.text()])],
      [2, () => stepped('.roves()', ['aria-label = "Berths"'], this.apart([...this.stop(), ...this.text(['tabindex = 0'])]))],
      [2, () => {
        const tip = `'tip${this.tips++}`;
        const [first, ...rest] = this.chance(0.5) ? this.text() : element('g', [], this.apart(this.stop()));
        const tooltip = [`${tip}: ${first}`, ...rest];
        const [inside, beside] = this.chance(0.5) ? [tooltip, []] : [[], tooltip];
        return [...stepped(`.reveals(${tip})`, ['role = "button"', label], [shape, ...this.chance(0.6) ? this.text() : [], ...inside]), ...beside];
      }],
    );
  }

  /** HTML around text. */
  container(depth = 0) {
    const inner = depth < 1 && this.chance(0.3) ? this.container(depth + 1) : [`(${this.words()})`.replace(/^\((".*")\)$/, '$1')];
    const odd = this.chance(0.2) && this.pick(
      `role = "${this.pick(...ROLES)}"`, 'hidden = ""', 'inert = ""', 'popover = ""', 'aria-hidden = true', 'contenteditable = "true"',
    );
    if (this.chance(0.04)) return element('math', [], ['mi("x")']);
    return element(this.pick(...HTML), [odd, this.classes()], inner);
  }

  html() {
    const text = () => this.chance(0.5) ? this.container() : ['"Zoom"'];
    const hiding = () => this.chance(0.25) && this.pick('aria-hidden = true', 'hidden = ""', 'style = "visibility: hidden"');
    const field = args => element('input', [...args, this.pick(false, false, 'placeholder = "Zoom"', 'type = "range"', 'type = "submit"')]);
    const rows = element('table', [], [
      ...element('thead', [], element('tr', [], ['th("Day")', 'th("Tide")'])),
      ...element('tbody', [], block('for day in 0..9', element('tr', [], ['td(day)', 'td(day)']))),
    ]);
    const content = this.weighted(
      [6, () => element(...this.pick(['a', ['"/pier"']], ['button', []]), this.container())],
      [4, () => [
        ...this.chance(0.2) ? ['div(id = ["zoom", "other"][usize::from(b)])'] : [],
        ...element('label', ['for = "zoom"', hiding(), this.classes()], text()),
        ...field(['id = "zoom"']),
      ]],
      [2, () => element('label', [], [...this.chance(0.8) ? text() : [], ...field([])])],
      [2, () => element('div', [this.pick('style = "height: 40px; overflow: auto"', 'class = "box", style = "height: 40px"')], this.pick(rows, this.container()))],
      [1, () => element(this.pick('h2', 'div', 'button'), [`contenteditable = ${this.pick('"true"', '""', '"false"', 'a')}`], ['"Pier"'])],
      [1, () => element('object', [`data = "${this.pick('data:text/html,hello', PIXEL)}"`, 'width = 50, height = 50', this.chance(0.3) && 'title = "Tides"'])],
      [1, () => element('embed', [`src = "${this.pick('data:text/html,hello', PIXEL)}"`, 'width = 50, height = 50'])],
      [1, () => element('div', [], element('template', [this.chance(0.7) && 'shadowrootmode = "open"'], element('button', [], this.pick([], ['"Zoom"']))))],
      [1, () => [
        `img(src = "${PIXEL}", usemap = "#map", alt = "Quay", width = 50, height = 50)`,
        ...element('map', ['name = "map"', hiding()], element('area', ['href = "/pier"', 'shape = "default"', this.chance(0.5) && 'alt = "Pier"'])),
      ]],
      [1, () => element('details', [], [...element('summary', [], text()), 'p("Open daily")'])],
    );
    return element('foreignObject', ['width = 280, height = 180'], content);
  }

  rule() {
    const selector = this.pick(
      '.label', '.label', '.label', 'text', 'a text', 'a > .label', 'svg .label', '.card .label', '.dark .label', 'TEXT', 'a', '.off',
      'rect + a', 'a:focus .label', 'a:hover .label', 'a:not(:hover) text', 'a, a:-moz-focusring', 'symbol a', 'label', '.box',
    );
    const declaration = this.pick(
      'display: none', 'display: none', 'display: none', 'display: inline', 'display: visible', 'DISPLAY: NONE', 'd\\69splay: none',
      'visibility: hidden', 'visibility: visible', 'content-visibility: hidden', 'interactivity: inert', 'all: initial',
      'animation: fade 1s forwards', 'animation: fade 1s', 'overflow: auto', 'opacity: 0', 'fill: navy',
    );
    const rule = `${selector} { ${declaration} }`;
    return this.chance(0.15) ? `${this.pick('@media screen', '@media (min-width: 10px)', '@layer base', '@supports (fill: red)')} { ${rule} }` : rule;
  }

  sheet(place = 'root') {
    const rules = Array.from({ length: this.pick(1, 1, 2) }, () => this.rule());
    if (rules.some(rule => rule.includes('fade')) || this.chance(0.1)) {
      rules.push(`@keyframes fade { ${this.pick('to', 'to', 'from')} { ${this.pick('visibility: hidden', 'display: none', 'opacity: 0')} } }`);
    }
    const css = `r"${rules.join(' ')}"`;
    return this.weighted(
      [6, () => [`style(${css})`]],
      [2, () => this.apart([`style(${css}, global = true)`, 'rect(0, 0, 4, 4)'], 1)],
      [place === 'root' ? 2 : 0, () => [`(${this.value('theme!', [`style(${css})`])})`]],
    );
  }
}
