//! Makes sure that the renderers do the same work.

use roxmltree::{Document, Node};

/// Panics unless both have the same elements, text and attributes, with numbers equal to 7 digits.
/// Ids may differ if references lead to the same elements; a root's link to its title may be missing.
pub fn assert_same_tree(name: &str, expected: &str, found: &str) {
    let (expected, found) = (&without_scope(expected), &without_scope(found));
    let parse = |text| Document::parse(text).unwrap_or_else(|error| panic!("{name}: {error}"));
    let (expected, found) = (words(&parse(expected)), words(&parse(found)));
    for (expected, found) in expected.iter().zip(&found) {
        let is_same = match (expected.parse::<f64>(), found.parse::<f64>()) {
            (Ok(expected), Ok(found)) => (expected - found).abs() <= 5.1e-7 * found.abs() + 1e-12,
            _ => expected == found,
        };
        assert!(is_same, "{name}: expected `{expected}`, found `{found}`");
    }
    assert_eq!(
        expected.len(),
        found.len(),
        "{name}: the trees differ in size"
    );
}

/// The token that confines a style sheet to its scene is as free to differ as an id.
fn without_scope(text: &str) -> String {
    let rest = text.split_once(" data-svg-scope=\"").unwrap_or_default().1;
    let token = rest.split('"').next().unwrap_or_default();
    text.replace(
        &format!("data-svg-scope=\"{token}\""),
        "data-svg-scope=\"\"",
    )
}

fn words(document: &Document) -> Vec<String> {
    let elements = || document.descendants().filter(Node::is_element);
    let mut words = Vec::new();
    for element in elements() {
        words.push(format!(
            "{:?} at depth {}",
            element.tag_name(),
            element.ancestors().count()
        ));
        words.push(format!("{:?}", element.text().unwrap_or_default().trim()));
        let mut attributes: Vec<_> = element
            .attributes()
            .filter(|attribute| match attribute.name() {
                "id" => false,
                "aria-labelledby" | "aria-description" | "direction" => {
                    element != document.root_element()
                }
                _ => true,
            })
            .collect();
        attributes.sort_by_key(|attribute| attribute.name());
        for attribute in attributes {
            words.push(attribute.name().to_owned());
            if let Some(id) = attribute.value().strip_prefix("url(#") {
                let target =
                    elements().position(|target| target.attribute("id") == id.strip_suffix(')'));
                words.push(format!(
                    "element {}",
                    target.expect("the reference has a target")
                ));
            } else {
                let separators: &[char] = match attribute.name() {
                    "d" => &[' ', 'M', 'L'],
                    _ => &[' ', '(', ')'],
                };
                words.extend(attribute.value().split(separators).map(String::from));
            }
        }
    }
    words
}
