//! Font files. The fonts come from Debian's packages, and a missing one fails the test.

mod bad_files;
mod embedding;
mod shaping;

use svg_layout::Font;

const SANS: &str = "truetype/noto/NotoSans-Regular.ttf";
const SANS_BOLD: &str = "truetype/noto/NotoSans-Bold.ttf";
const ARABIC: &str = "truetype/noto/NotoSansArabic-Regular.ttf";
const DEVANAGARI: &str = "truetype/noto/NotoSansDevanagari-Regular.ttf";
const HEBREW: &str = "truetype/noto/NotoSansHebrew-Regular.ttf";
/// A collection, with PostScript outlines.
const JAPANESE: &str = "opentype/noto/NotoSansCJK-Regular.ttc";
const LIBERATION: &str = "truetype/liberation/LiberationSans-Regular.ttf";

fn bytes(file: &str) -> Vec<u8> {
    let path = format!("/usr/share/fonts/{file}");
    std::fs::read(&path).unwrap_or_else(|error| panic!("{path}: {error}; run .ci/install"))
}

fn font(file: &str) -> Font {
    Font::from_bytes(bytes(file), 100).unwrap()
}

/// Where a table lies in a file that holds one font.
fn table(bytes: &[u8], tag: &[u8; 4]) -> std::ops::Range<usize> {
    let number = |at: usize| u32::from_be_bytes(bytes[at..at + 4].try_into().unwrap()) as usize;
    let mut records = (0..usize::from(bytes[5])).map(|index| 12 + 16 * index);
    let record = records.find(|&at| bytes[at..].starts_with(tag)).unwrap();
    number(record + 8)..number(record + 8) + number(record + 12)
}
