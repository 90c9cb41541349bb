use svg_check::tools::label;
use svg_check::vocabulary::Tag;
use svg_check::xml::{File, XmlTree};

use crate::{gzip, svg, utf16};

/// Labels `text`, makes sure that doing so again changes nothing, and hides the ids' hash.
#[track_caller]
fn labelled(text: &str, title: &str, desc: Option<&str>) -> String {
    let once = label(text.as_bytes(), title, desc).unwrap();
    assert_eq!(label(&once, title, desc).unwrap(), once);
    let once = String::from_utf8(once).unwrap();
    match once.split_once("\"title-").or(once.split_once("\"desc-")) {
        Some((_, rest)) => once.replace(&rest[..8], "H"),
        None => once,
    }
}

#[test]
fn only_the_label_is_added() {
    assert_eq!(
        labelled(
            "<!-- a -->\r\n<svg  width='9' >\r\n\t<path  d='M0 0' />\r\n</svg>\r\n",
            "R&D",
            Some("<1%")
        ),
        "<!-- a -->\r\n<svg  width='9' xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-labelledby=\"title-H desc-H\" aria-description=\"\" >\
         \r\n\t<title id=\"title-H\">R&amp;D</title>\r\n\t<desc id=\"desc-H\">&lt;1%</desc>\r\n\t<path  d='M0 0' />\r\n</svg>\r\n"
    );
}

#[test]
fn a_picture_with_something_to_explore_is_no_image() {
    for content in [
        "<text>Dogs</text>",
        "<a href='a.html'><title>A</title></a>",
        "<g><title>Node</title><path/></g>",
    ] {
        let output = labelled(&svg(content), "T", Some("D"));
        assert!(
            output.contains(r#"role="group" aria-labelledby="title-H desc-H" aria-description="""#),
            "{output}"
        );
    }
}

#[test]
fn a_late_title_goes_first_once_the_desc_keeps_its_neighbours_apart() {
    let content = "<rect/><title>Late</title><circle/><style>rect + circle{fill:red}</style>";
    let output = labelled(&svg(content), "T", Some("D"));
    let expected = r#"<title id="title-H">T</title><rect/><desc id="desc-H">D</desc><circle/>"#;
    assert!(output.contains(expected), "{output}");
}

#[test]
fn an_existing_title_is_reused() {
    assert_eq!(
        labelled(&svg("<title id='t' lang='en'>Old</title><desc/>"), "New", Some("More")),
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" role="img" aria-labelledby="t desc-H" aria-description="">"#.to_owned()
            + r#"<title id='t' lang='en'>New</title><desc id="desc-H">More</desc></svg>"#
    );
}

#[test]
fn a_title_whose_id_is_taken_gets_a_fresh_one() {
    let output = labelled(&svg("<g id='t'/><title id='t'>T</title>"), "T", None);
    assert!(
        output.ends_with(
            r#"aria-labelledby="title-H" aria-description=""><title id='title-H'>T</title><g id='t'/></svg>"#
        ),
        "{output}"
    );
}

#[test]
fn a_prefixed_or_empty_root_works() {
    assert_eq!(
        labelled("<s:svg xmlns:s='http://www.w3.org/2000/svg'/>", "T", None),
        r#"<s:svg xmlns:s='http://www.w3.org/2000/svg' role="img" aria-labelledby="title-H" aria-description=""><s:title id="title-H">T</s:title></s:svg>"#
    );
}

#[test]
fn what_would_silence_the_title_gives_way() {
    let output = labelled(
        "<svg aria-hidden='true' role='none' aria-labelledby='gone'></svg>",
        "T",
        None,
    );
    assert!(
        output.starts_with("<svg role='img' aria-labelledby='title-H' xmlns="),
        "{output}"
    );
    assert!(labelled("<svg role='figure'/>", "T", None).starts_with("<svg role='figure'"));
}

#[test]
fn markup_cut_from_a_page_becomes_a_file() {
    let text = "<svg><title>&nbsp;</title><use xlink:href='#a' ed:x='1'/><foreignObject><p>a&nbsp;<br></p></foreignObject></svg>";
    let output = labelled(text, "T", None);
    let parsed = roxmltree::Document::parse(&output).unwrap();
    assert!(
        parsed
            .descendants()
            .any(|node| node.has_tag_name(("http://www.w3.org/1999/xhtml", "br")))
    );
}

#[test]
fn two_files_share_no_id() {
    let id = |content| {
        let tree = File::from_bytes(&label(svg(content).as_bytes(), "T", None).unwrap())
            .unwrap()
            .tree;
        tree.root().value("aria-labelledby").unwrap().to_owned()
    };
    assert_ne!(id("<path/>"), id("<circle/>"));
}

#[test]
fn encoding_and_compression_stay() {
    let text = format!("\u{FEFF}{}", svg("<!-- é🍵 --><title>Old</title>"));
    let expected = String::from_utf8(label(text.as_bytes(), "Ü", None).unwrap()).unwrap();
    assert!(expected.starts_with('\u{FEFF}'));
    assert_eq!(
        label(&utf16(&text, u16::to_be_bytes), "Ü", None).unwrap(),
        utf16(&expected, u16::to_be_bytes)
    );

    let zipped = gzip(text.as_bytes());
    let output = label(&zipped, "Ü", None).unwrap();
    assert_eq!(output[..19], zipped[..19]);
    assert_eq!(File::from_bytes(&output).unwrap().tree.text, expected[3..]);
}

#[test]
fn what_the_encoding_lacks_becomes_a_reference() {
    let input = b"<?xml version='1.0' encoding='ISO-8859-1'?><!--\xE9--><svg/>";
    let output = label(input, "é€", None).unwrap();
    assert!(
        output.starts_with(&input[..input.len() - 2])
            && output.ends_with(b">\xE9&#8364;</title></svg>")
    );
}

#[cfg(feature = "encodings")]
#[test]
fn a_character_with_two_spellings_keeps_its_own() {
    let input = b"<?xml version='1.0' encoding='Shift_JIS'?><!--\x87\x90\xEE\xF9--><svg/>";
    let output = label(input, "日本", None).unwrap();
    assert!(
        output.starts_with(&input[..input.len() - 2])
            && output.ends_with(b">\x93\xFA\x96\x7B</title></svg>")
    );
}

#[test]
fn any_title_reads_back() {
    let title = "]]> \"a\" 'b' <c/> &amp;\r\n";
    let tree = File::from_text(&labelled(&svg(""), title, None))
        .unwrap()
        .tree;
    assert_eq!(
        tree.text_of(tree.child(XmlTree::ROOT, Tag::Title).unwrap()),
        title
    );
    assert!(label(b"<svg/>", " \u{200B}", None).is_err());
}
