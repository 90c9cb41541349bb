//! The metrics of Arial, Times New Roman and Courier New, taken from their Liberation twins.

mod estimate;
#[rustfmt::skip]
mod tables;

use svg_runtime::__private::is_blank;
use tables::{CHARACTERS, COMPOSED, FACES};
use unicode_linebreak::{BreakClass, break_property};

const UNITS_PER_EM: f64 = 2048.0;

/// One face, in font units.
struct Metrics {
    ascent: u16,
    descent: u16,
    line_gap: u16,
    /// For each of `CHARACTERS`.
    advances: [u16; CHARACTERS.len()],
    /// Sorted. It includes what a ligature saves.
    kerning: &'static [([char; 2], i16)],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    Sans,
    Serif,
    Mono,
}

impl Family {
    /// The value of `font-family`.
    pub(super) fn names(self) -> &'static str {
        match self {
            Self::Sans => "Arial,Liberation Sans,Arimo,sans-serif",
            Self::Serif => "Times New Roman,Liberation Serif,Tinos,serif",
            Self::Mono => "Courier New,Liberation Mono,Cousine,monospace",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Builtin {
    pub(super) family: Family,
    pub(super) is_bold: bool,
    pub(super) is_italic: bool,
}

/// A browser shapes each run of one script apart, so nothing is kerned across two runs.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Script {
    Latin,
    Greek,
    Cyrillic,
}

impl Script {
    fn of(character: char) -> Option<Self> {
        match character {
            '\u{370}'..='\u{3ff}' => Some(Self::Greek),
            '\u{400}'..='\u{52f}' => Some(Self::Cyrillic),
            _ => character.is_alphabetic().then_some(Self::Latin),
        }
    }
}

impl Builtin {
    fn metrics(self) -> &'static Metrics {
        let style = usize::from(self.is_bold) + 2 * usize::from(self.is_italic);
        &FACES[4 * self.family as usize + style]
    }

    /// The ascent, the descent and the gap between lines, in ems.
    pub(super) fn line(self) -> [f64; 3] {
        let metrics = self.metrics();
        [metrics.ascent, metrics.descent, metrics.line_gap].map(ems)
    }

    /// Whether a browser draws `grapheme` in this font.
    #[cfg(any(feature = "document", feature = "fonts"))]
    pub(super) fn covers(grapheme: &str) -> bool {
        let mut characters = grapheme.chars();
        let first = characters.next().unwrap_or(' ');
        let whole = characters.try_fold(first, |base, mark| match is_mark(mark) {
            true => compose(base, mark),
            false => Some(base),
        });
        whole.is_some_and(|whole| is_ignorable(whole) || index_of(whole).is_some())
    }

    /// Calls `add` with byte offsets in `text` and the widths there, in ems.
    pub(super) fn measure(self, text: &str, add: &mut dyn FnMut(usize, f64)) {
        let metrics = self.metrics();
        let mut characters = text.char_indices().peekable();
        let (mut previous, mut kerns_with, mut script) = (' ', None, None);
        while let Some((offset, mut character)) = characters.next() {
            while let Some(whole) = characters
                .peek()
                .and_then(|next| compose(character, next.1))
            {
                character = whole;
                characters.next();
            }
            if is_ignorable(character) {
                continue;
            }
            let next = characters.peek().map(|next| next.1);
            let own = index_of(character);
            let advance = own.map_or(0.0, |index| ems(metrics.advances[index]));
            // A mark that the font lacks takes its base along to another font.
            if own.is_some() && !next.is_some_and(is_mark) {
                let run = Script::of(character).or(script);
                let left = kerns_with.filter(|_| script.is_none() || script == run);
                let kerning = left.and_then(|left| look_up(metrics.kerning, [left, character]));
                add(offset, advance + kerning.map_or(0.0, ems));
                (kerns_with, script) = (Some(character), run);
            } else {
                add(
                    offset,
                    advance.max(self.estimate(previous, character, next)),
                );
                kerns_with = None;
            }
            previous = character;
        }
    }
}

fn index_of(character: char) -> Option<usize> {
    // The table starts with printable ASCII, which so needs no search.
    let guess = (character as usize).wrapping_sub(' ' as usize);
    if CHARACTERS.get(guess) == Some(&character) {
        return Some(guess);
    }
    CHARACTERS.binary_search(&character).ok()
}

fn ems(units: impl Into<f64>) -> f64 {
    units.into() / UNITS_PER_EM
}

fn look_up<T: Copy>(table: &[([char; 2], T)], pair: [char; 2]) -> Option<T> {
    let index = table.binary_search_by_key(&pair, |entry| entry.0).ok()?;
    Some(table[index].1)
}

fn compose(base: char, mark: char) -> Option<char> {
    (mark >= '\u{300}').then(|| look_up(COMPOSED, [base, mark]))?
}

/// Joiners, direction marks, the soft hyphen and the like, which take no room.
fn is_ignorable(character: char) -> bool {
    let is_drawn = matches!(
        character,
        '\0'..='\u{ac}' | '\u{115f}' | '\u{1160}' | '\u{3164}' | '\u{ffa0}' | '\u{fff0}'..='\u{ffff}'
    );
    !is_drawn && !character.is_whitespace() && is_blank(character.encode_utf8(&mut [0; 4]))
}

fn is_mark(character: char) -> bool {
    character >= '\u{300}'
        && break_property(character.into()) == BreakClass::CombiningMark
        && (character == estimate::AS_EMOJI || !is_ignorable(character))
}
