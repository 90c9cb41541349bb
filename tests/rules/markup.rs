//! The edge cases of each rule, written as XML.

use svg_check::model::Level;
use svg_check::model::Source;

use crate::support::{document, fired, scene};

/// Each piece of markup must fire exactly `rules`, warnings included.
#[track_caller]
fn each_fires(rules: &[&str], pieces: &[&str]) {
    let wrong: Vec<_> = pieces
        .iter()
        .map(|piece| {
            (
                piece,
                fired(&scene(&document(piece), Source::File), Level::Warn),
            )
        })
        .filter(|(_, found)| found != rules)
        .collect();
    assert!(wrong.is_empty(), "wanted {rules:?}: {wrong:#?}");
}

#[track_caller]
fn added_roles(piece: &str) -> Vec<&'static str> {
    let report = svg_check::check(&scene(&document(piece), Source::Included));
    report.added_roles.iter().map(|added| added.role).collect()
}

#[test]
fn everything_that_takes_focus_needs_a_name() {
    each_fires(
        &["unnamed_focusable", "ignored_handler"],
        &[r#"<rect onfocus="f()"/>"#],
    );
    each_fires(
        &["unnamed_focusable"],
        &[
            r#"<a href=""><rect/></a>"#,
            r#"<a xlink:href="/"><rect/></a>"#,
            r#"<rect id="a.b"/><set attributeName="x" to="1" begin="a\.b.focus+0.5s"/>"#,
            r##"<defs><a id="z" href="/"/></defs><use href="#%7A"/>"##,
            r#"<rect id="r"/><set attributeName="x" to="1" begin="r.focusin+1s"/>"#,
            r##"<rect id="r"/><set href="#r" attributeName="x" to="1" end="1s; blur"/>"##,
            r#"<a><set attributeName="href" to="/"/><rect/></a>"#,
            r#"<a href="/" hidden="" inert=""><rect width="0"/></a>"#,
            r#"<a href="/" display="none"><set attributeName="display" to="inline" begin="1s"/></a>"#,
            r#"<style>a{display:inline}</style><a href="/" display="none"/>"#,
            r#"<style>a{display:none} g:hover a{display:inline}</style><g><a href="/"/></g>"#,
            r##"<g display="none"><a id="a" href="/"/></g><use href="#a"/>"##,
            r##"<defs visibility="hidden"><a id="a" href="/"/><use id="b" href="#a"/></defs><use href="#b"/>"##,
            r#"<switch><g systemLanguage="fr"/><a href="/"/></switch>"#,
            "<html><select/></html>",
            "<html><textarea>Text is a value</textarea></html>",
            r#"<html><p contenteditable="">Text is a value</p></html>"#,
            r#"<html><iframe src="/"/></html>"#,
        ],
    );
}

#[test]
fn what_is_never_shown_or_focused_needs_no_name() {
    each_fires(
        &[],
        &[
            r#"<a href="/" display="none"/>"#,
            r#"<g style="display: NONE"><a href="/" display="inline"/></g>"#,
            r#"<a href="/" visibility="visible" style="visibility:hidden"/>"#,
            r#"<style>.off{display:none}</style><a class="off" href="/"/>"#,
            r#"<symbol><a href="/"/></symbol><mask><a href="/"/></mask><pattern><rect tabindex="0"/></pattern>"#,
            r##"<defs><a id="a" href="/"/></defs><use href="#a" visibility="hidden"/>"##,
            r##"<mask id="m"><a href="/"/></mask><use href="#m"/>"##,
            r#"<switch><g requiredFeatures="x"/><a href="/"/></switch>"#,
            r#"<rect onmouseover="f()"><set attributeName="x" to="1" begin="click"/></rect>"#,
            r#"<html><input type="hidden"/><button disabled=""/><button hidden=""/><a/></html>"#,
        ],
    );
}

#[test]
fn names_come_from_what_both_browsers_honour() {
    each_fires(
        &[],
        &[
            r#"<rect tabindex="0" aria-labelledby="t"/><text id="t" display="none">Pier</text>"#,
            r#"<rect tabindex="0" aria-labelledby="t"/><defs><g id="t"><text>Pier</text></g></defs>"#,
            r#"<text tabindex="0">Pier</text>"#,
            r#"<a href="/"><g role="group"><text>Pier</text></g></a>"#,
            r#"<a href="/"><text visibility="hidden"><tspan visibility="visible">Pier</tspan></text></a>"#,
            r#"<a href="/"><rect aria-labelledby="t"/></a><text id="t">Pier</text>"#,
            r##"<symbol id="s"><text>Pier</text></symbol><a href="/"><use href="#s"/></a>"##,
            r##"<defs><g id="g"><a href="/" aria-labelledby="t"/><text id="t">Pier</text></g></defs><use href="#g"/>"##,
            r#"<a href="/"><switch><text systemLanguage="fr">Quai</text><text>Pier</text></switch></a>"#,
            r#"<html><label for="d">Depth</label><input id="d"/><input type="submit"/><input placeholder="Port"/></html>"#,
            r#"<html><a href="/"><img alt="Pier"/></a><button title="Zoom"/></html>"#,
        ],
    );
    each_fires(
        &["unnamed_focusable"],
        &[
            r#"<g tabindex="0"><text>Pier</text></g>"#,
            r#"<g tabindex="0" role="graphics-object"><text>Pier</text></g>"#,
            r#"<g tabindex="0" role="slider" aria-valuenow="1"><text>Depth</text></g>"#,
            r#"<a href="/"><desc>Pier</desc></a>"#,
            r#"<a href="/">Pier</a>"#,
            r##"<symbol id="s"><a href="/" aria-labelledby="t"/><text id="t" aria-hidden="true">Pier</text></symbol><use href="#s"/>"##,
            r##"<symbol id="s"><a href="/" aria-labelledby="t"/><defs><text id="t">Pier</text></defs></symbol><use href="#s"/>"##,
            r##"<defs><text id="t" tabindex="0">Pier</text></defs><use href="#t"/>"##,
            r##"<symbol id="s"><html>Pier</html></symbol><a href="/"><use href="#s"/></a>"##,
            r##"<defs><text id="t" systemLanguage="fr">Quai</text></defs><a href="/"><use href="#t"/></a>"##,
            r#"<a href="/"><svg><text>Pier</text></svg></a>"#,
            r#"<a href="/"><text display="none">Pier</text></a>"#,
            r#"<style>text{display:none}</style><a href="/"><text>Pier</text></a>"#,
            r#"<a href="/"><rect role="none"><title>Pier</title></rect></a>"#,
            r#"<a href="/"><text>&#8203;&#160;</text></a>"#,
            r#"<a href="/"><switch><text systemLanguage="fr">Quai</text></switch></a>"#,
            r#"<rect tabindex="0" aria-label="&#160;"><title>Pier</title></rect>"#,
            r#"<rect tabindex="0" aria-labelledby="t" aria-label="Pier"/><text id="t">&#160;</text>"#,
            r#"<rect tabindex="0" aria-labelledby="t"/><g id="t" role="group" aria-labelledby="u"/><text id="u">Pier</text>"#,
            r##"<symbol id="s"><title>Pier</title></symbol><a href="/"><use href="#s"/></a>"##,
            r##"<defs><a id="a" href="/" aria-labelledby="t"/></defs><text id="t">Pier</text><use href="#a"/>"##,
            r#"<html><label>Depth <input/><input/></label></html>"#,
        ],
    );
}

#[test]
fn a_later_title_does_not_make_up_for_a_blank_first_one() {
    each_fires(
        &["missing_title", "title_not_first"],
        &[r#"<svg viewBox="0 0 9 9"><title/><title>Tides</title></svg>"#],
    );
}

#[test]
fn a_file_named_by_aria_alone_only_gets_a_warning() {
    let svg = r#"<svg viewBox="0 0 9 9" aria-label="Tides"/>"#;
    each_fires(&["label_without_title"], &[svg]);
    assert!(fired(&scene(svg, Source::File), Level::Deny).is_empty());
}

#[test]
fn a_hidden_element_may_leave_the_tab_order() {
    each_fires(
        &[],
        &[
            r#"<g aria-hidden="true"><a href="/" tabindex="-1" aria-label="Pier"/></g>"#,
            r##"<defs aria-hidden="true"><a id="a" href="/" aria-label="Pier"/></defs><use href="#a"/>"##,
        ],
    );
    each_fires(
        &["hidden_focusable"],
        &[
            r#"<g aria-hidden="TRUE"><a href="/" aria-hidden="false" aria-label="Pier"/></g>"#,
            r#"<rect tabindex="0" role="none" aria-label="Pier"/>"#,
            r##"<a id="a" href="/" aria-label="Pier"/><use href="#a" aria-hidden="true"/>"##,
        ],
    );
}

#[test]
fn focus_inside_a_control_is_found_through_use_and_html() {
    each_fires(
        &["nested_focusable"],
        &[
            r##"<symbol id="s"><a href="/" aria-label="Pier"/></symbol><use href="#s" role="img" aria-label="Bay"/>"##,
            r#"<a href="/" aria-label="Bay"><rect tabindex="-1" aria-label="Pier"/></a>"#,
            r#"<html><button>Bay <a href="/">Pier</a></button></html>"#,
        ],
    );
}

#[test]
fn aria_values_and_roles_are_checked_against_the_specification() {
    each_fires(
        &["invalid_aria"],
        &[
            r#"<rect aria-checked="true"/>"#,
            r#"<rect role="none" aria-label="Pier"/>"#,
            r#"<text role="heading" aria-level="0">Tides</text>"#,
            r#"<rect role="meter" aria-label="Depth" aria-valuenow="5m"/>"#,
            r#"<g aria-live="loud"/>"#,
        ],
    );
    each_fires(
        &[],
        &[
            r#"<rect role="IMG" aria-label="Pier" aria-current="Page" aria-busy=""/>"#,
            r#"<a href="/" aria-label="Pier" aria-expanded="false"/>"#,
            r#"<rect role=""/>"#,
            r#"<html><input type="checkbox" role="switch" aria-label="Grid"/></html>"#,
        ],
    );
    each_fires(
        &["missing_aria_state"],
        &[
            r#"<rect role="slider" tabindex="0" aria-label="Depth"/>"#,
            r#"<rect role="switch" tabindex="0" aria-label="Grid" aria-checked=""/>"#,
        ],
    );
}

#[test]
fn lists_and_tables_hold_only_their_own_children() {
    each_fires(
        &["broken_structure"],
        &[
            r#"<g role="list"><rect role="img" aria-label="May"/></g>"#,
            r#"<g role="list"><a href="/" aria-label="May"/></g>"#,
            r#"<g role="list"><g><title>Spring</title><text role="listitem">May</text></g></g>"#,
            r#"<g role="table"><text role="cell">May</text></g>"#,
        ],
    );
    each_fires(
        &[],
        &[
            r#"<g role="list"><rect/><g role="none"><text role="listitem">May</text></g></g>"#,
            r#"<g role="list"><rect role="img" aria-hidden="true"/></g>"#,
            r#"<g role="list" aria-owns="i"/><text id="i" role="listitem">May</text>"#,
            r##"<defs><text id="i" role="listitem">May</text></defs><g role="list"><use href="#i"/></g>"##,
        ],
    );
}

#[test]
fn a_tab_outside_its_list_is_only_a_warning() {
    let piece = r#"<text role="tab" tabindex="0">May</text>"#;
    each_fires(&["broken_structure"], &[piece]);
    assert!(fired(&scene(&document(piece), Source::File), Level::Deny).is_empty());
}

#[test]
fn a_handler_is_fine_where_the_keyboard_can_reach_it() {
    each_fires(
        &[],
        &[
            r#"<g onclick="f()"><a href="/" aria-label="Pier"/></g>"#,
            r##"<symbol id="s"><a href="/" aria-label="Pier"/></symbol><use href="#s" onclick="f()"/>"##,
            r#"<g role="tablist"><text role="tab" tabindex="0">May</text><text role="tab" tabindex="-1">June</text></g><script>rove()</script>"#,
            r#"<g role="listbox" tabindex="0" aria-label="Month"><text role="option">May</text></g>"#,
            r#"<text role="button" aria-disabled="true">Zoom</text>"#,
            r#"<html><button onclick="f()">Zoom</button></html>"#,
        ],
    );
    each_fires(
        &["mouse_only"],
        &[
            r#"<text role="link">Pier</text>"#,
            r#"<a onclick="f()"><rect/></a>"#,
            r#"<text role="button" tabindex="-1" onclick="f()">Zoom</text>"#,
        ],
    );
}

#[test]
fn references_of_every_form_are_followed() {
    each_fires(
        &["broken_reference"],
        &[
            r##"<use href="#gone"/>"##,
            r##"<rect fill="url(#gone) red"/>"##,
            r##"<rect style="stroke: url('#gone')"/>"##,
            r#"<rect id="r" aria-describedby="r gone"/>"#,
        ],
    );
    each_fires(
        &[],
        &[r##"<a href="#top" aria-label="Top"/><use href="icons.svg#pier"/>"##],
    );
}

#[test]
fn an_img_loses_only_what_its_name_and_description_leave_out() {
    each_fires(
        &[],
        &[
            r#"<g role="img" aria-label="Build: passing"><text>build</text><text>PASSING</text></g>"#,
            r#"<g role="img" aria-label="Build"><desc>It is passing.</desc><text>passing</text></g>"#,
            r#"<g role="img" aria-label="Build"><text aria-hidden="true">42</text></g>"#,
        ],
    );
    each_fires(
        &["lost_content"],
        &[
            r#"<g role="img" aria-label="Bay"><rect aria-label="Pier"/><text>Noon</text></g>"#,
            r#"<g role="list"><g><text role="listitem">May</text></g></g>"#,
        ],
    );
}

#[test]
fn a_removed_outline_needs_a_replacement_that_applies() {
    each_fires(
        &["no_focus_indicator"],
        &[
            r#"<a href="/" aria-label="Pier" style="outline: 0"/>"#,
            r#"<style>:focus { outline: none }</style><a href="/" aria-label="Pier"/>"#,
            r#"<style>a { outline-style: none } .bar:focus { stroke: red }</style><a href="/" aria-label="Pier"/>"#,
            r#"<style>a:focus { outline: 2px solid }</style><a href="/" aria-label="Pier" style="outline: none"/>"#,
        ],
    );
    each_fires(
        &[],
        &[
            r#"<style>a:focus { outline: none; stroke: red }</style><a href="/" aria-label="Pier"/>"#,
            r#"<style>a:focus:not(:focus-visible) { outline: none }</style><a href="/" aria-label="Pier"/>"#,
            r#"<style>rect { outline: none }</style><a href="/" aria-label="Pier"><rect/></a>"#,
        ],
    );
}

#[test]
fn vague_names_are_whole_words_or_file_names() {
    each_fires(
        &["vague_name"],
        &[
            r#"<rect aria-label="An image."/>"#,
            r#"<rect><title>IMG_0042.JPG</title></rect>"#,
            r#"<text role="img" aria-label="yes"/>"#,
        ],
    );
    each_fires(
        &[],
        &[
            r#"<rect aria-label="Chart of tides"/>"#,
            r#"<a href="/" aria-label="Download tides.pdf"/>"#,
            r#"<rect role="button" tabindex="0" aria-label="Yes"/>"#,
        ],
    );
}

#[test]
fn the_root_is_an_img_only_when_nothing_inside_can_be_explored() {
    for plain in [
        "<rect/>",
        r#"<text aria-hidden="true">Noon</text>"#,
        "<defs><text>Noon</text></defs><style>a{}</style>",
        r#"<g role="none"><image href="a.png"/></g>"#,
    ] {
        assert_eq!(added_roles(plain), ["img"], "{plain}");
    }
    for explorable in [
        "<text>Noon</text>",
        r#"<a href="/" aria-label="Pier"/>"#,
        r#"<g role="list"/>"#,
        r##"<symbol id="s"><text>Noon</text></symbol><use href="#s"/>"##,
        "<html>Noon</html>",
    ] {
        assert_eq!(added_roles(explorable), ["group"], "{explorable}");
    }
}

#[test]
fn named_elements_and_wrappers_in_lists_get_roles() {
    let named = r#"<rect aria-label="A"/><g><title>B</title></g><image aria-label="C"/><rect aria-label=" "/>"#;
    assert_eq!(
        added_roles(named)[1..],
        ["graphics-symbol", "graphics-object", "img"]
    );
    let links = r#"<a href="/" aria-label="A"/><a xlink:href="/" aria-label="B"/>"#;
    assert_eq!(added_roles(links)[1..], ["link"]);
    let list = r#"<g role="list"><g><g><text role="listitem">May</text></g></g><g><rect/></g></g>"#;
    assert_eq!(added_roles(list)[1..], ["none", "none"]);
    assert!(added_roles(r#"<svg aria-hidden="true"><rect aria-label="A"/></svg>"#).is_empty());
}
