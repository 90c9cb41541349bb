// Compiles many scenes as one program, and renders those that the macro accepts.
import fs from 'node:fs';
import { buildProgram, output } from '../lib/build.mjs';

const main = fs.readFileSync(new URL('main.rs', import.meta.url), 'utf8');

/** For each source: `{ source, errors, warnings, renderings: [{ svg, problems }] }`. */
export function compile(name, sources) {
  const scenes = sources.map(source => ({ source, errors: [], warnings: [], renderings: [] }));
  // rustc stops between its phases, so the refused scenes are taken out until the rest builds.
  for (;;) {
    const left = [...scenes.keys()].filter(index => scenes[index].errors.length === 0);
    const build = buildProgram(name, program(scenes, left));
    for (const diagnostic of build.diagnostics) {
      const scene = scenes[sceneOf(diagnostic)];
      if (diagnostic.level === 'error') scene?.errors.push(diagnostic.message);
      else if (build.succeeded) scene?.warnings.push(diagnostic.message);
    }
    if (build.succeeded) {
      const rendered = JSON.parse(output(build.executable));
      left.forEach((index, position) => { scenes[index].renderings = rendered[position]; });
      return scenes;
    }
    if (left.every(index => scenes[index].errors.length === 0)) {
      throw new Error(build.diagnostics.map(({ rendered }) => rendered).join('') + build.log);
    }
  }
}

function program(scenes, indices) {
  const files = indices.map(index => [`scene_${index}.rs`, `use svg_dsl::*;
use crate::card;
pub fn render(input: &crate::Input) -> Svg {
let crate::Input { a, b, s, t, maybe, count, order, target, ref name } = *input;
${scenes[index].source}
}`]);
  const list = `${indices.map(index => `mod scene_${index};`).join('\n')}
const SCENES: &[fn(&Input) -> svg_dsl::Svg] = &[${indices.map(index => `scene_${index}::render`)}];`;
  return { 'main.rs': main + list, ...Object.fromEntries(files) };
}

function sceneOf(diagnostic) {
  for (let span of diagnostic.spans) {
    for (; span; span = span.expansion?.span) {
      const match = /scene_(\d+)\.rs$/.exec(span.file_name);
      if (match) return Number(match[1]);
    }
  }
}
