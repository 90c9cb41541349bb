// Runs the functions of the examples on other data than their own.
import fs from 'node:fs';
import path from 'node:path';
import { repository, runProgram } from './build.mjs';

const read = file => fs.readFileSync(path.join(repository, file), 'utf8');

/**
 * What tests/examples draws, as lists of `{ name, svg }`. `pairs` has each example with two sets of
 * data, and `awkward` has each chart with data that trips up charts.
 */
export function renderings() {
  const [pairs, awkward] = [read('tests/examples/pairs.rs'), read('tests/examples/awkward.rs')];
  const names = [...pairs.matchAll(/(\w+)::sample\(\)/g)].map(match => match[1]);
  const main = `#![allow(dead_code)] mod awkward; mod pairs; ${names.map(name => `mod ${name};`).join(' ')}
    fn main() {
      let json = |name: &str, svg: &svg_dsl::Svg| serde_json::json!({ "name": name, "svg": svg.as_str() });
      let pairs: Vec<_> = pairs::pairs().iter().flat_map(|(name, a, b)| [json(name, a), json(name, b)]).collect();
      let awkward: Vec<_> = awkward::awkward().iter().map(|(name, svg)| json(name, svg)).collect();
      println!("{}", serde_json::json!({ "pairs": pairs, "awkward": awkward }));
    }`;
  const sources = Object.fromEntries(names.map(name => [`${name}.rs`, read(`examples/${name}.rs`)]));
  Object.assign(sources, { 'pairs.rs': pairs, 'awkward.rs': awkward, 'main.rs': main });
  return JSON.parse(runProgram('browser-examples', sources, '', ['document', 'layout'], ['dagre = "0.1"']));
}
