//! The warnings of likely mistakes that give valid markup, through the macro.

use crate::promise::assert_diagnostics;

#[test]
#[rustfmt::skip]
fn a_string_is_not_taken_for_a_positional_number_in_silence() {
    assert_diagnostics("slips-numbers", &[
        ("rect(0, 0, 9, 9, s)", "warn:string_for_number@s"),
        ("rect(0, 0, 9, 9, Color::rgb(1, 2, 3))", "warn:string_for_number@Color"),
        ("circle(0, 0, s.to_owned())", "warn:string_for_number@s"),
        ("circle(0, 0, maybe else 4)", "warn:string_for_number@maybe"),
        ("text(4, name)", "warn:string_for_number@name"),
        ("for fill in &[s] { rect(0, 0, 9, 9, fill) }", "warn:string_for_number@fill"),
        ("#[deny(string_for_number)] rect(0, 0, 9, 9, s)", "string_for_number@s"),
        ("#[allow(string_for_number)] g() { rect(0, 0, 9, 9, s) }", ""),
        ("rect(0, 0, 9, 9, fill = s, rx = s)", ""),
        (r#"rect(0, 0, "{n}%", if a { "50%" } else { "1em" })"#, ""),
        ("path(s); polygon(s); text(n, n, s); text([1, 2], Some(n), s)", ""),
        // A type that is inferred only later, and a value that is moved.
        ("let mut last = None; for i in 0..2 { if let Some(x) = last { circle(x, 0, 1) } last = Some(i); }", ""),
        ("for x in &[1, 2] { let y = x * 2; circle(y, 0, 1) }", ""),
        ("let list = vec![1]; circle(list.into_iter().count(), 0, 1)", ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_group_that_lost_its_children_is_noticed() {
    assert_diagnostics("slips-groups", &[
        (r#"svg! { svg(9, 9) { title("Map"); g(fill = "red"); rect(0, 0, 9, 9) } }"#, "warn:empty_group@g"),
        ("fragment! { g().translate(n, 0); rect(0, 0, 9, 9) }", "warn:empty_group@g"),
        ("fragment! { g(opacity = n) }", "warn:empty_group@g"),
        ("fragment! { 'layer: g(); after 'layer rect(0, 0, 9, 9) }", ""),
        (r#"fragment! { g(fill = "red") { if a { (part) } } }"#, ""),
        (r#"fragment! { #[allow(empty_group)] g(id = "tooltip") }"#, ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_line_break_in_text_is_noticed_but_not_a_wrapped_literal() {
    assert_diagnostics("slips-newlines", &[
        (r#"text(0, 9, "North\npier")"#, r#"warn:newline_in_text@"North\npier""#),
        (r#"text(0, 9) { tspan("{n}\r\n{s}") }"#, "warn:newline_in_text"),
        ("text(0, 9, \"North\n    pier\")", ""),
        (r#"desc("One.\nTwo."); text(0, 9, "Pier") { title("North\npier") }"#, ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_literal_is_checked_in_every_branch() {
    assert_diagnostics("slips-branches", &[
        (r#"path(s, fill = if a { "rde" } else { "blue" })"#, r#"warn:invalid_literal@"rde""#),
        (r#"path(s, fill = if a { "red" } else if b { let _ = "x"; "bleu" } else { s })"#, r#"warn:invalid_literal@"bleu""#),
        (r#"path(s, fill = match s { "one" => "red", "two" if a => { "bleu" } _ => "gren" })"#, r#"warn:invalid_literal@"bleu" warn:invalid_literal@"gren""#),
        (r#"path(s, fill = match n { 0 => if a { Some("rde") } else { None }, _ => None })"#, r#"warn:invalid_literal@"rde""#),
        (r#"path(s, stroke-linecap = a.then_some("rund").unwrap_or("but"))"#, r#"warn:invalid_literal@"rund" warn:invalid_literal@"but""#),
        (r#"path(s, fill = if a { "rde".to_owned() } else { s.to_owned() })"#, r#"warn:invalid_literal@"rde""#),
        (r#"path(s, aria-current = if a { "pgae" } else { "false" })"#, r#"warn:invalid_literal@"pgae""#),
        (r#"#[deny(invalid_literal)] path(if a { "M0" } else { s })"#, r#"invalid_literal@"M0""#),
        (r#"#[allow(invalid_literal)] path(s, fill = if a { "rde" } else { s })"#, ""),
        (r#"path(s, "fill" = if a { "rde" } else { s })"#, ""),
        (r#"path(s, fill = if s == "x" { "" } else { "var(--ink)" } else "red")"#, ""),
        (r#"path(s, fill = if a { "xred" } else { "xblue" }.trim_start_matches("x"))"#, ""),
    ]);
}
