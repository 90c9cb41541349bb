// Builds and runs Rust: the examples, and crates made up for a test.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));
const target = path.resolve(repository, process.env.CARGO_TARGET_DIR ?? 'target');

function run(command, args, options = {}) {
  const result = spawnSync(command, args, { cwd: repository, encoding: 'utf8', maxBuffer: 1 << 30, ...options });
  if (result.error) throw result.error;
  return result;
}

/** Runs a program that must succeed, and gives what it prints. */
export function output(command, args = [], options = {}) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`);
  return stdout;
}

/** Runs `cargo build`, and gives rustc's diagnostics and each executable by its name. */
function cargoBuild(args, cwd = repository) {
  const { status, stdout, stderr } = run('cargo', ['build', '--message-format=json', '--target-dir', target, ...args], { cwd });
  const messages = stdout.split('\n').filter(Boolean).map(line => JSON.parse(line));
  return {
    succeeded: status === 0,
    log: stderr,
    diagnostics: messages.filter(({ reason }) => reason === 'compiler-message')
      .map(({ target, message }) => ({ target: target.name, ...message })),
    executables: new Map(messages.filter(({ executable }) => executable)
      .map(({ target, executable }) => [target.name, executable])),
  };
}

function mustSucceed(build) {
  if (build.succeeded) return build;
  throw new Error(build.diagnostics.map(({ rendered }) => rendered).join('') + build.log);
}

/** Every example that prints a picture: its name, its SVG, and the warnings of its build. */
export function examples() {
  const names = fs.readdirSync(path.join(repository, 'examples'))
    .filter(file => file.endsWith('.rs') && file !== 'server.rs')
    .map(file => path.basename(file, '.rs'));
  const build = mustSucceed(cargoBuild(names.flatMap(name => ['--example', name])));
  return names.map(name => ({
    name,
    svg: output(build.executables.get(name)).trim(),
    warnings: build.diagnostics.filter(({ target }) => target === name).map(({ rendered }) => rendered),
  }));
}

/**
 * Builds a program that depends on this repository's crates, from a map of paths under src/ to text.
 * `features` are those of svg-dsl, and `dependencies` are more lines for the manifest.
 */
export function buildProgram(name, sources, features = [], dependencies = []) {
  const folder = path.join(target, 'tmp', 'browser', name);
  const dependency = crate => `${crate} = { path = ${JSON.stringify(path.join(repository, crate))} }`;
  const manifest = [
    '[package]', `name = "${name}"`, 'edition = "2024"', '[workspace]', '[profile.dev]', 'debug = false',
    'incremental = false', '[dependencies]', dependency('svg-check'), dependency('svg-dsl'), 'serde_json = "1"',
  ];
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, 'src'), { recursive: true });
  fs.writeFileSync(path.join(folder, 'Cargo.toml'), [...manifest, ...dependencies].join('\n'));
  fs.copyFileSync(path.join(repository, 'Cargo.lock'), path.join(folder, 'Cargo.lock'));
  for (const [file, text] of Object.entries(sources)) fs.writeFileSync(path.join(folder, 'src', file), text);
  const build = cargoBuild(features.flatMap(feature => ['--features', `svg-dsl/${feature}`]), folder);
  return { ...build, executable: build.executables.get(name) };
}

/** Builds a program that must compile, runs it on `input`, and gives what it prints. */
export function runProgram(name, sources, input = '', features = [], dependencies = []) {
  return output(mustSucceed(buildProgram(name, sources, features, dependencies)).executable, [], { input });
}

/** What the checker's outline says of each SVG: `{ name, tabStops }`, where a stop is its name, and `entries` and `stops` with roles. */
export function outlines(svgs) {
  const source = fs.readFileSync(new URL('outline.rs', import.meta.url), 'utf8');
  return JSON.parse(runProgram('browser-outline', { 'main.rs': source }, JSON.stringify(svgs)));
}

/** Builds examples/server.rs. */
export function serverExecutable() {
  return mustSucceed(cargoBuild(['--example', 'axum_server', '--features', 'integrations'])).executables.get('axum_server');
}
