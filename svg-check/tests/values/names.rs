use svg_check::vocabulary::{
    Attr, ReferenceForm, Tag, html, is_open_attribute, is_xml_name, reference, suggest_attribute,
    suggest_tag,
};

#[test]
fn every_name_finds_its_variant() {
    for &tag in Tag::ALL {
        assert_eq!(Tag::from_name(tag.name()), Some(tag));
    }
    for &attr in Attr::ALL {
        assert_eq!(Attr::from_name(attr.name()), Some(attr));
        assert_eq!(attr.is_aria(), attr.name().starts_with("aria-"));
    }
}

#[test]
fn every_name_has_a_place() {
    for &attr in Attr::ALL {
        assert!(Tag::ALL.iter().any(|tag| tag.accepts(attr)), "{attr:?}");
    }
    for &child in Tag::ALL {
        assert!(Tag::ALL.iter().any(|tag| tag.can_hold(child)), "{child:?}");
    }
}

#[test]
fn positional_and_transform_attributes_are_accepted() {
    for &tag in Tag::ALL {
        let positional = tag.positional();
        let implied = positional.attributes.iter().copied();
        for attr in implied.chain(tag.transform_attribute()) {
            assert!(tag.accepts(attr), "{tag:?} {attr:?}");
        }
        let most = positional.attributes.len() + usize::from(positional.content);
        assert_eq!(positional.counts.last().copied().unwrap_or(0), most);
    }
}

#[test]
fn what_would_be_ignored_is_refused() {
    assert!(!Tag::Rect.can_hold(Tag::Circle));
    assert!(!Tag::G.can_hold(Tag::Tspan));
    assert!(!Tag::G.can_hold(Tag::Stop));
    assert!(!Tag::ClipPath.can_hold(Tag::G));
    assert!(!Tag::Text.can_hold(Tag::Text));
    assert!(!Tag::G.holds_text());
    assert!(!Tag::Circle.accepts(Attr::X));
    assert!(!Tag::G.accepts(Attr::Width));
    assert!(!Tag::Tspan.accepts(Attr::Transform));
    assert!(!Tag::Animate.accepts(Attr::Stroke));
}

#[test]
fn misspelt_attribute_names_get_the_right_spelling() {
    for (tag, slip, expected) in [
        (Tag::Rect, "stroke_width", Some("stroke-width")),
        (Tag::Rect, "strokeWidth", Some("stroke-width")),
        (Tag::Rect, "className", Some("class")),
        (Tag::Rect, "fil", Some("fill")),
        (Tag::Rect, "widht", Some("width")),
        (Tag::Rect, "tabIndex", Some("tabindex")),
        (Tag::Rect, "aria_label", Some("aria-label")),
        (Tag::Rect, "onClick", Some("onclick")),
        (Tag::Rect, "data_row_id", Some("data-row-id")),
        (Tag::Rect, "dataRowId", Some("data-row-id")),
        (Tag::Use, "xlinkHref", Some("xlink:href")),
        (Tag::Svg, "viewbox", Some("viewBox")),
        (Tag::Svg, "view_box", Some("viewBox")),
        (Tag::Circle, "x", Some("cx")),
        (Tag::Circle, "radius", Some("r")),
        (Tag::Image, "src", Some("href")),
        (Tag::Pattern, "transform", Some("patternTransform")),
        (Tag::G, "x", None),
        (Tag::G, "banana", None),
    ] {
        assert_eq!(suggest_attribute(tag, slip).as_deref(), expected, "{slip}");
    }
}

#[test]
fn misspelt_element_names_get_the_right_spelling() {
    for (slip, expected) in [
        ("cirlce", Some(Tag::Circle)),
        ("Rect", Some(Tag::Rect)),
        ("clippath", Some(Tag::ClipPath)),
        ("linear_gradient", Some(Tag::LinearGradient)),
        ("gaussianBlur", Some(Tag::FeGaussianBlur)),
        ("group", Some(Tag::G)),
        ("x", None),
        ("windmill", None),
    ] {
        assert_eq!(suggest_tag(slip), expected, "{slip}");
    }
}

#[test]
fn open_names_survive_both_parsers() {
    for name in ["data-x", "data-row_id", "aria-lable", "onclick", "onbegin"] {
        assert!(is_open_attribute(name), "{name}");
    }
    for name in [
        "data-", "data-Row", "data-a:b", "data-a b", "onclik", "on", "once",
    ] {
        assert!(!is_open_attribute(name), "{name}");
    }
    assert!(is_xml_name("inkscape:label") && is_xml_name("größe"));
    for name in ["", "1a", "a b", "a:b:c", ":a", "a:", "a>", "@click"] {
        assert!(!is_xml_name(name), "{name}");
    }
}

#[test]
fn a_reference_depends_on_the_element() {
    let paint = reference(Tag::Rect, Attr::Fill).unwrap();
    assert_eq!(paint.form, ReferenceForm::Url);
    assert!(paint.targets.unwrap().contains(&Tag::Pattern));
    assert_eq!(reference(Tag::Animate, Attr::Fill), None);
    assert_eq!(reference(Tag::Image, Attr::Href), None);
    assert_eq!(reference(Tag::A, Attr::Href).unwrap().targets, None);
}

#[test]
fn html_that_a_parser_would_restructure_is_misplaced() {
    let misplaced = |path: &str| {
        let names: Vec<_> = path.split(' ').collect();
        let (child, ancestors) = names.split_last().unwrap();
        html::misplacement(ancestors, child).is_some()
    };
    for path in [
        "p div",
        "p span ul",
        "p p",
        "table tr",
        "div td",
        "table tbody div",
        "a span a",
        "ul li div li",
        "h1 h2",
        "br span",
        "textarea b",
        "body",
        "form div form",
        "select div input",
        "select option b option",
    ] {
        assert!(misplaced(path), "{path}");
    }
    for path in [
        "div p",
        "p span",
        "p button div",
        "table tbody tr td p",
        "ul li ul li",
        "h1 span",
        "dl dd dl dt",
        "select optgroup option",
        "select option span",
        "ruby rt",
        "my-widget",
    ] {
        assert!(!misplaced(path), "{path}");
    }
}
