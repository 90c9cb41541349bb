//! What browsers ship compiles, and a run-time string never becomes code.

use crate::promise::assert_diagnostics;

#[test]
#[rustfmt::skip]
fn roles_and_values_that_browsers_ship_compile() {
    assert_diagnostics("vocabulary-shipped", &[
        (r#"g(role = "image", aria-label = "North pier") { circle(9, 9, 5) }"#, ""),
        (r#"g(role = "doc-noteref", aria-label = "North pier", aria-expanded = false)"#, ""),
        (r#"g(role = "doc-backlink", tabindex = 0) { text(0, 9, "Back") }"#, ""),
        (r#"g(role = "comment", aria-level = 2); g(role = "mark"); g(role = "sectionheader")"#, ""),
        (r#"g(role = "doc-notref")"#, "invalid_role"),
        (r#"foreignObject() { select(aria-label = "Town") { button() { selectedcontent() } option() { span("A") } } }"#, ""),
        (r#"foreignObject() { select(aria-label = "Town") { input(aria-label = "Find") } }"#, "in a web page, `input` cannot stand inside `select`"),
        (r#"symbol(transform = "scale(2)")"#, ""),
        (r#"rect(fill = "alpha(from red / 0.5)", x = "progress(1, 0, 2)", opacity = "sibling-index()")"#, ""),
        (r#"'m: mask(id = "m"); rect(mask = "alpha url(#m)"); rect(mask = "0 0 url(#m)")"#, ""),
        (r#"style("@function --d(--x) { result: calc(var(--x) * 2) } rect { fill: --d(1) }")"#, ""),
        (r#"palette(ink = "alpha(from red / 0.5)"); rect(fill = "var(--ink)")"#, ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn an_unknown_function_is_only_a_warning() {
    assert_diagnostics("vocabulary-functions", &[
        (r#"rect(fill = "rbg(0 0 0)")"#, r#"warn:unknown_function@"rbg(0 0 0)""#),
        (r#"rect(width = "golden(4px)")"#, "warn:unknown_function"),
        (r#"rect(style = "fill: tint(red)")"#, "warn:unknown_function"),
        (r#"style("@media screen { rect { stroke: tint(red) } }")"#, "warn:unknown_function"),
        (r#"rect(filter = "glow(2px)")"#, ""),
        (r#"#[allow(unknown_function)] rect(fill = "tint(red)")"#, ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn no_detour_turns_a_string_into_code() {
    const TO: &str = "`to` cannot be computed, because a value could become a URL or other code";
    assert_diagnostics("vocabulary-guard", &[
        (r#"foreignObject() { math() { annotation-xml(encoding = "text/html") { style() { mtext(s) } } } }"#,
            "`style` holds only literal text, because a value in it could become code"),
        (r#"desc() { math() { annotation-xml(encoding = s) { svg() { script() { mrow() { mi(s) } } } } } }"#,
            "`script` holds only literal text, because a value in it could become code"),
        (r#"set("xml:attributeName" = "fill", attributeName = "href", to = s)"#, TO),
        (r#"set(attributeName = "href" else "fill", to = s)"#, TO),
        (r#"foreignObject() { math() { annotation-xml() { svg() { set("attributename" = "href", to = s) } } } }"#, TO),
        (r#"foreignObject() { set(xmlns = "http://www.w3.org/2000/svg", "attributeName" = "href", to = s) }"#, TO),
        (r#"set(attributeName = "fill", to = s); animateMotion(to = s); set(attributeName = "--size", to = s)"#, ""),
    ]);
}
