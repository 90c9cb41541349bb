// Random markup for bounds.test.mjs.

const WORDS = ['Revenue', 'AVATAR', 'quickly', '1,250', 'Tokyo', 'Ждать', 'λόγος', 'by region', ' a  b '];
const FAMILIES = ['Arial', 'Liberation Sans, sans-serif', "'Times New Roman', serif", 'Courier New'];
const BASELINES = ['auto', 'middle', 'central', 'hanging', 'mathematical', 'text-before-edge', 'text-after-edge'];
const PARAMETERS = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, Z: 0 };

export const FONT_SIZE = 20;

export class Drawings {
  constructor(random) {
    this.random = random;
  }

  number(from = -100, to = 200) {
    return Math.round(this.random.between(from, to) * 10) / 10;
  }

  length(from = 1, to = 120) {
    return this.random.chance(0.15) ? `${this.number(1, 40)}%` : this.number(from, to);
  }

  maybe(probability, text) {
    return this.random.chance(probability) ? ` ${text}` : '';
  }

  transform() {
    const step = () => this.random.pick([
      `translate(${this.number()} ${this.number()})`, `rotate(${this.number()})`, `rotate(${this.number()} 50 20)`,
      `scale(${this.number(0.5, 1.5)} ${this.number(0.5, 1.5)})`, 'scale(-1 1)', `skewX(${this.number(-30, 30)})`,
    ]);
    return this.maybe(0.4, `transform="${this.random.list(1, 2, step).join(' ')}"`)
      + this.maybe(0.05, `transform-origin="${this.random.pick(['center', '20 30', 'top right'])}"`);
  }

  pathData() {
    const command = () => {
      const letter = this.random.pick([...'MLHVCSQTZAA']);
      const numbers = letter === 'A'
        ? [this.number(5, 90), this.number(5, 90), this.number(), this.random.integer(0, 1), this.random.integer(0, 1), this.number(), this.number()]
        : Array.from({ length: PARAMETERS[letter] }, () => this.number());
      const drawn = letter === 'M' ? ' l9 9' : '';
      return (this.random.chance(0.5) ? letter : letter.toLowerCase()) + numbers.join(' ') + drawn;
    };
    return `M${this.number()} ${this.number()} l5 7 ${this.random.list(1, 5, command).join(' ')}`;
  }

  shape() {
    const [x, y] = [this.length(-100, 200), this.length(-100, 200)];
    const points = this.random.list(2, 5, () => `${this.number()},${this.number()}`).join(' ');
    const geometry = this.random.pick([
      `rect x="${x}" y="${y}" width="${this.length()}" height="${this.length()}"`,
      `rect x="${x}" y="${y}" width="0" height="9"`,
      `circle cx="${x}" cy="${y}" r="${this.length()}"`,
      `ellipse cx="${x}" cy="${y}" rx="${this.length()}" ry="${this.length()}"`,
      `line x1="${x}" y1="${y}" x2="${this.number()}" y2="${this.number()}"`,
      `polyline points="${points}"`, `polygon points="${points}"`,
      `path d="${this.pathData()}"`, `path d="${this.pathData()}"`,
    ]);
    return `<${geometry}${this.transform()}${this.maybe(0.05, 'class="gone"')}`
      + `${this.maybe(0.5, `stroke="red" stroke-width="${this.number(1, 12)}"`)}`
      + `${this.maybe(0.2, 'stroke-linecap="square"')}${this.maybe(0.1, 'marker-end="url(#arrow)"')}/>`;
  }

  font() {
    const { random } = this;
    return this.maybe(0.5, `font-family="${random.pick(FAMILIES)}"`)
      + this.maybe(0.4, `font-size="${random.pick([this.number(10, FONT_SIZE), '80%', '0.9em'])}"`)
      + this.maybe(0.2, 'font-weight="bold"') + this.maybe(0.1, 'class="note"');
  }

  text() {
    const { random } = this;
    const word = () => random.pick(WORDS);
    const span = () => `<tspan${this.font()}${random.pick([
      '', '', ` x="${this.number()}" dy="1.2em"`, ` dx="${this.number(0, 20)}"`, ' dy="3 -6 9"', ' baseline-shift="super"',
    ])}>${word()}</tspan>`;
    const content = random.pick([
      word(), word(), `${word()} ${span()}${span()}`, `${span()} ${word()}`,
      `<textPath href="#bow" startOffset="${this.number(20, 70)}%">${word()}</textPath>`,
    ]);
    const isPlain = !content.includes('<');
    const special = random.pick([
      `textLength="${this.number(100, 200)}"`, 'letter-spacing="2"', 'word-spacing="9"', 'writing-mode="tb"',
      'direction="rtl"', 'xml:space="preserve"', 'rotate="10 -20"', 'style="text-transform: uppercase"',
    ]);
    const position = content.includes('textPath') ? '' : ` x="${this.length(-100, 200)}" y="${this.number()}"`;
    return `<text${position}${this.font()}${this.maybe(isPlain ? 0.5 : 0, special)}`
      + this.maybe(0.5, `text-anchor="${random.pick(['middle', 'end'])}"`)
      + this.maybe(0.4, `dominant-baseline="${random.pick(BASELINES)}"`)
      + `${this.maybe(0.3, `transform="rotate(${this.number()})"`)}>${content}</text>`;
  }

  node(depth) {
    const children = () => this.random.list(1, 3, () => this.node(depth - 1)).join('');
    const box = `x="${this.number()}" y="${this.number()}"${this.maybe(0.8, `width="${this.length(20)}" height="${this.length(20)}"`)}`;
    const ratio = this.random.pick(['none', 'xMinYMax', 'xMidYMid slice']);
    switch (depth > 0 && this.random.integer(0, 7)) {
      case 0: case 1: return `<g${this.transform()}>${children()}</g>`;
      case 2: return `<use href="#${this.random.pick(['icon', 'part'])}" ${box}${this.transform()}/>`;
      case 3: return `<svg ${box} viewBox="-20 10 300 200"${this.maybe(0.5, `preserveAspectRatio="${ratio}"`)}>${children()}</svg>`;
      default: return this.shape();
    }
  }

  scene(content) {
    return '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 300" width="400" height="300" font-family="Arial" '
      + `font-size="${FONT_SIZE}" text-rendering="geometricPrecision"><title>Drawing</title>`
      + '<style>.gone { display: none } .note { font: bold 14px/2 Times New Roman }</style>'
      + `<defs><g id="part">${this.shape()}</g><path id="bow" d="M0 100 Q150 -50 300 120"/></defs>`
      + `<symbol id="icon" viewBox="0 0 100 80">${this.shape()}</symbol>`
      + '<marker id="arrow" orient="auto" refX="1" refY="1.5"><path d="M0 0 L3 1.5 L0 3"/></marker>'
      + `${content}</svg>`;
  }
}
