// Small pictures of what resvg alone draws otherwise than a browser.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';

const picture = (content, root = '') => '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
  + `width="240" height="120" viewBox="0 0 240 120" ${root}>${content}</svg>`;

/** A square for each string of attributes, in rows of eight. */
const squares = (...all) => all.map((attributes, index) =>
  `<rect x="${index % 8 * 30 + 3}" y="${Math.floor(index / 8) * 30 + 3}" width="24" height="24" ${attributes}/>`).join('');
const filled = (...paints) => squares(...paints.map(paint => `fill="${paint}"`));
const styled = (...styles) => squares(...styles.map(style => `style="${style}"`));
const classed = names => squares(...[...names].map(name => `class="${name}"`));

/** A line for each string, which starts with more attributes and a `>`. */
const lines = (shared, ...all) => all.map((line, index) =>
  `<text y="${index * 19 + 17}" text-rendering="geometricPrecision" ${shared} ${line}</text>`).join('');

function fontFace(name, installed, more = '') {
  const file = execFileSync('fc-match', ['--format=%{file}', installed]).toString();
  return `@font-face{font-family:${name};src:url(data:font/ttf;base64,${fs.readFileSync(file, 'base64')});${more}}`;
}

const nested = '<!DOCTYPE svg [<!ENTITY red "oklch(.6 .2 30)">]>' + picture('<style>rect{fill:&red;}@media (prefers-color-scheme:dark){circle{fill:gold}}</style>'
  + '<rect width="90" height="90"/><circle cx="160" cy="60" r="40"/>', 'style="background:lavender"');

export const cases = {
  'colour functions': picture(filled('oklch(60% 0.15 150)', 'rebeccapurple', 'rgb(0 0 255 / 50%)', 'hwb(30 10% 20%)',
    'lab(55 40 -60)', 'lch(70 60 100)', 'oklab(.6 .1 .1)', 'color(display-p3 0 .6 0)', '#f008', 'hsl(.5turn 80% 40%)',
    'color-mix(in oklab, red 30%, blue)', 'rgb(calc(100 + 100) 0 0)', 'RED', 'transparent', 'url(#none) teal', 'url(#none)')),
  'colours of the element': picture(`<g color="crimson">${styled('fill:currentColor', 'color:teal;fill:currentcolor',
    'fill:color-mix(in srgb, currentColor, white)', 'color:color-mix(in srgb, currentColor, blue);fill:currentColor',
    'fill:light-dark(green, red)', 'color-scheme:light dark;fill:light-dark(green, gold)', 'color-scheme:dark;fill:light-dark(red, gold)',
    'fill:green;fill:nonsense')}</g>`),
  'system colours': picture(filled('currentColor', 'Canvas', 'CanvasText', 'LinkText', 'VisitedText', 'ButtonFace', 'ButtonText',
    'Field', 'FieldText', 'GrayText', 'Mark', 'MarkText', 'ActiveText', 'ButtonBorder'), 'style="color-scheme:light dark"'),
  'colours in gradients and filters': picture('<style>svg{--a:oklch(.7 .2 140);background:#fed}</style><linearGradient id="g"><stop stop-color="var(--a)"/>'
    + '<stop offset="1" style="stop-color:rgb(0 0 255 / 50%)"/></linearGradient><filter id="f" x="0" y="0" width="1" height="1"><feFlood flood-color="var(--a)"/></filter>'
    + styled('fill:url(&quot;#g&quot;)', 'filter:url(#f)', 'filter:drop-shadow(3px 3px 0 var(--a))', 'fill:red;filter:grayscale(calc(1/2))', 'fill:url(#%67)', 'fill:blue;filter:url(#none)')),
  variables: picture('<style>@property --r{syntax:"&lt;color>";inherits:true;initial-value:teal}svg{--b:var(--a);--a:green;--x:var(--y);--y:var(--x);--n:200;--w:3px}</style>'
    + `<g fill="gold">${styled('fill:var(--b)', '--a:red;fill:var(--b)', 'fill:var(--x,blue)', 'fill:red;fill:var(--none)', 'fill:var(--none,var(--a))',
      'fill:rgb(var(--n) 0 var(--n))', 'stroke:navy;stroke-width:calc(var(--w)*2)', 'fill:var(--r)', '--a:initial;fill:var(--a,purple)', 'fill:red;fill:var(--w)',
      'fill:initial', 'fill:red;fill:inherit', 'opacity:40%')}</g>`),
  'variables through use': picture('<style>.dot{fill:var(--c,navy)}</style><symbol id="s" viewBox="0 0 10 10"><circle class="dot" cx="5" cy="5" r="40%"/></symbol>'
    + '<defs><g id="two"><use href="#s" width="30" height="30"/><use xlink:href="#s" y="30" width="30" height="30" style="--c:gold"/></g></defs>'
    + '<use href="#two"/><use href="#two" x="40" style="--c:crimson"/><g id="loop"><use href="#loop"/><rect x="90" width="20" height="20"/></g>'),
  'selectors in the copy of a use': picture('<style>rect{stroke-width:3px}.outer .a{fill:green}.inner>.b{fill:blue}svg .c{fill:gold}.user .d{fill:red}g:first-child>.d{stroke:white}</style>'
    + `<g class="outer"><desc/><g id="row" class="inner">${classed('abcd')}</g></g><g class="user" fill="purple"><use href="#row" y="30"/></g>`),
  selectors: picture('<style>:root{fill:gold}rect:not(.a,.b){stroke:navy}rect:last-child{fill:green}.a+.b{fill:teal}.b~.c{fill:purple}'
    + 'rect:nth-of-type(4n){opacity:.5}g:has(>.d) .d{fill:blue}:is(.e,#x){fill:white}.e{fill:red}[class^=f]{fill:orange!important}.f:hover{fill:red!important}'
    + `g{&amp; .g{fill:pink}}</style><g>${classed('abcdefgh')}</g>`),
  'a long row of siblings': picture('<style>rect:nth-child(odd){fill:gold}rect:nth-last-child(-n+400){stroke:blue}</style><g>'
    + Array.from({ length: 800 }, (_, i) => `<rect x="${i % 40 * 6 + 1}" y="${Math.floor(i / 40) * 6 + 1}" width="4" height="4"/>`).join('') + '</g>'),
  'at-rules': picture('<style>@layer low,high;@layer high{.a{fill:green}.b{fill:red!important}}@layer low{rect.a{fill:red}.b{fill:green!important}rect.c{fill:red}}.c{fill:green}'
    + '@media (min-width:200px){.d{fill:green}}@media (width &lt; 200px),print{.d{fill:red}}@media (100px &lt;= height &lt;= 10em) and (orientation:landscape){.e{fill:green}}'
    + '@supports (fill:red){.f{fill:green}}@supports not (fill:red){.f{fill:red}}.g{@media (prefers-color-scheme:dark){fill:white}}</style>'
    + `<style media="print">rect{fill:red}</style><style media="(prefers-color-scheme:dark)">.h{fill:gold}</style>${classed('abcdefgh')}`),
  transforms: picture(`<g fill="navy">${styled('transform:translate(5px,50%)', 'transform:rotate(.125turn);transform-box:fill-box;transform-origin:center',
    'scale:.5 1;transform-box:fill-box;transform-origin:right top', 'translate:0 2em;rotate:10deg', 'transform:translateY(100%) skewX(20deg);transform-box:fill-box',
    'transform:scale(.8);transform-origin:50% 50%', 'transform:matrix(1,0,0,2,0,0)', 'transform:rotate(atan2(1,20))')}</g>`
    + '<g transform="translate(200 80)" style="scale:50%;transform-box:fill-box"><circle r="20" fill="gold"/></g>'),
  'geometry and units': picture('<style>svg{font-size:10px}circle{r:2rem;cx:30px;cy:25%}rect{width:calc(50% - 100px);rx:8px}path{d:path("M150 10h40v40z")}</style>'
    + '<circle r="1"/><rect x="70" y="1em" width="1" height="3rem"/><path d="M0 0h1"/><ellipse cx="50%" cy="90" rx="10vw" ry=".2in" fill="none" stroke="blue" style="stroke-dasharray:1em,4px;stroke-width:.3em"/>'),
  'finished animations': picture('<style>@keyframes in{from{opacity:0;fill:red}to{opacity:1;fill:green}}rect{opacity:.3}.a{animation:in 1ms forwards}'
    + `.b{animation:in 1ms}.c{animation:1ms in reverse both}.d{animation:in 1ms 3 alternate forwards}</style>${classed('abcd')}`),
  'a repeated id': picture(`<linearGradient id="g"><stop stop-color="green"/></linearGradient><linearGradient id="g"><stop stop-color="red"/></linearGradient>${filled('url(#g)')}`),
  'an SVG image': picture(`<image width="120" height="60" href="data:image/svg+xml,${encodeURIComponent(nested)}"/>`),
  'font properties': picture(lines('x="4"', 'style="font:italic bold 14px/1.2 Arial">Shorthand', 'style="font:12px / 2 monospace">Line height',
    'style="font:1rem \'liberation serif\';text-transform:uppercase">Straße', 'font-size="large" font-family="Helvetica" style="text-transform:capitalize">it\'s two words',
    'font-family="-apple-system, system-ui" letter-spacing=".2em">Spaced <tspan font-weight="bolder" font-size="80%">out</tspan>',
    'font-family="sans-serif">Plain <tspan display="none">not</tspan> <a href="/"> link </a> end')),
  'white space': picture(lines('x="4" font-family="monospace" font-size="12"', '>  a   b\n c <tspan> d </tspan> e ', 'style="white-space:pre">  a   b\tc',
    'xml:space="preserve">  a   <tspan>  b</tspan>', '>a<tspan style="white-space:pre">   b   </tspan>c', '>a<tspan font-size="0"> hidden </tspan>b',
    '>a<tspan font-size="0"> </tspan><tspan x="40" dy="-5">bc</tspan>')),
  'white space of an ancestor': picture(lines('x="4"', '>  a   b', 'style="white-space:inherit">  a   b'), 'xml:space="preserve"'),
  'text that resvg places': picture('<path id="p" d="M10 110q100-60 220 0" fill="none"/>' + lines('font-family="Arial" font-size="14"',
    'x="4 30 60" dy="0 3">abcdef', 'x="4" textLength="200">Stretched', 'x="4" rotate="20">Turned', 'x="120" dominant-baseline="middle" text-anchor="end">Middle <tspan baseline-shift="4">up</tspan>',
    '><textPath href="#p" startOffset="50%" text-anchor="middle">Along a path</textPath>').replace('y="93"', '')),
  'right-to-left text': picture(lines('x="120" font-family="DejaVu Sans" font-size="13"', 'direction="rtl">שלום עולם!', 'direction="rtl" text-anchor="end">שלום 12 abc!',
    'style="direction:rtl" text-anchor="middle">مرحبا (لا) <tspan fill="blue">Rust</tspan> بالعالم.', '>abc אבג 12 דה!', 'direction="rtl" unicode-bidi="bidi-override">abc def',
    'text-anchor="middle">a <tspan direction="rtl" unicode-bidi="isolate">אב c!</tspan> d')),
  'mixed fonts': picture(lines('x="120" font-family="Arial, Noto Naskh Arabic, Noto Sans CJK JP" font-size="14" text-anchor="middle"', '>Tokyo 東京 office', '>Hello لا بالعالم fine',
    '>\u202bمرحبا Rust بالعالم.\u202c', '>one 一<tspan x="120" dy="19">two 二 <tspan dy="-3" dx="5" font-size="10">up</tspan></tspan>')),
  'other scripts and emoji': picture(lines('x="4" font-family="Noto Sans, Noto Sans Devanagari, Noto Sans Thai" font-size="14"', '>Hindi हिन्दी क्षत्रिय end', '>Thai น้ำใจ end', '>Cafe\u0301 Ελλάδα Москва', '>Launch 🚀 team 👩🏽‍💻 end')),
  'embedded fonts': picture(`<style>${fontFace('Mine', 'Liberation Mono:italic')}${fontFace('"Mine too"', 'Noto Naskh Arabic')}`
    + `${fontFace('Digits', 'Liberation Serif:bold', 'unicode-range:U+30-39')}</style>`
    + lines('x="4" font-size="15"', 'font-family="Mine">Embedded', 'font-family="Mine, Mine too">Both لا بالعالم fonts', 'font-family="Digits, Mine">Only 123 digits')),
};

const files = new URL('files/', import.meta.url);
for (const name of fs.readdirSync(files)) cases[name] = fs.readFileSync(new URL(name, files), 'utf8');
