use svg_check::model::Rule;
use svg_check::tools::{Inclusion, Inlined};
use svg_check::xml::File;
use svg_runtime::__private::SCOPE;

use crate::svg;

fn inline(text: &str, inclusion: &Inclusion) -> Inlined {
    let mut inlined = File::from_text(text).unwrap().inline(inclusion).unwrap();
    inlined.markup = inlined.markup.replace(SCOPE, "S");
    roxmltree::Document::parse(&inlined.markup).unwrap();
    inlined
}

/// The markup inside the root.
fn content(content: &str) -> String {
    let markup = inline(
        &svg(content),
        &Inclusion {
            decorative: true,
            ..Inclusion::default()
        },
    )
    .markup;
    markup
        .split_once('>')
        .unwrap()
        .1
        .strip_suffix("</svg>")
        .unwrap()
        .to_owned()
}

#[test]
fn the_root_is_named_and_given_a_role() {
    let inclusion = Inclusion {
        title: Some("New".into()),
        desc: Some("More".into()),
        ..Inclusion::default()
    };
    assert_eq!(
        inline("<?xml version='1.0'?><svg aria-label='Old'>\n <path id='title'/>\n <title>Old</title></svg>", &inclusion).markup,
        r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-labelledby="S_title_ S_desc" aria-description="">"#.to_owned()
            + r#"<title id="S_title_">New</title><desc id="S_desc">More</desc><path id="S_title"/></svg>"#
    );
}

#[test]
fn decoration_may_hold_no_tab_stop() {
    let text = svg("<a href='a.html'><title>A</title></a>");
    let inlined = inline(
        &text,
        &Inclusion {
            decorative: true,
            ..Inclusion::default()
        },
    );
    assert!(inlined.has_tab_stop);
    assert!(
        inlined
            .findings
            .iter()
            .any(|(finding, _)| finding.rule == Rule::HiddenFocusable)
    );
}

#[test]
fn every_form_of_reference_follows_its_id() {
    for (written, scoped) in [
        (r##"<use href=" #a"/>"##, r##"<use href="#S_a"/>"##),
        (r##"<use href="#%61"/>"##, r##"<use href="#S_a"/>"##),
        (
            r##"<use href="other.svg#a"/>"##,
            r##"<use href="other.svg#a"/>"##,
        ),
        (
            r##"<g fill="URL( '#a' ) #a"/>"##,
            r##"<g fill="URL( '#S_a' ) #a"/>"##,
        ),
        (
            r##"<g style="mask:url(#a);fill:url(#b)"/>"##,
            r##"<g style="mask:url(#S_a);fill:url(#b)"/>"##,
        ),
        (
            r#"<g aria-describedby="a page"/>"#,
            r#"<g aria-describedby="S_a page"/>"#,
        ),
        (r##"<g data-x="url(#a)"/>"##, r##"<g data-x="url(#a)"/>"##),
        (
            r#"<set begin="1.5s;a.end+1s" end="a.click"/>"#,
            r#"<set begin="1.5s;S_a.end+1s" end="S_a.click"/>"#,
        ),
        (
            r##"<set attributeName="href" to="#a"/>"##,
            r##"<set attributeName="href" to="#S_a"/>"##,
        ),
        (
            r##"<set attributeName="fill" to="#a"/>"##,
            r##"<set attributeName="fill" to="#a"/>"##,
        ),
    ] {
        assert_eq!(
            content(&format!("<g id='a'/>{written}")),
            format!(r#"<g id="S_a"/>{scoped}"#)
        );
    }
}

#[test]
fn style_sheets_are_scoped() {
    let markup = content(
        "<style>#a{fill:url(#a)}@keyframes spin{to{opacity:0}}</style><g id='a' style='animation:spin 1s'/><use href='#a'/>",
    );
    for part in [
        r#"[data-svg-scope="S"] #S_a"#,
        "url(#S_a)",
        "@keyframes S_spin",
        r#"S_spin 1s" data-svg-scope="S"/>"#,
    ] {
        assert!(markup.contains(part), "{part} is not in {markup}");
    }
}

#[test]
fn what_a_page_would_read_differently_is_rewritten() {
    const XHTML: &str = r#"xmlns="http://www.w3.org/1999/xhtml""#;
    for (written, tidied) in [
        (
            "<text>a<![CDATA[<]]><!-- b --> </text>".to_owned(),
            "<text>a&lt; </text>".to_owned(),
        ),
        (
            "<p/><e:x xmlns:e='urn:e'/><metadata>a</metadata><g e:y='' xmlns:e='urn:e'/>"
                .to_owned(),
            "<g/>".to_owned(),
        ),
        (
            "<g TABINDEX='0' data-nodeId='1'/>".to_owned(),
            r#"<g data-nodeid="1"/>"#.to_owned(),
        ),
        (
            "<g><desc>a<tspan>b</tspan></desc></g>".to_owned(),
            "<g><desc>ab</desc></g>".to_owned(),
        ),
        (
            format!(
                "<foreignObject><body {XHTML}><b/><br></br><table> <tr/> <tr/></table></body></foreignObject>"
            ),
            format!(
                "<foreignObject><div {XHTML}><b></b><br/><table><tbody><tr></tr><tr></tr></tbody></table></div></foreignObject>"
            ),
        ),
    ] {
        assert_eq!(content(&written), tidied);
    }
}

#[test]
fn a_misplaced_element_stays_if_it_is_used() {
    assert_eq!(
        content("<layer><g><path id='a'/><path/></g></layer><use href='#a'/>"),
        r##"<use href="#S_a"/><defs><path id="S_a"/></defs>"##
    );
    assert_eq!(
        content("<rect><circle id='a'/><circle id='b'/></rect><use href='#a'/>"),
        r##"<rect/><use href="#S_a"/><defs><circle id="S_a"/></defs>"##
    );
}

fn titled() -> Inclusion {
    Inclusion {
        title: Some("Logo".into()),
        ..Inclusion::default()
    }
}

#[test]
fn what_an_editor_made_up_is_in_no_name() {
    let sketch = "<title>Artboard 3</title><desc>Created with Sketch.</desc><g><title>Group 5 Copy</title><path/></g>";
    let markup = inline(&svg(sketch), &titled()).markup;
    assert!(
        markup.contains(r#"role="img""#) && markup.ends_with(">Logo</title><g><path/></g></svg>"),
        "{markup}"
    );
    assert_eq!(content(sketch), "<g><path/></g>");
    // Without it the link would have no name, and the file would not compile.
    assert!(
        inline(&svg("<a href='x'><title>Layer 1</title></a>"), &titled())
            .markup
            .contains("Layer 1")
    );
}

#[test]
fn what_scoping_would_break_is_a_warning_and_can_be_kept() {
    for content in [
        "<style>html[data-theme=\"dark\"] rect{fill:green}</style><rect/>",
        "<rect id=\"r\"/><script>document.getElementById(\"r\").remove()</script>",
        "<rect id=\"r\"/><script>document.querySelector(\"#r\").remove()</script>",
        "<symbol id=\"dot\"><circle/></symbol>",
    ] {
        let rules = |inlined: &Inlined| {
            Vec::from_iter(inlined.findings.iter().map(|(finding, _)| finding.rule))
        };
        assert_eq!(
            rules(&inline(&svg(content), &titled())),
            [Rule::BrokenReference],
            "{content}"
        );
        let kept = inline(
            &svg(content),
            &Inclusion {
                unscoped: true,
                ..titled()
            },
        );
        assert!(
            rules(&kept).is_empty() && kept.markup.contains(content),
            "{}",
            kept.markup
        );
        assert!(kept.markup.contains(r#"<title id="Stitle">"#));
    }
}

#[test]
fn a_sprite_sheet_needs_no_title() {
    let kept = inline(
        &svg("<symbol id='dot'><title>Dot</title></symbol>"),
        &Inclusion {
            unscoped: true,
            ..Inclusion::default()
        },
    );
    assert!(
        kept.findings.is_empty() && kept.markup.contains(r#"aria-hidden="true""#),
        "{}",
        kept.markup
    );
}

#[test]
fn a_namespace_in_any_letter_case_is_declared_once() {
    let text = r#"<svg XMLNS="a" XMLNS:XLINK="b"><title>T</title><g xmlnS="c" XML:SPACE="preserve"/></svg>"#;
    let markup = inline(text, &Inclusion::default()).markup;
    assert_eq!(
        markup.to_lowercase().matches("xmlns").count(),
        1,
        "{markup}"
    );
}
