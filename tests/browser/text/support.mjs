// What the tests of text and of bounds share. SEED in the environment chooses other random input.
import fs from 'node:fs';
import { runProgram } from '../lib/build.mjs';

/** Has svg-dsl answer each question; main.rs shows their forms. */
export function ask(questions) {
  const sources = { 'main.rs': fs.readFileSync(new URL('main.rs', import.meta.url), 'utf8') };
  return JSON.parse(runProgram('browser-text', sources, JSON.stringify(questions), ['document', 'fonts']));
}

export class Random {
  state = Number(process.env.SEED ?? 1);

  /** Between `from` and `to`, by Park and Miller's generator. */
  between(from, to) {
    this.state = this.state * 48271 % 2147483647;
    return from + (to - from) * this.state / 2147483647;
  }

  /** From `from` to `to`, both included. */
  integer(from, to) {
    return Math.floor(this.between(from, to + 1));
  }

  chance(probability) {
    return this.between(0, 1) < probability;
  }

  pick(items) {
    return items[this.integer(0, items.length - 1)];
  }

  list(from, to, make) {
    return Array.from({ length: this.integer(from, to) }, make);
  }
}
