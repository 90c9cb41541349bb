use crate::embedding::sign;
use crate::{HEBREW, bytes, table};
use std::cell::Cell;
use svg_layout::{Font, FontErrorKind};

fn kind(bytes: impl AsRef<[u8]>) -> FontErrorKind {
    Font::from_bytes(bytes, 10).unwrap_err().kind()
}

#[test]
fn other_bytes_are_not_a_font() {
    for other in ["", "Noto.ttf", "<!doctype html>", "wOF2\0\0\0\0"] {
        assert_eq!(kind(other), FontErrorKind::NotAFont);
    }
    let error = Font::from_bytes("wOFF", 10).unwrap_err();
    assert!(error.to_string().contains("use the font's .ttf"), "{error}");
}

#[test]
fn a_file_that_is_cut_anywhere_is_damaged() {
    let whole = bytes(HEBREW);
    // A table may be followed by three bytes of padding.
    for length in 4..whole.len() - 3 {
        assert_eq!(kind(&whole[..length]), FontErrorKind::Damaged, "{length}");
    }
}

#[test]
fn the_limit_is_64_mebibytes() {
    let mut file = bytes(HEBREW);
    file.resize(64 << 20, 0);
    assert!(Font::from_bytes(&file, 10).is_ok());
    file.push(0);
    assert_eq!(kind(file), FontErrorKind::TooLarge);
}

#[test]
fn an_index_past_the_end_is_an_error() {
    let error = Font::from_collection(bytes(HEBREW), 1, 10).unwrap_err();
    assert_eq!(error.kind(), FontErrorKind::NoSuchFont);
}

#[test]
fn a_family_name_cannot_become_markup_or_css() {
    let utf16 = |text: &str| -> Vec<u8> { text.bytes().flat_map(|byte| [0, byte]).collect() };
    let (mut file, old, new) = (bytes(HEBREW), utf16("Noto Sans"), utf16("x'}<\",;\\y"));
    while let Some(at) = file.windows(old.len()).position(|window| window == old) {
        file[at..at + old.len()].copy_from_slice(&new);
    }
    let font = Font::from_bytes(file, 10).unwrap();
    assert!(font.family().starts_with("'xy Hebrew',"), "{font:?}");
}

thread_local!(static PANICS: Cell<usize> = const { Cell::new(0) });

/// It also counts the panics that are caught, as those would end a program with `panic = "abort"`.
#[test]
fn changed_bytes_give_an_error_or_a_usable_font() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        PANICS.set(PANICS.get() + 1);
        report(panic);
    }));
    let tags = [
        b"head", b"hhea", b"maxp", b"hmtx", b"cmap", b"OS/2", b"name", b"loca", b"glyf", b"GDEF",
        b"GSUB", b"GPOS", b"post",
    ];
    let (whole, words) = (bytes(HEBREW), "שָׁלוֹם עולם (12)");
    let mut state = 1_u64;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1);
        (state >> 33) as usize % limit
    };
    let mut embedded = 0;
    for tag in tags.iter().cycle().take(1000) {
        let (mut file, range) = (whole.clone(), table(&whole, tag));
        for _ in 0..=below(4) {
            // The counts and offsets that matter most are at the start.
            let reach = range.len().min(16 << below(10));
            file[range.start + below(reach)] = [0, 0xff, below(256) as u8][below(3)];
        }
        let Ok(font) = Font::from_bytes(file, 10) else {
            continue;
        };
        let block = font.fit(words, 40, 40);
        assert!(block.width().is_finite() && block.height().is_finite());
        if let Ok(font) = font.embedded() {
            roxmltree::Document::parse(sign(&font, words).as_str()).unwrap();
            embedded += 1;
        }
    }
    assert!(embedded > 100);
    assert_eq!(PANICS.get(), 0);
}
