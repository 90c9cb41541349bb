//! `audit`: what it finds in a finished scene that no macro call could see, and how it says so.

use svg_dsl::{Audit, Color, Fragment, Svg, Theme, audit, fragment, svg, theme};

fn rules(audit: &Audit) -> Vec<&'static str> {
    audit.findings().iter().map(|found| found.rule()).collect()
}

fn card(content: Fragment) -> Svg {
    svg! {
        svg(200, 100)
            title("Orders")
            g(class = "card wide", aria-label = "Today")
                rect(0, 0, 200, 100, fill = "white")
                (content)
    }
}

fn caption(ink: &str) -> Fragment {
    fragment! { text(12, 40, "2 open", fill = ink) }
}

fn bars(heights: &[f64]) -> Svg {
    card(fragment! {
        for &height in heights {
            rect(0, 0, 9, height)
        }
    })
}

fn links(count: usize) -> Svg {
    card(fragment! {
        for index in 0..count {
            a("/orders/{index}", aria-label = "Order {index}")
                circle(12, 12, 12)
        }
    })
}

#[test]
fn a_sound_scene_is_clean_and_has_an_outline() {
    let audit = audit(&links(2));
    audit.assert_clean();
    assert_eq!(audit.to_string(), "0 errors, 0 warnings");
    let outline = audit.outline();
    let stops: Vec<_> = outline.tab_stops().iter().map(|stop| stop.name()).collect();
    assert_eq!(stops, ["Order 0", "Order 1"]);
}

#[test]
fn a_computed_colour_is_judged_against_another_functions_backdrop() {
    assert_eq!(rules(&audit(&card(caption("#eee")))), ["low_text_contrast"]);
    audit(&card(caption("#333"))).assert_clean();
}

#[test]
fn a_themes_colours_are_judged_in_both_schemes() {
    const THEME: Theme = theme! {
        palette(
            paper = "light-dark(#fff, #14181f)",
            ink = "light-dark(#1b2330, #eef1f6)",
            faint = "light-dark(#ccc, #eef1f6)",
        )
        style(".faint { fill: var(--faint) }")
    };
    let themed = |content: Fragment| {
        audit(&svg! {
            svg(200, 100)
                title("Orders")
                (THEME)
                rect(0, 0, "100%", "100%", fill = "var(--paper)")
                (content)
        })
    };
    themed(fragment! { text(12, 40, "2 open", fill = "var(--ink)") }).assert_clean();
    let unpainted = themed(fragment! { text(12, 40, "2 open") });
    assert!(
        unpainted.findings()[0]
            .help()
            .contains(r#"write `fill = "var(--ink)"`"#)
    );
    for (content, scheme) in [
        (caption("#333"), "dark"),
        (
            fragment! { text(12, 40, "2 open", fill = "var(--faint)") },
            "light",
        ),
        (
            fragment! { text(12, 40, "2 open", class = "faint") },
            "light",
        ),
    ] {
        let audit = themed(content);
        assert_eq!(rules(&audit), ["low_text_contrast"]);
        let message = audit.findings()[0].message();
        assert!(
            message.contains(&format!("in the {scheme} scheme")),
            "{message}"
        );
    }
}

#[test]
fn a_link_that_another_function_puts_in_a_button_is_found() {
    let link = fragment! { a("/help", aria-label = "Help") { circle(9, 9, 4) } };
    let scene = svg! {
        svg(20, 20)
            title("Toolbar")
            a("/home", aria-label = "Home")
                (link)
    };
    assert!(rules(&audit(&scene)).contains(&"nested_focusable"));
}

#[test]
fn a_reference_to_nothing_is_found_and_its_fix_is_in_rust() {
    let paint = "url(#glow)";
    let audit = audit(&card(fragment! { circle(9, 9, 4, fill = paint) }));
    assert_eq!(rules(&audit), ["broken_reference"]);
    assert!(audit.findings()[0].help().contains("`fill = 'label`"));
}

#[test]
fn a_name_with_an_empty_hole_is_found() {
    let mark = |town: &str, degrees: &str| {
        let mark = fragment! { circle(9, 9, 4, aria-label = "{town}, {degrees}") };
        rules(&audit(&card(mark)))
    };
    for (town, degrees) in [("", ""), ("", "24"), ("Lisbon", ""), ("()", "%")] {
        assert_eq!(mark(town, degrees), ["incomplete_name"], "{town}{degrees}");
    }
    for (town, degrees) in [("Lisbon", "-3"), ("東京", "+"), ("?", "?")] {
        assert_eq!(mark(town, degrees), [""; 0], "{town}{degrees}");
    }
}

#[test]
fn a_title_that_is_only_punctuation_is_found_but_a_dash_in_the_drawing_is_not() {
    let blank = "";
    let scene = svg! { svg(9, 9) { title("{blank}: {blank}"); text(0, 9, "–") } };
    assert_eq!(rules(&audit(&scene)), ["incomplete_name"]);
}

#[test]
fn a_negative_size_is_found_and_a_negative_position_is_not() {
    assert_eq!(rules(&audit(&bars(&[4.0, -0.5, 0.0]))), ["negative_size"]);
    let offset = -3;
    audit(&card(fragment! { rect(offset, offset, 9, 9) })).assert_clean();
}

#[test]
fn a_computed_value_is_held_to_its_attributes_grammar() {
    let audit = audit(&card(caption("blakc")));
    assert_eq!(rules(&audit), ["invalid_value"]);
    assert!(audit.findings()[0].help().contains("`black`"));
}

#[test]
fn empty_paths_and_lists_of_points_are_valid() {
    let (outline, corners) = (svg_dsl::PathData::new(), Vec::<(f64, f64)>::new());
    audit(&card(fragment! { path(outline); polyline(corners) })).assert_clean();
}

#[test]
fn a_number_that_was_replaced_is_found() {
    assert_eq!(rules(&audit(&bars(&[f64::NAN]))), ["replaced_value"]);
}

#[test]
fn fifty_tab_stops_are_the_most() {
    audit(&links(50)).assert_clean();
    assert_eq!(rules(&audit(&links(51))), ["many_tab_stops"]);
}

#[test]
fn allow_leaves_out_one_rule() {
    let fill = "blakc";
    let dot = fragment! { circle(190, 90, 4, fill = fill) };
    let audit = audit(&card(fragment! { (caption("#eee")); (dot) }));
    assert_eq!(rules(&audit), ["low_text_contrast", "invalid_value"]);
    let audit = audit.allow("low_text_contrast");
    assert_eq!(rules(&audit), ["invalid_value"]);
    audit.allow("invalid_value").assert_clean();
}

#[test]
fn a_backdrop_lets_text_on_the_bare_page_be_judged() {
    let scene = svg! { svg(99, 99) { title("Orders"); (caption("#333")) } };
    audit(&scene).assert_clean();
    audit(&scene).backdrop("white").assert_clean();
    for dark in [
        audit(&scene).backdrop("light-dark(#fff, #111)"),
        audit(&scene).backdrop(Color::rgb(17, 17, 17)),
    ] {
        assert_eq!(rules(&dark), ["low_text_contrast"]);
    }
}

#[test]
fn a_wrong_setting_is_a_finding() {
    let scene = links(1);
    for (audit, expected) in [
        (audit(&scene).allow("many_tabstop"), "`many_tab_stops`?"),
        (audit(&scene).allow("missing_title"), "cannot be allowed"),
        (audit(&scene).allow("audit_failed"), "there is no rule"),
        (audit(&scene).backdrop("whiet"), "`white`?"),
    ] {
        assert_eq!(rules(&audit), ["audit_failed"]);
        assert!(audit.to_string().contains(expected), "{audit}");
    }
}

#[test]
fn a_scene_too_deep_to_read_is_not_called_clean() {
    let nested = (0..300).fold(caption("black"), |inner, _| fragment! { g() { (inner) } });
    let audit = audit(&card(nested));
    assert_eq!(rules(&audit), ["audit_failed"]);
    assert_eq!(audit.outline().entries(), []);
}

#[test]
fn the_manual_shows_the_report_as_it_is() {
    let report = audit(&bars(&[4.0, -3.0])).to_string();
    assert!(report.contains(r#"--> svg "Orders" > g.card "Today" > rect[3]"#));
    let page = include_str!("../../docs/audit.md");
    assert!(
        page.contains(&format!("```text\n{report}\n```")),
        "{report}"
    );
}

#[test]
fn a_mistake_in_a_loop_is_shown_three_times_and_counted_in_full() {
    let audit = audit(&bars(&[-1.0; 500]));
    assert_eq!(audit.findings().len(), 500);
    let report = audit.to_string();
    assert_eq!(report.matches("[negative_size]").count(), 3);
    assert!(report.contains("and 497 more of `negative_size`"));
    assert!(report.ends_with("0 errors, 500 warnings"));
}

#[test]
#[should_panic(expected = "this `height` is negative [negative_size]")]
fn assert_clean_fails_on_a_warning_and_shows_it() {
    audit(&bars(&[-1.0])).assert_clean();
}
