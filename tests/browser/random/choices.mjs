// Seeded random choices, and the lines of a scene in its indented form.

export const indent = lines => lines.map(line => `    ${line}`);
export const element = (name, args, children = []) => [`${name}(${args.filter(Boolean).join(', ')})`, ...indent(children)];
export const block = (head, lines) => [`${head} {`, ...indent(lines), '}'];

export class Choices {
  constructor(seed) {
    this.state = seed;
  }

  /** A linear congruence, whose weak low bits are mixed with its high ones. */
  random() {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x45d9f3b);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  }

  chance(probability) {
    return this.random() < probability;
  }

  pick(...options) {
    return options[Math.floor(this.random() * options.length)];
  }

  /** Calls one of `[weight, make]`. */
  weighted(...options) {
    let left = this.random() * options.reduce((sum, [weight]) => sum + weight, 0);
    return options.find(([weight]) => (left -= weight) < 0)[1]();
  }
}
