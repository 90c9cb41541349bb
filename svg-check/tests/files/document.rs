use svg_check::tools::document::{Document, Element, ErrorKind};
use svg_runtime::Transform;

use crate::{gzip, svg, utf16};

const SAMPLE: &str = "<?xml version='1.0'?>\r\n<!DOCTYPE svg [<!ENTITY red '#f00'>]>\r\n\
    <svg xmlns='http://www.w3.org/2000/svg'\r\n     xmlns:l='http://www.w3.org/1999/xlink'>\r\n  \
    <!-- first -->\r\n  <g id = 'a' fill='&red;' >\r\n    <use l:href='#a' />\r\n  </g >\r\n  \
    <text class='x y'><![CDATA[<b>]]>&#65;</text>\r\n</svg>\r\n<!-- last -->";

fn find(document: &Document, selector: &str) -> Element {
    document.select(selector).unwrap().unwrap()
}

#[test]
fn an_untouched_file_is_written_back_exactly() {
    for bytes in [
        SAMPLE.as_bytes().to_vec(),
        utf16(&format!("\u{FEFF}{SAMPLE}"), u16::to_le_bytes),
    ] {
        assert_eq!(Document::from_bytes(&bytes).unwrap().to_bytes(), bytes);
    }
}

#[test]
fn an_edit_changes_only_its_own_bytes() {
    let mut document = Document::parse(SAMPLE).unwrap();
    let link = find(&document, "use");
    assert_eq!(document.attribute(link, "xlink:href"), Some("#a"));
    document
        .set_attribute(link, "xlink:href", "it's <1>")
        .unwrap();
    document.set_attribute(link, "x", 1.5).unwrap();
    assert_eq!(
        document
            .remove_attribute(find(&document, "text"), "class")
            .as_deref(),
        Some("x y")
    );
    let reread = Document::parse(&document.to_string()).unwrap();
    assert_eq!(
        reread.attribute(find(&reread, "use"), "l:href"),
        Some("it's <1>")
    );

    document.set_attribute(link, "l:href", "#b").unwrap();
    assert_eq!(
        document.to_string(),
        SAMPLE
            .replace("'#a'", "'#b' x=\"1.5\"")
            .replace(" class='x y'", "")
    );
}

#[test]
fn selectors_find_elements_in_order() {
    let document = Document::parse(&svg(
        "<g><rect id='a'/>t<circle id='b' r='1'/></g><rect id='c' class='p q'/>",
    ))
    .unwrap();
    let ids = |found: Vec<Element>| {
        found
            .iter()
            .filter_map(|&found| document.attribute(found, "id"))
            .collect::<String>()
    };
    for (selector, expected) in [
        ("rect", "ac"),
        (".q, g > *", "abc"),
        ("rect + [r='1']", "b"),
        ("rect:not(:first-child)", "c"),
        ("path", ""),
    ] {
        assert_eq!(
            ids(document.select_all(selector).unwrap()),
            expected,
            "{selector}"
        );
    }
    assert_eq!(
        ids(document.select_all_in(find(&document, "g"), "*").unwrap()),
        "ab"
    );
    assert_eq!(document.select("svg").unwrap(), Some(document.root()));
    assert_eq!(
        document.select("g >").unwrap_err().kind(),
        ErrorKind::Selector
    );
}

#[test]
fn elements_are_placed_with_their_neighbours_indentation() {
    let mut document = Document::parse("<svg>\n  <g/>\n  <path/>\n</svg>").unwrap();
    let (group, path) = (find(&document, "g"), find(&document, "path"));
    let [rect, circle] = ["<rect/>", "<circle/>"].map(|markup| document.create(markup).unwrap());
    document.insert_after(group, rect).unwrap();
    document.append(document.root(), circle).unwrap();
    document.remove(path).unwrap();
    assert_eq!(
        document.to_string(),
        "<svg>\n  <g/>\n  <rect/>\n  <circle/>\n</svg>"
    );
    document.append(group, path).unwrap();
    document.set_text(rect, "<\0");
    assert_eq!(
        document.to_string(),
        "<svg>\n  <g><path/></g>\n  <rect>&lt;\u{FFFD}</rect>\n  <circle/>\n</svg>"
    );
    assert_eq!(document.children(document.root()), [group, rect, circle]);
    assert_eq!(document.parent(path), Some(group));
}

#[test]
fn a_moved_element_keeps_its_namespaces() {
    let text = "<s:svg xmlns:s='http://www.w3.org/2000/svg'><s:g xmlns:e='urn:e'><s:path e:x='1'/></s:g></s:svg>";
    let mut document = Document::parse(text).unwrap();
    let link = document.create("<use xlink:href='#a'/>").unwrap();
    document
        .append(document.root(), find(&document, "path"))
        .unwrap();
    document.append(document.root(), link).unwrap();
    document
        .set_attribute(find(&document, "g"), "xlink:title", "t")
        .unwrap();
    let output = document.to_string();
    let parsed = roxmltree::Document::parse(&output).unwrap();
    assert!(
        parsed
            .descendants()
            .any(|node| node.has_attribute(("urn:e", "x")))
    );
    assert!(
        parsed
            .descendants()
            .any(|node| node.has_tag_name(("http://www.w3.org/2000/svg", "use")))
    );
}

#[test]
fn a_clone_gets_ids_that_nothing_has() {
    let text = svg(
        "<g id='a' fill='url(#out)'><mask id='m'/><path mask='url(#m)'/></g><g id='m_2'/><g id='out'/>",
    );
    let mut document = Document::parse(&text).unwrap();
    let original = find(&document, "#a");
    let first = document.deep_clone(original);
    document.set_attribute(original, "id", "a").unwrap();
    document
        .set_attribute(document.root(), "id", "a_4")
        .unwrap();
    let second = document.deep_clone(original);
    assert_eq!(document.attribute(second, "id"), Some("a_5"));
    document.insert_after(original, first).unwrap();
    assert!(document.to_string().contains(
        "</g><g id='a_3' fill='url(#out)'><mask id='m_3'/><path mask='url(#m_3)'/></g><g id='m_2'/>"
    ));
}

#[test]
fn a_transform_is_added_in_the_parents_coordinates() {
    let mut document = Document::parse(&svg(
        "<g transform='translate(10)'/><pattern/><path transform='spin(1)'/>",
    ))
    .unwrap();
    let (group, pattern) = (find(&document, "g"), find(&document, "pattern"));
    document
        .add_transform(group, Transform::IDENTITY.rotate(90.0))
        .unwrap();
    assert_eq!(
        document.local_matrix(group).unwrap().apply(0.0, 0.0),
        (0.0, 10.0)
    );
    document
        .add_transform(pattern, Transform::IDENTITY.translate(1.0, 2.0))
        .unwrap();
    assert_eq!(
        document.attribute(pattern, "patternTransform"),
        Some("translate(1 2)")
    );
    assert_eq!(
        document
            .local_matrix(find(&document, "path"))
            .unwrap_err()
            .line(),
        Some(1)
    );
}

#[test]
fn a_refused_edit_changes_nothing() {
    let mut document = Document::parse(SAMPLE).unwrap();
    let (root, group, link) = (
        document.root(),
        find(&document, "g"),
        find(&document, "use"),
    );
    let tower = document
        .create(format!("{}{}", "<g>".repeat(255), "</g>".repeat(255)))
        .unwrap();
    let results = [
        document.append(link, group),
        document.append(group, root),
        document.append(group, tower),
        document.insert_after(root, group),
        document.insert_after(group, group),
        document.remove(root),
        document.set_attribute(group, "a b", ""),
        document.set_attribute(group, "e:x", ""),
        document.set_attribute(root, "xmlns", "urn:x"),
        document.add_transform(group, Transform::IDENTITY.translate(f64::NAN, 0.0)),
    ];
    assert_eq!(
        results.map(|result| result.unwrap_err().kind()),
        [ErrorKind::Edit; 10]
    );
    assert_eq!(
        document.create("<g/><g/>").unwrap_err().kind(),
        ErrorKind::Parse
    );
    assert_eq!(document.to_string(), SAMPLE);
}

#[test]
fn the_checker_and_the_outline_see_edits() {
    let mut document =
        Document::parse(&svg("<title>Map</title>\n<a href='a.html'><path/></a>")).unwrap();
    let link = find(&document, "a");
    let errors: Vec<_> = document
        .check()
        .into_iter()
        .filter(|finding| finding.is_error())
        .collect();
    assert_eq!(
        errors
            .iter()
            .map(|error| (error.rule(), error.element(), error.line()))
            .collect::<Vec<_>>(),
        [("unnamed_focusable", link, Some(2))]
    );
    document
        .set_attribute(link, "aria-label", "Harbour")
        .unwrap();
    assert!(!document.check().iter().any(|finding| finding.is_error()));
    let outline = document.outline();
    assert_eq!(
        outline
            .tab_stops()
            .iter()
            .map(|stop| (stop.role(), stop.name()))
            .collect::<Vec<_>>(),
        [("link", "Harbour")]
    );
}

#[test]
fn saving_follows_the_extension() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    let document = Document::from_bytes(&gzip(SAMPLE.as_bytes())).unwrap();
    for (name, first_byte) in [("saved.svg", b'<'), ("saved.svgz", 0x1F)] {
        document.save(folder.join(name)).unwrap();
        assert_eq!(std::fs::read(folder.join(name)).unwrap()[0], first_byte);
        assert_eq!(
            Document::load(folder.join(name)).unwrap().to_string(),
            SAMPLE
        );
    }
    assert_eq!(
        Document::load(folder.join("absent.svg"))
            .unwrap_err()
            .kind(),
        ErrorKind::Io
    );
}

#[test]
fn a_cloned_document_knows_the_same_elements() {
    let document = Document::parse(SAMPLE).unwrap();
    let (group, copy) = (find(&document, "g"), document.clone().clone());
    assert_eq!(find(&copy, "g"), group);
    assert_eq!(copy.name(group), "g");
}

#[test]
#[should_panic = "the element belongs to another document"]
fn an_element_of_another_document_is_noticed() {
    let [a, b] = [SAMPLE; 2].map(|text| Document::parse(text).unwrap());
    let _ = a.name(b.root());
}
