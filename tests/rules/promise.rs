//! Branches, run-time values, fragments and levels, through the macro.

use crate::rustc::compile;

const VALUES: &str = r#"let (a, b, n, s, url) = (true, false, 1, "", "/");
let (maybe, name): (Option<&str>, Name) = (None, Name::new("Pier").unwrap());
let part = fragment! { rect(0, 0, 9, 9) };"#;

/// Each row is the content of a titled root, or a whole macro call, and the diagnostics that it
/// must get: `rule@token`, with a leading `warn:` for a warning. The token may be left out.
#[track_caller]
pub fn assert_diagnostics(name: &str, rows: &[(&str, &str)]) {
    let snippet = |(scene, _): &(&str, &str)| match scene.contains("! {") {
        true => format!("{VALUES}\n{scene};"),
        false => format!(
            "{VALUES}\nsvg! {{ #![allow(empty_group)] svg(99, 99) {{ title(\"Map\"); {scene} }} }};"
        ),
    };
    let snippets: Vec<_> = rows.iter().map(snippet).collect();
    let mut wrong = String::new();
    for ((scene, wanted), found) in rows.iter().zip(compile(name, &snippets)) {
        let spelled = found.iter().map(|diagnostic| {
            let level = if diagnostic.is_error { "" } else { "warn:" };
            match wanted.contains('@') {
                true => format!("{level}{}@{}", diagnostic.rule, diagnostic.token),
                false => format!("{level}{}", diagnostic.rule),
            }
        });
        let found = spelled.collect::<Vec<_>>().join(" ");
        if found != *wanted {
            wrong += &format!("\n{scene}\n  wanted `{wanted}`, got `{found}`");
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
#[rustfmt::skip]
fn a_name_must_be_there_on_every_branch() {
    assert_diagnostics("promise-branches", &[
        (r#"svg! { svg(9, 9) { if a { title("Day") } } }"#, "missing_title@title"),
        (r#"svg! { svg(9, 9) { for _ in 0..n { title("Day") } } }"#, "missing_title@title"),
        (r#"svg! { svg(9, 9) { if a { title("Day") } else if b { title("Dusk") } } }"#, "missing_title"),
        (r#"svg! { svg(9, 9) { if a { title("Day") } else { title("Night") } } }"#, ""),
        (r#"svg! { svg(9, 9) { match n { 0 => { title("Day") } _ => { title(" ") } } } }"#, "missing_title"),
        (r#"svg! { svg(9, 9) { (part) } }"#, "missing_title@svg"),
        (r#"a(url) { if a { text(0, 9, "Pier") } }"#, "unnamed_focusable@a"),
        (r#"a(url) { (part) }"#, "unnamed_focusable@a"),
        (r#"a(url) { if a { title("Pier") } else { text(0, 9, "Dock") } }"#, ""),
        (r#"a(url) { if a { title("Pier") } text(0, 9, "Pier") }"#, ""),
        (r#"a(url, aria-labelledby = "t"); if a { text(0, 9, "Pier", id = "t") }"#, r#"unnamed_focusable@"t""#),
        (r#"a(url, aria-labelledby = "t"); if a { text(0, 9, "Pier", id = "t") } else { text(0, 9, "Dock", id = "t") }"#, ""),
        (r#"for _ in 0..n { a(url, aria-labelledby = 't); 't: text(0, 9, "Pier") }"#, ""),
        (r#"'l: a(url) { after 'l text(0, 9, "Pier") }"#, "unnamed_focusable@a"),
        (r#"a(url) { 'r: rect(0, 0, 9, 9) } after 'r text(0, 9, "Pier")"#, ""),
        (r#"a(url) { 'r: rect(0, 0, 9, 9) } if a { after 'r text(0, 9, "Pier") }"#, "unnamed_focusable@a"),
        (r#"a(url) { 'r: rect(0, 0, 9, 9) } if a { after 'r text(0, 9, "Pier") } else { after 'r text(0, 9, "Dock") }"#, ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn an_unknown_value_is_taken_to_be_the_worst() {
    assert_diagnostics("promise-worst", &[
        (r#"rect(0, 0, 9, 9, tabindex = n)"#, "unnamed_focusable"),
        (r#"svg! { svg(9, 9, aria-hidden = a) }"#, "missing_title"),
        (r#"a(url) { text(0, 9, "Pier", aria-hidden = a) }"#, "unnamed_focusable"),
        (r#"a(url) { text(0, 9, "Pier", display = s) }"#, "unnamed_focusable"),
        (r#"a(url, display = s)"#, "unnamed_focusable"),
        (r#"a(url, role = s) { text(0, 9, "Pier") }"#, "unnamed_focusable"),
        (r#"a(url, aria-labelledby = s)"#, "unnamed_focusable@s"),
        (r#"a(url, aria-labelledby = s, aria-label = "Pier")"#, ""),
        (r#"rect(0, 0, 9, 9, id = s); a(url, aria-labelledby = "t"); text(0, 9, "Pier", id = "t")"#, "unnamed_focusable"),
        (r#"rect(0, 0, 9, 9, id = "bar-{n}"); a(url, aria-labelledby = "t"); text(0, 9, "Pier", id = "t")"#, ""),
        (r#"defs() { a(url, id = "l") } use(s)"#, "unnamed_focusable"),
        (r#"defs() { a(url, id = "l") } (part)"#, "unnamed_focusable"),
        (r#"defs() { a(url, id = "l") }"#, ""),
        (r#"fragment! { set(attributeName = "x", to = 1, begin = "focusin") }"#, "unnamed_focusable"),
        (r#"fragment! { a(url) { tspan("Pier") } }"#, "unnamed_focusable"),
        (r#"rect(0, 0, 9, 9) { set(attributeName = "x", to = 1, begin = s) }"#, "unnamed_focusable"),
    ]);
}

#[test]
#[rustfmt::skip]
fn other_rules_report_only_what_is_certain() {
    assert_diagnostics("promise-certain", &[
        (r#"g(aria-hidden = a) { a(url, aria-label = "Pier") }"#, ""),
        (r#"g(aria-hidden = true) { rect(0, 0, 9, 9, tabindex = n, aria-label = "Pier") }"#, ""),
        (r#"g(role = s) { rect(0, 0, 9, 9, role = "listitem") }"#, ""),
        (r#"rect(0, 0, 9, 9, role = s, aria-checked = a)"#, ""),
        (r#"if a { g(id = "x") } else { g(id = "x") }"#, ""),
        (r#"if a { g(id = "x") } if !a { g(id = "x") }"#, ""),
        (r#"symbol(id = "i") { rect(0, 0, 9, 9, role = "img") } use(s)"#, "unnamed_role"),
        (r#"symbol(id = "i") { rect(0, 0, 9, 9, role = "img") } use(s, aria-hidden = true)"#, ""),
        (r#"g(id = "x"); if a { g(id = "x") }"#, "duplicate_id"),
        (r#"g(role = "list") { g() { (part) } }"#, ""),
        (r#"fragment! { g() { rect(0, 0, 9, 9, role = "listitem") } }"#, ""),
        (r##"fragment! { rect(0, 0, 9, 9, fill = "url(#sky)", role = "img", aria-labelledby = "caption") }"##, ""),
        (r#"fragment! { a(url, aria-labelledby = "caption") }"#, "unnamed_focusable"),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_needed_name_is_proven_by_text_fallback_or_type() {
    assert_diagnostics("promise-proofs", &[
        (r#"a(url, aria-label = s)"#, "unproven_name@s"),
        (r#"a(url, aria-label = maybe)"#, "unproven_name@maybe"),
        (r#"a(url, aria-label = "{s} {s}")"#, "unproven_name"),
        (r#"a(url, aria-label = s) { text(0, 9, "Pier") }"#, "unproven_name@s"),
        (r#"a(url) { title(s); text(0, 9, "Pier") }"#, "unproven_name@s"),
        (r#"a(url) { if a { text(0, 9, n) } else { text(0, 9, s) } }"#, "unproven_name@s"),
        (r#"a(url, aria-labelledby = 't); a(url, aria-labelledby = 't); 't: text(0, 9, s)"#, "unproven_name@s"),
        (r#"rect(0, 0, 9, 9, role = "img", aria-label = s)"#, "unproven_name@s"),
        (r#"fragment! { title(s) }"#, "unproven_name@s"),
        (r#"a(url, aria-label = "Pier {s}")"#, ""),
        (r#"a(url, aria-label = maybe else "Pier")"#, ""),
        (r#"a(url, aria-label = name)"#, ""),
        (r#"a(url) { text(0, 9, s); text(0, 9, n) }"#, ""),
        (r#"a(url) { text(0, 9, s); text(0, 9, "Pier") }"#, ""),
        (r#"a(url, aria-label = "Pier") { title(s) }"#, ""),
        (r#"rect(0, 0, 9, 9, aria-label = s) { title(maybe) }"#, ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn levels_cover_a_subtree_and_the_nearest_wins() {
    assert_diagnostics("promise-levels", &[
        (r#"#[allow(invalid_role)] g() { g(role = "buton") }"#, ""),
        (r#"#[allow(invalid_role)] g(); g(role = "buton")"#, r#"invalid_role@"buton""#),
        (r#"#[warn(invalid_role)] g(role = "buton")"#, r#"warn:invalid_role@"buton""#),
        (r#"#[deny(vague_name)] g(aria-label = "image")"#, r#"vague_name@"image""#),
        (r#"#[allow(invalid_role)] g() { #[deny(invalid_role)] g(role = "buton") }"#, "invalid_role"),
        (r#"#[allow(unproven_name)] a(url, aria-label = s)"#, ""),
        (r#"a(url) { #[allow(unproven_name)] title(s) }"#, ""),
        (r#"#[warn(unproven_name)] a(url, aria-label = s)"#, "warn:unproven_name@s"),
        (r#"svg! { #![allow(label_without_title)] svg(9, 9, aria-label = "Map") }"#, ""),
        (r#"svg! { #![deny(vague_name)] svg(9, 9) { #[warn(vague_name)] title("Chart") } }"#, "warn:vague_name"),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_blank_fallback_proves_nothing() {
    assert_diagnostics("promise-fallback", &[
        (r#"a(url, aria-label = "" else " ")"#, "unnamed_focusable"),
        (r#"a(url, aria-label = None else None)"#, "unnamed_focusable"),
        (r#"a(url, aria-label = s else "")"#, "unproven_name"),
        (r#"a(url, aria-label = "" else s)"#, "unproven_name"),
        (r#"a(url, aria-label = None else " " else "Pier")"#, ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_label_that_points_only_at_blanks_is_a_warning() {
    assert_diagnostics("promise-blank-target", &[
        (r#"circle(4, 4, 2, aria-labelledby = 'name); 'name: text(0, 9, "\u{a0}")"#, "warn:blank_name"),
        (r#"circle(4, 4, 2, aria-labelledby = 'name); 'name: text(0, 9, s)"#, ""),
        (r#"circle(4, 4, 2, aria-labelledby = 'name); 'name: text(0, 9, "Buoy")"#, ""),
    ]);
}
