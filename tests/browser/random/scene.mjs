// Writes random scenes. Their syntax is valid, and many are one small mistake away from accessible,
// which the checker has to notice. The variables in them are the fields of `Input` in main.rs.
import { Choices, block, element } from './choices.mjs';

const WORDS = ['North pier', 'Buoy', 'Old fort', 'Light  house', 'Quay & dock', 'Slip <3>', 'Café'];
const MAX_DEPTH = 3;

/** Rust source for an `svg!` expression. The same seed gives the same scene. */
export function randomScene(seed) {
  return new Writer(seed).scene();
}

class Writer extends Choices {
  constructor(seed) {
    super(seed);
    this.labels = 0;
    this.parts = 0;
    this.fragments = [];
  }

  scene() {
    const parts = Array.from({ length: this.pick(0, 0, 1, 2) }, (_, index) => this.part(index));
    const { args, children } = this.weighted(
      [30, () => ({ args: [], children: this.title() })],
      [3, () => ({ args: [this.pick('role = "img"', 'role = "group"', 'aria-hidden = b')], children: this.title() })],
      [2, () => {
        const { args, children, siblings } = this.naming();
        return { args, children: [...children, ...siblings] };
      }],
      [1, () => ({ args: ['aria-hidden = true'], children: [] })],
    );
    if (this.chance(0.2)) children.push(`desc(${this.pick('"Seen from the east."', 's')})`);
    if (this.chance(0.1)) children.push(`style(${this.pick('".off { display: none }"', '".off { visibility: hidden }"')})`);
    const root = element('svg', ['200, 100', ...args], [...children, ...parts.flat(), ...this.nodes(0, 3)]);
    const labelling = this.chance(0.2) ? [`#![labelling(${this.pick('joined', 'split', 'native')})]`] : [];
    return [...this.fragments, ...block('svg!', [...labelling, ...root])].join('\n');
  }

  /** Something for `use` to draw. */
  part(index) {
    const id = `id = "part-${index}"`;
    const content = this.nodes(MAX_DEPTH - 1, 2);
    this.parts += 1;
    return this.chance(0.5) ? element('symbol', [id], content) : element('defs', [], element('g', [id], content));
  }

  /** A value that can prove a name, or now and then one that cannot. */
  text() {
    const word = this.pick(...WORDS);
    return this.weighted(
      [20, () => `"${word}"`],
      [8, () => `"${word} {${this.pick('s', 't', 'count')}}"`],
      [8, () => `${this.pick('s', 't', 'maybe')} else "${word}"`],
      [5, () => this.pick('name', 'count')],
      [3, () => this.pick('s', 't', 'maybe', '"{s}{t}"')],
      [1, () => this.pick('""', '" "', '"\\u{a0}"')],
    );
  }

  title() {
    const title = () => [`title(${this.text()})`];
    return this.weighted([14, title], [3, () => this.choice(title)], [1, () => this.branch(title)]);
  }

  /** Arguments, first children and siblings that try to name an element. */
  naming() {
    const named = (args, children = [], siblings = []) => ({ args, children, siblings });
    return this.weighted(
      [10, () => named([`aria-label = ${this.text()}`])],
      [7, () => named([], this.title())],
      [3, () => named([`aria-label = ${this.text()}`], this.title())],
      [3, () => {
        const label = `'name${this.labels++}`;
        const target = `${label}: text(5, 90, ${this.text()}${this.pick('', '', ', display = "none"', ', aria-hidden = true')})`;
        return named([`aria-labelledby = ${label}`], this.chance(0.3) ? this.title() : [], [target]);
      }],
      [1, () => named([`aria-labelledby = ${this.pick('"nowhere"', 's')}`], this.title())],
      [1, () => named([])],
    );
  }

  /** An argument that may hide an element, rarely. */
  hiding() {
    return this.chance(0.1) && this.pick(
      'display = "none"', 'visibility = "hidden"', 'visibility = "visible"', 'aria-hidden = true', 'class = "off"',
      'display = "none", style = "display: inline"', 'opacity = 0', 'display = if a { "inline" } else { "none" }',
    );
  }

  tabindex() {
    return `tabindex = ${this.pick(0, 0, 0, 0, 0, 0, -1, 'order', '"0px"', this.pick(0, 1, 2))}`;
  }

  /** `make` on every arm. */
  choice(make) {
    if (this.chance(0.7)) return [...block(`if ${this.pick('a', 'b')}`, make()).slice(0, -1), ...block('} else', make())];
    return block('match count', ['0', '1', '_'].flatMap(pattern => block(`${pattern} =>`, make())));
  }

  /** `make`, perhaps never. */
  branch(make) {
    return block(this.pick('if a', 'if !b', 'for _ in 0..count', 'if let Some(s) = maybe'), make());
  }

  nodes(depth, most) {
    return Array.from({ length: 1 + Math.floor(this.random() * most) }, () => this.node(depth)).flat();
  }

  node(depth) {
    const deeper = depth < MAX_DEPTH ? 1 : 0;
    const inner = () => this.nodes(depth + 1, 2);
    return this.weighted(
      [3, () => this.shape([])],
      [2, () => [`text(10, 20, ${this.pick(this.text(), 's')})`]],
      [6, () => this.link(depth)],
      [4, () => this.named('circle', ['20, 20, 8', this.chance(0.7) && this.tabindex()])],
      [3, () => this.control(depth)],
      [1, () => this.named('image', ['"pier.png", 0, 0, 9, 9'])],
      [1, () => element('text', ['10, 40', this.chance(0.3) && this.tabindex()], [
        '"See "', ...element(...this.pick(['a', ['"/pier"']], ['tspan', []]), [`tspan(${this.text()})`]),
      ])],
      [1, () => this.named('rect', ['0, 0, 9, 9'], [`set(attributeName = "x", to = 5, begin = "${this.pick('focusin', 'click')}")`])],
      [1, () => this.html()],
      [4 * Math.sign(this.parts), () => this.chance(0.3) ? this.named('use', [this.href(), this.tabindex()]) : this.use()],
      [3 * deeper, () => element(this.pick('g', 'g', 'g', 'svg', 'switch'), [this.hiding()], inner())],
      [2 * deeper, () => this.named('g', [this.pick(false, false, this.tabindex(), 'role = "img"', 'role = "group"')], inner())],
      [1 * deeper, () => this.list(depth)],
      [3 * deeper, () => this.choice(() => this.nodes(depth + 1, 1))],
      [3 * deeper, () => this.branch(inner)],
      [1 * deeper, () => this.moved(depth)],
      [1.5 * deeper, () => this.splice(inner)],
    );
  }

  shape(args) {
    return element(...this.pick(['rect', ['0, 0, 9, 9', ...args]], ['path', ['"M0 0h9v9z"', ...args]]));
  }

  named(name, args, content = []) {
    const { args: naming, children, siblings } = this.naming();
    return [...element(name, [...args, ...naming, this.hiding()], [...children, ...content]), ...siblings];
  }

  href() {
    return this.chance(0.15) ? 'target' : `"#part-${Math.floor(this.random() * this.parts)}"`;
  }

  use() {
    return element('use', [this.href(), this.hiding()]);
  }

  /** What may name a link or a button from within. */
  content(depth) {
    const deeper = depth < MAX_DEPTH ? 1 : 0;
    const inner = () => this.content(depth + 1);
    return this.weighted(
      [10, () => element('text', [`10, 20, ${this.text()}`, this.hiding()])],
      [3, () => this.named('rect', ['0, 0, 9, 9'])],
      [3 * deeper, () => [...inner(), ...inner()]],
      [3 * deeper, () => element('g', [this.pick(false, false, 'role = "group"', 'role = "none"', this.hiding())], inner())],
      [3 * deeper, () => this.choice(() => this.chance(0.2) ? this.title() : inner())],
      [1 * deeper, () => this.branch(inner)],
      [1 * Math.sign(this.parts), () => this.use()],
      [0.5 * deeper, () => element('g', [], this.node(MAX_DEPTH))],
    );
  }

  link(depth) {
    const args = [this.pick('"/pier"', '"/pier"', '"/pier"', 'xlink:href = "/pier"', '"/pier", tabindex = order')];
    return this.chance(0.5) ? this.named('a', args, this.shape([])) : element('a', [...args, this.hiding()], this.content(depth + 1));
  }

  control(depth) {
    const role = this.pick('"button"', '"button"', '"link"', '"checkbox", aria-checked = a', '"slider", aria-valuenow = count');
    const args = [`role = ${role}`, this.chance(0.95) && this.tabindex()];
    return this.chance(0.5) ? this.named('g', args, this.shape([])) : element('g', args, this.content(depth + 1));
  }

  list(depth) {
    const item = () => this.chance(0.5)
      ? this.named('circle', ['20, 20, 8', 'role = "listitem"', this.chance(0.5) && this.tabindex()])
      : element('g', ['role = "listitem"'], this.nodes(depth + 1, 1));
    const items = this.weighted([2, item], [2, () => this.branch(item)], [1, () => this.splice(item)], [0.3, () => this.node(MAX_DEPTH)]);
    return element('g', ['role = "list"'], this.chance(0.4) ? element('g', [], items) : items);
  }

  html() {
    const control = this.weighted(
      [2, () => element('button', [], [`"${this.pick(...WORDS, '')}"`])],
      [2, () => element('label', [], [`"${this.pick(...WORDS)} {s}"`, 'input()'])],
      [2, () => element('input', [this.chance(0.8) && `aria-label = ${this.text()}`])],
      [1, () => element('a', ['href = "/pier"'], [`"${this.pick(...WORDS)}"`])],
    );
    return element('foreignObject', ['width = 190, height = 60'], element('div', [], control));
  }

  /** A node that is written inside a group and lands after it. */
  moved(depth) {
    const label = `'anchor${this.labels++}`;
    const moved = () => {
      const [first, ...rest] = this.chance(0.5) ? this.link(depth + 1) : this.shape([]);
      return [`after ${label} ${first}`, ...rest];
    };
    return element(`${label}: g`, [this.hiding()], [...this.shape([]), ...this.chance(0.5) ? this.branch(moved) : moved()]);
  }

  splice(make) {
    const lines = make();
    const name = `fragment${this.fragments.length}`;
    this.fragments.push(`${block(`let ${name} = fragment!`, lines).join('\n')};`);
    return [`(${name})`];
  }
}
