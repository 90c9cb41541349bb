use svg_check::vocabulary::Tag;
use svg_check::xml::{File, Lines, Space, Span, XmlTree};

use crate::{gzip, svg, utf16};

fn title(bytes: impl AsRef<[u8]>) -> String {
    let tree = File::from_bytes(bytes.as_ref()).unwrap().tree;
    tree.text_of(tree.child(XmlTree::ROOT, Tag::Title).unwrap())
}

fn declared(encoding: &str, title: &[u8]) -> Vec<u8> {
    let head = format!("<?xml version='1.0' encoding='{encoding}'?>\n<svg><title>");
    [head.as_bytes(), title, b"</title></svg>"].concat()
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, expected: &str) {
    let error = File::from_bytes(bytes.as_ref()).unwrap_err().to_string();
    assert!(error.starts_with(expected), "{error}");
}

#[test]
fn every_form_of_unicode_reads_alike() {
    let plain = svg("<title>Café 🍵</title>");
    for text in [plain.clone(), format!("\u{FEFF}{plain}")] {
        assert_eq!(title(&text), "Café 🍵");
        assert_eq!(title(gzip(text.as_bytes())), "Café 🍵");
        assert_eq!(title(utf16(&text, u16::to_le_bytes)), "Café 🍵");
        assert_eq!(title(utf16(&text, u16::to_be_bytes)), "Café 🍵");
        assert_eq!(
            title(
                text.chars()
                    .flat_map(|c| u32::from(c).to_le_bytes())
                    .collect::<Vec<_>>()
            ),
            "Café 🍵"
        );
    }
}

#[test]
fn a_declared_encoding_is_honoured() {
    assert_eq!(title(declared("ISO-8859-1", b"Caf\xE9")), "Café");
    assert_eq!(title(declared("windows-1252", b"\x80 \x93a\x94")), "€ “a”");
    assert_eq!(title(declared("Windows-1251", b"\xC4\xE0")), "Да");
    assert_eq!(title(declared("utf-16", "Café".as_bytes())), "Café");
    #[cfg(feature = "encodings")]
    assert_eq!(title(declared("Shift_JIS", b"\x93\xFA\x96\x7B")), "日本");
}

#[test]
fn an_encoding_is_never_guessed() {
    assert_refused(
        b"<svg>\n<title>Caf\xE9</title></svg>",
        "line 2, column 11: the bytes here are not valid UTF-8",
    );
    assert_refused(
        declared("klingon", b"a"),
        "line 1, column 31: the encoding `klingon` is not supported",
    );
}

#[test]
fn gzip_members_are_joined_and_damage_is_noticed() {
    assert_eq!(
        title([gzip(b"<svg><title>a"), gzip(b"b</title></svg>")].concat()),
        "ab"
    );
    let whole = gzip(svg("<title>a</title>").as_bytes());
    for length in 2..whole.len() {
        assert_refused(
            &whole[..length],
            "the file is compressed with gzip, but is damaged",
        );
    }
    let mut wrong_checksum = whole.clone();
    wrong_checksum[whole.len() - 6] ^= 1;
    assert_refused(
        wrong_checksum,
        "the file is compressed with gzip, but is damaged",
    );
}

#[test]
fn references_cdata_comments_and_line_ends_are_resolved() {
    assert_eq!(
        title(svg(
            "<title>a&amp;&#x42;<![CDATA[<&\r\n]]><!-- c -->\r&#13;</title>"
        )),
        "a&B<&\n\n\r"
    );
    let tree = File::from_text("<svg id='a\r\n\tb&#10;'/>").unwrap().tree;
    assert_eq!(tree.root().value("id"), Some("a  b\n"));
}

#[test]
fn internal_entities_give_namespaces_text_and_elements() {
    let text = r#"<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY % name "wrong">
        <!ENTITY name "A &#38;amp; B"><!ENTITY t "<title>&name;</title>">]><svg xmlns="&ns;">&t;</svg>"#;
    assert_eq!(title(text), "A & B");
}

#[test]
fn any_prefix_may_stand_for_a_namespace() {
    let text = r##"<s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink">
        <title>Not SVG</title><s:title>Map</s:title><s:use l:href="#a"/></s:svg>"##;
    assert_eq!(title(text), "Map");
    let tree = File::from_text(text).unwrap().tree;
    let link = tree
        .element(tree.child(XmlTree::ROOT, Tag::Use).unwrap())
        .unwrap();
    assert_eq!(link.attributes[0].usual_name(), "xlink:href");
}

#[test]
fn markup_cut_from_a_page_reads_as_it_did_there() {
    let text = "<svg><title>a&nbsp;b</title><use xlink:href='#a'/><foreignObject><p><br><svg/></p></foreignObject></svg>";
    assert_eq!(title(text), "a\u{A0}b");
    let tree = File::from_text(text).unwrap().tree;
    let spaces: Vec<Space> = tree
        .elements(XmlTree::ROOT)
        .skip(3)
        .map(|(_, element)| element.space.clone())
        .collect();
    assert_eq!(spaces, [Space::Svg, Space::Html, Space::Html, Space::Svg]);
}

#[test]
fn a_broken_file_gets_its_line_and_the_cause() {
    for (content, expected) in [
        (
            "\n<g>\n</a>",
            "line 3, column 1: found `</a>`, but `<g>` from line 2 is still open",
        ),
        (
            "\r\n<g x=1/>",
            "line 2, column 6: this value is not in quotes",
        ),
        (
            "\r<g hidden/>",
            "line 2, column 4: this attribute has no value",
        ),
        (
            "\n<g x='1/><g/>",
            "line 2, column 4: this attribute's value holds a `<`",
        ),
        (
            "\n<g x='1' x='2'/>",
            "line 2, column 10: the attribute `x` is given twice",
        ),
        ("\n<text>é & b</text>", "line 2, column 9: a bare `&`"),
        (
            "\n<text>a < b</text>",
            "line 2, column 9: this `<` is not followed by",
        ),
        (
            "\n&nbsp;",
            "line 2, column 1: the entity `&nbsp;` is not declared; HTML knows it",
        ),
        (
            "\n&#0;",
            "line 2, column 1: this reference names no character",
        ),
        (
            "\n\u{1B}",
            "line 2, column 1: XML does not allow the character U+001B",
        ),
        (
            "\n<!-- a -- b -->",
            "line 2, column 8: XML does not allow `--`",
        ),
        (
            "\n<a:b/>",
            "line 2, column 1: the prefix `a:` is not declared",
        ),
    ] {
        assert_refused(svg(content), expected);
    }
    assert_refused(" \n", "line 1, column 1: the file is empty");
    assert_refused(
        "<svg>\n<g>",
        "line 2, column 1: the file ends before `<g>` is closed",
    );
    assert_refused(
        "<svg/>\n<svg/>",
        "line 2, column 1: there is more after the root",
    );
    assert_refused(
        "\n<?xml version='1.0'?><svg/>",
        "line 2, column 1: the XML declaration must be the very first",
    );
    assert_refused(
        "<!doctype html><p>",
        "line 1, column 1: this is an HTML page",
    );
    assert_refused(
        "<svg xmlns='urn:x'/>",
        "line 1, column 1: the root is in the namespace `urn:x`",
    );
    assert_refused(b"\x89PNG\r\n", "this is a PNG image");
}

#[test]
fn an_external_entity_is_never_read() {
    let doctype = "<!DOCTYPE svg SYSTEM 'absent.dtd' [<!ENTITY part SYSTEM 'Cargo.toml'>]>\n";
    assert_eq!(title(format!("{doctype}<svg><title>a</title></svg>")), "a");
    assert_refused(
        format!("{doctype}<svg>&part;</svg>"),
        "line 2, column 6: the entity `&part;` is external",
    );
}

#[test]
fn a_file_cut_short_anywhere_is_refused() {
    let text = format!(
        "<?xml version='1.0'?><!DOCTYPE svg [<!ENTITY e '<g/>'>]>{}",
        svg("<!-- é --><a b='&lt;'>&e;<![CDATA[x]]></a>")
    );
    assert!(File::from_text(&text).is_ok());
    for length in 0..text.len() {
        assert!(
            File::from_bytes(&text.as_bytes()[..length]).is_err(),
            "{length}"
        );
    }
}

#[test]
fn a_long_line_is_shortened_but_keeps_its_column() {
    let text = format!("a\r\n{}<here>{}", "é".repeat(5000), "x".repeat(5000));
    let start = text.find('<').unwrap();
    let excerpt = Lines::new(&text).excerpt(Span::new(start..start + 5));
    assert_eq!((excerpt.position.line, excerpt.position.column), (2, 5001));
    assert_eq!(&excerpt.text[excerpt.marked], "<here");
    assert!(excerpt.text.chars().count() < 150);
}
