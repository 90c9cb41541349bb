use svg_check::css::palette::Palette;
use svg_check::css::{Scoping, scope};

fn palette(colors: &[(&str, &str)]) -> Palette {
    let mut palette = Palette::default();
    for (name, color) in colors {
        palette.add(name, color).unwrap();
    }
    palette
}

fn short(sheet: &str) -> String {
    sheet.replace("[data-svg-scope=\"T\"]", "$")
}

#[test]
fn the_sheet_follows_the_scheme_and_forced_colours() {
    let palette = palette(&[
        ("ink", "light-dark(#1a1a1a, #f2f2f2)"),
        ("paper", "light-dark(white, #111)"),
        ("accent", "light-dark(#05c, #8bf)"),
    ]);
    let uses = vec![("fill", "ink".to_owned()); 2];
    assert_eq!(
        short(&palette.style_sheet("T", &uses)),
        "@supports (color:var(--a)){\
         ${--ink:#1a1a1a;--paper:white;--accent:#05c;color-scheme:light dark}\
         :where([data-svg-fill=\"ink\"]){fill:var(--ink)}\
         @media (prefers-color-scheme:dark){${--ink:#f2f2f2;--paper:#111;--accent:#8bf}}\
         @media (forced-colors:active) and (prefers-color-scheme:light){${--ink:CanvasText;--paper:Canvas}}\
         @media (forced-colors:active) and (prefers-color-scheme:dark){${--ink:CanvasText;--paper:Canvas}}}"
    );
}

#[test]
fn white_on_a_fixed_colour_does_not_turn_black_under_forced_colours() {
    let sheet = palette(&[("brand", "navy"), ("on-brand", "#fff")]).style_sheet("T", &[]);
    assert!(!sheet.contains("prefers-color-scheme:dark"), "{sheet}");
}

#[test]
fn light_colours_are_ones_that_any_renderer_reads() {
    let palette = palette(&[
        ("a", "light-dark(oklch(62.8% 0.2577 29.23), blue)"),
        ("b", "var(--a)"),
        ("c", "var(--brand, teal)"),
    ]);
    let colors: Vec<_> = palette
        .light_colors()
        .into_iter()
        .map(|(_, color)| color)
        .collect();
    assert_eq!(colors, ["#ff0000", "#ff0000", "teal"]);
}

#[test]
fn bad_entries_are_refused() {
    let mut palette = palette(&[("ink", "black")]);
    for (name, color, expected) in [
        ("ink", "red", "already has"),
        ("--x", "red", "cannot name"),
        ("x", "red;fill:blue", "expected a colour"),
        ("x", "light-dark(red)", "two colours"),
        ("x", "var(--inc)", "`var(--ink)`"),
    ] {
        let error = palette.add(name, color).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn a_rule_that_uses_the_palette_gets_a_light_fallback() {
    let palette = palette(&[("ink", "light-dark(#111, #eee)")]);
    let scoping = Scoping {
        token: "T",
        palette: Some(&palette),
        ..Scoping::default()
    };
    assert_eq!(
        short(
            &scope(
                "a { fill: var( --ink, red) } b { fill: var(--other) }",
                &scoping
            )
            .unwrap()
        ),
        "$ a,a${fill:#111}@supports (color:var(--a)){$ a,a${fill:var( --ink, red)}}$ b,b${fill:var(--other)}"
    );
}
