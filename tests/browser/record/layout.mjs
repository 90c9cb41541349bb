// Records what d3 and Chromium give for seeded random input, for svg-layout/tests/recorded.
// Run `node record/layout.mjs` in tests/browser. Each case is one line of JSON.
import fs from 'node:fs';
import * as scales from 'd3-scale';
import * as shapes from 'd3-shape';
import { launch } from '../lib/browser.mjs';

let state = 14;
const random = () => (state = state * 48271 % 2147483647) / 2147483647;
const between = (low, high) => Number((low + (high - low) * random()).toPrecision(4));
const whole = (low, high) => Math.floor(low + (high - low + 1) * random());
const pick = items => items[whole(0, items.length - 1)];
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const eitherWay = pair => random() < 0.25 ? pair.reverse() : pair;
const range = () => eitherWay([whole(-50, 50), whole(100, 900)]);

function save(name, cases) {
  const file = new URL(`../../../svg-layout/tests/recorded/${name}.jsonl`, import.meta.url);
  fs.writeFileSync(file, cases.map(item => `${JSON.stringify(item)}\n`).join(''));
}

function anyDomain() {
  const size = 10 ** whole(-9, 12);
  const start = pick([0, between(-size, size), between(0, 100 * size)]);
  return [start, Number((start + between(size / 10, size)).toPrecision(7))];
}

function logDomain() {
  const [start, sign] = [between(1, 10) * 10 ** whole(-9, 6), pick([1, 1, -1])];
  return [start, start * 10 ** pick([between(0.05, 1), between(1, 4), between(4, 20)])]
    .map(end => sign * Number(end.toPrecision(4)));
}

function timeDomain() {
  const start = whole(-3e9, 4e9);
  return [start, start + Math.round(10 ** between(1, 13)) / 1000];
}

const kinds = {
  linear: [scales.scaleLinear, anyDomain],
  sqrt: [scales.scaleSqrt, anyDomain],
  log: [scales.scaleLog, logDomain],
  time: [scales.scaleUtc, timeDomain],
};
save('scales', Object.entries(kinds).flatMap(([kind, [create, makeDomain]]) => many(kind === 'sqrt' ? 30 : 150, () => {
  const [domain, positions, count] = [eitherWay(makeDomain()), range(), whole(2, 12)];
  // d3 counts time in whole milliseconds.
  const [toD3, fromD3] = kind === 'time' ? [value => Math.round(value * 1000), date => date / 1000] : [Number, Number];
  const scale = create(domain.map(toD3), positions);
  const value = fromD3(toD3(domain[0] + (domain[1] - domain[0]) * random()));
  // d3 does not widen a falling time domain to milliseconds or years, so it gets the rising one.
  const turn = pair => kind === 'time' && domain[0] > domain[1] ? pair.toReversed() : pair;
  const nice = turn(scale.copy().domain(turn(scale.domain())).nice(count).domain());
  return {
    kind, domain, range: positions, count, value,
    at: scale(toD3(value)),
    ticks: scale.ticks(count).map(fromD3),
    nice: nice.map(fromD3),
  };
})));

save('bands', many(40, () => {
  const [count, positions, padding] = [whole(1, 30), range(), pick([0, between(0, 1)])];
  const band = scales.scaleBand(many(count, Number), positions).padding(padding);
  const index = whole(0, count - 1);
  return { count, range: positions, padding, index, start: band(index), width: band.bandwidth() };
}));

const curves = { linear: shapes.curveLinear, step: shapes.curveStep, monotone: shapes.curveMonotoneX, catmull_rom: shapes.curveCatmullRom };
save('curves', Object.entries(curves).flatMap(([name, curve]) => many(20, () => {
  let x = 0;
  // Each point is [x, y0, y1]. A y1 of null is a gap.
  const points = many(whole(1, 8), () => [
    name === 'catmull_rom' ? whole(0, 300) : x += whole(1, 50),
    whole(200, 300),
    random() < 0.1 ? null : pick([50, whole(0, 200), whole(0, 200)]),
  ]);
  const draw = shape => shape.defined(point => point[2] !== null).curve(curve).digits(5)(points) ?? '';
  return {
    curve: name, points,
    line: draw(shapes.line().y(point => point[2])),
    area: draw(shapes.area().y0(point => point[1]).y1(point => point[2])),
  };
})));

const radians = degrees => degrees * Math.PI / 180;
save('arcs', many(60, () => {
  const [inner, outer, from] = [pick([0, whole(1, 60)]), whole(61, 200), whole(-360, 360)];
  const to = from + pick([between(-360, 360), between(0, 360), 360, 500]);
  const path = shapes.arc().digits(9)({ innerRadius: inner, outerRadius: outer, startAngle: radians(from), endAngle: radians(to) });
  return { inner, outer, from, to, path };
}));

save('pies', many(30, () => {
  const values = many(whole(1, 7), index => index > 0 && random() < 0.2 ? pick([0, -5]) : between(0.1, 100));
  const slices = shapes.pie().sort(null)(values);
  const center = shapes.arc().innerRadius(100).outerRadius(100).centroid;
  return { values, slices: slices.map(slice => [slice.startAngle, slice.endAngle, ...center(slice)]) };
}));

save('stacks', many(30, () => {
  const values = many(whole(1, 7), () => between(-50, 100));
  const layers = shapes.stack().keys(many(values.length, Number)).offset(shapes.stackOffsetDiverging)([values]);
  return { values, layers: layers.map(([[lower, upper]]) => [lower, upper]) };
}));

const coordinates = count => many(count, () => whole(-200, 200));
const commands = [
  () => ['L', ...coordinates(2)], () => ['H', ...coordinates(1)], () => ['V', ...coordinates(1)],
  () => ['Q', ...coordinates(4)], () => ['C', ...coordinates(6)], () => ['Z'], () => ['M', ...coordinates(2)],
  () => ['A', whole(0, 150), whole(1, 150), whole(0, 360), whole(0, 1), whole(0, 1), ...coordinates(2)],
];
const paths = many(150, () => ({
  commands: [['M', ...coordinates(2)], pick(commands.slice(0, 5))(), ...many(whole(0, 5), () => pick(commands)())],
  share: between(0, 1),
}));

const alpha = () => pick(['', '', ` / ${between(0.2, 1)}`]);
const hue = () => pick([whole(-90, 450), `${between(0, 1)}turn`]);
const rgbSpaces = ['srgb', 'srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'xyz', 'xyz-d50'];
const plainColors = [
  () => pick(['teal', 'RebeccaPurple', 'gold', 'white', 'black', 'gray', '#f80', '#12345678']),
  () => `rgb(${whole(0, 255)} ${whole(0, 100)}% ${whole(0, 255)}${alpha()})`,
  () => `hsl(${hue()} ${whole(0, 100)}% ${whole(0, 100)}%${alpha()})`,
  () => `hwb(${hue()} ${whole(0, 70)}% ${whole(0, 70)}%${alpha()})`,
];
const wideColors = [
  () => `lab(${whole(5, 95)} ${whole(-60, 60)} ${whole(-60, 60)}${alpha()})`,
  () => `lch(${whole(5, 95)}% ${whole(0, 80)} ${hue()}${alpha()})`,
  () => `oklab(${between(0.1, 0.95)} ${between(-0.2, 0.2)} ${between(-0.2, 0.2)}${alpha()})`,
  () => `oklch(${between(0.1, 0.95)} ${between(0, 0.25)} ${hue()}${alpha()})`,
  () => `color(${pick(rgbSpaces)} ${many(3, () => between(0, 1)).join(' ')}${alpha()})`,
];
const method = () => pick([...rgbSpaces, 'lab', 'oklab', `${pick(['hsl', 'hwb', 'lch', 'oklch'])} ${pick(['shorter', 'longer', 'increasing', 'decreasing'])} hue`]);
const colors = [
  ...many(200, () => pick([...plainColors, ...wideColors])()),
  ...many(100, () => `color-mix(in ${method()}, ${pick(plainColors)()} ${pick(['', `${whole(1, 99)}%`])}, ${pick(plainColors)()})`),
];

const browser = await launch();
const page = await browser.newPage();
await page.setContent('<svg><path/></svg>');
save('lengths', await page.evaluate(paths => paths.map(({ commands, share }) => {
  const path = document.querySelector('path');
  path.setAttribute('d', commands.flat().join(' '));
  const length = path.getTotalLength();
  const { x, y } = path.getPointAtLength(length * share);
  return { commands, length, share, point: [x, y] };
}), paths));
save('colors', await page.evaluate(colors => colors.map(text => {
  document.body.style.color = '';
  document.body.style.color = `color(from ${text} srgb r g b / alpha)`;
  const [red, green, blue, alpha = 1] = getComputedStyle(document.body).color.match(/-?[\d.]+(e-?\d+)?/g);
  return { text, rgba: [red, green, blue, alpha].map(part => Math.round(255 * Math.min(1, Math.max(0, part)))) };
}), colors));
await browser.close();
