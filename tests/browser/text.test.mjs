// Holds the widths of `Font`, and the lines of `Block`, to Chromium.
// BLOCKS in the environment asks for more blocks.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Stage, launch } from './lib/browser.mjs';
import { Random, ask } from './text/support.mjs';

const BLOCKS = Number(process.env.BLOCKS ?? 600);

const random = new Random();
const browser = await launch();
const { page } = await Stage.open(browser);
after(() => browser.close());

const noto = name => `/usr/share/fonts/truetype/noto/Noto${name}.ttf`;
const JAPANESE = '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';
const BUILT_IN = ['sans', 'serif', 'mono']
  .flatMap(family => [[], ['bold'], ['italic'], ['bold', 'italic']].map(style => [family, ...style]));

const SENTENCES = {
  Latin: ['AVATAR, Tokyo & “Yo-Yo” W.A.V.E.', 'The official fjord offers fluffy waffles', 'Größenänderung: 11 111,50 €', 'Zażółć gęślą jaźń'],
  Greek: ['Ξεσκεπάζω την ψυχοφθόρα βδελυγμία', 'ΑΥΤΑ ΤΑ ΛΟΓΙΑ'],
  Cyrillic: ['Съешь же ещё этих мягких французских булок', 'ГДЕ УДАЧА, Ґудзик?'],
  Arabic: ['لا إله إلا الله', 'سلسلة (جديدة) من 12 مقالاً', 'بِسْمِ ٱلرَّحْمَٰنِ'],
  Devanagari: ['क्षत्रिय श्रृंखला द्वारा', 'हिन्दी में किताबें पढ़िए'],
  Hebrew: ['שָׁלוֹם עולם'],
  Thai: ['น้ำที่ดื่มได้'],
  Japanese: ['日本語の見出しは、「ここ」で折り返す。', 'トマトとデータ'],
  Emoji: ['🎉👍🏽', '👨‍👩‍👧🇯🇵'],
};

const alphabet = pattern => Array.from({ length: 0x1fb00 }, (_, code) => String.fromCodePoint(code)).filter(one => pattern.test(one));
const ALPHABETS = {
  Latin: alphabet(/[!-~¡-¬®-ž]/u),
  Greek: alphabet(/[Ά-ώ]/u).filter(one => /\p{L}/u.test(one)),
  Cyrillic: alphabet(/[Ѐ-џ]/u),
  Arabic: alphabet(/[ء-غف-ْ]/u),
  Devanagari: alphabet(/[क-हा-ृे-्]/u),
};
const word = letters => random.list(1, 9, () => random.pick(letters)).join('');
const words = letters => random.list(1, 4, () => word(letters)).join(' ');
const samples = scripts => scripts.flatMap(script =>
  [...SENTENCES[script], ...ALPHABETS[script] ? random.list(20, 20, () => words(ALPHABETS[script])) : []]);

/** Shows each scene with its fonts loaded, and gives what `read` makes of its `text` elements. */
function inChromium(svgs, read) {
  return page.evaluate(`(async svgs => {
    const stage = document.getElementById('stage'), results = [];
    for (const svg of svgs) {
      // Without the installed font of the same name, a subset that fails to load cannot go unnoticed.
      stage.innerHTML = svg.replaceAll(/(svg-font-\\w+),('[^']*',)+/g, '$1,');
      await Promise.all([...document.fonts].map(face => face.load()));
      results.push([...stage.querySelectorAll('text')].map(${read}));
    }
    return results;
  })(${JSON.stringify(svgs)})`);
}

/** Fails if a width, as a share of `getComputedTextLength`, is outside `least` to `most`. */
async function compareWidths(t, questions, least, most) {
  const answers = ask(questions);
  const lengths = await inChromium(answers.map(({ svg }) => svg), text => text.getComputedTextLength());
  // A lone mark has no width.
  const ratio = (ours, chromium) => ours === chromium ? 1 : ours / chromium;
  const results = questions.flatMap(({ font, size, texts }, index) => texts.map((text, line) =>
    ({ font: font.join(' '), size, text, ratio: ratio(answers[index].widths[line], lengths[index][line]) })));
  const ratios = results.map(({ ratio }) => ratio);
  t.diagnostic(`${ratios.length} texts, from ${Math.min(...ratios).toFixed(4)} to ${Math.max(...ratios).toFixed(4)}`);
  assert.deepEqual(results.filter(({ ratio }) => !(ratio >= least && ratio <= most)).slice(0, 20), []);
}

test('a built-in font is at most 1% too narrow and 3% too wide', t => {
  const questions = BUILT_IN.flatMap(font => [13, 48].map(size => ({ font, size, texts: samples(['Latin', 'Greek', 'Cyrillic']) })));
  return compareWidths(t, questions, 0.99, 1.03);
});

test('a font file is within 0.5%, installed or embedded', t => {
  const european = ['Latin', 'Greek', 'Cyrillic'];
  const fonts = [
    [[noto('Sans-Regular')], european],
    [[noto('Serif-BoldItalic')], european],
    [['/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf'], european],
    [['/usr/share/fonts/truetype/liberation/LiberationSerif-Regular.ttf'], european],
    [[noto('SansArabic-Regular'), noto('Sans-Regular')], ['Arabic']],
    [[noto('NaskhArabic-Regular'), 'serif'], ['Arabic', 'Latin']],
    [[noto('SansDevanagari-Regular')], ['Devanagari']],
    [[JAPANESE], ['Japanese']],
    [[noto('Sans-Regular'), noto('SansArabic-Regular'), noto('SansHebrew-Regular'), noto('SansThai-Regular'), JAPANESE],
      ['Latin', 'Arabic', 'Hebrew', 'Thai', 'Japanese']],
    [['sans', noto('ColorEmoji')], ['Emoji']],
  ];
  const questions = fonts.flatMap(([font, scripts]) =>
    [font, [...font, 'embedded']].map(font => ({ font, size: 24, texts: samples(scripts) })));
  return compareWidths(t, questions, 0.995, 1.005);
});

const SCRIPTS = ('Latin Greek Cyrillic Armenian Georgian Hebrew Arabic Syriac Thaana Devanagari Bengali Gurmukhi Gujarati Oriya Tamil '
  + 'Telugu Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer Mongolian Ethiopic Cherokee Hangul Hiragana Katakana Han').split(' ');

/** The position of every drawn character, the lines' lengths, and the text that is read. */
function readBlock(text) {
  const lines = [text.firstChild, ...text.querySelectorAll('tspan[dy]')];
  const points = Array.from({ length: text.getNumberOfChars() }, (_, index) => index)
    .filter(index => text.getExtentOfChar(index).width > 0)
    .flatMap(index => [text.getStartPositionOfChar(index), text.getEndPositionOfChar(index)]);
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const spoken = text.cloneNode(true);
  spoken.querySelectorAll('[aria-hidden]').forEach(ending => ending.remove());
  return { left: Math.min(...xs), right: Math.max(...xs), lastBaseline: Math.max(...ys), lines: lines.length, spoken: spoken.textContent };
}

async function checkBlocks(t, fonts, alphabets, count) {
  const questions = random.list(count, count, () => {
    const chosen = random.list(1, 3, () => random.pick(alphabets));
    const text = random.list(1, 14, () => word(random.pick(chosen)) + random.pick([' ', ' ', ' ', '', '\n', '-', '\u00ad', ', '])).join('');
    const limit = random.pick([{}, { maxLines: random.integer(1, 3) }, { height: random.between(30, 200) }]);
    const [size, anchor] = [random.integer(10, 40), random.pick(['start', 'middle', 'end'])];
    return { font: random.pick(fonts), text, size, width: size * random.between(6, 20), anchor, ...limit };
  });
  const answers = ask(questions);
  const drawn = await inChromium(answers.map(({ svg }) => svg), readBlock);
  const letters = text => text.replace(/[ \n\u202b\u202c]/g, '');
  // Chromium keeps positions in 64ths of a pixel.
  const ROUNDING = 0.1;
  const faults = questions.flatMap((question, index) => {
    const { text, width, height = Infinity, anchor, maxLines = Infinity } = question;
    const [{ left, right, lastBaseline, spoken, lines }, answer] = [drawn[index][0], answers[index]];
    const start = -width * { start: 0, middle: 0.5, end: 1 }[anchor];
    const isInside = left >= start - ROUNDING && right <= start + width + ROUNDING
      && lastBaseline <= answer.height && answer.height <= height && lines <= maxLines;
    const isAllDrawn = answer.lines.at(-1).endsWith('…')
      || letters(answer.lines.join('')).replace(/[-\u00ad]/g, '') === letters(text).replace(/[-\u00ad]/g, '');
    const isWhole = letters(spoken) === letters(text) && isAllDrawn;
    return isInside && isWhole ? [] : [JSON.stringify({ ...question, lines: answer.lines, fitted: answer.size, left, right, isWhole })];
  });
  t.diagnostic(`${count} blocks, ${faults.length} wrong`);
  assert.deepEqual(faults.slice(0, 10), []);
}

test('in a built-in font, wrapped and fitted text of every script stays in its box, whole', t => {
  // Letters and marks, without those that stand for a whole phrase and are wider than any box.
  const scripts = SCRIPTS.map(script => alphabet(new RegExp(`(?=[\\p{L}\\p{M}])(?![\\ufb00-\\uffff])\\p{Script=${script}}`, 'u')));
  return checkBlocks(t, BUILT_IN, [...scripts, alphabet(/\p{Emoji_Presentation}/u), ALPHABETS.Latin], BLOCKS);
});

test('in font files, wrapped and fitted text stays in its box, whole', t => {
  const files = [noto('Sans-Regular'), noto('SansArabic-Regular'), noto('SansDevanagari-Regular'), JAPANESE];
  return checkBlocks(t, [files, files, files, [...files, 'embedded']], [...Object.values(ALPHABETS), alphabet(/[ぁ-ゖァ-ヺ一-丿、。]/u)], BLOCKS / 3);
});
