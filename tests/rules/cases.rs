//! The recorded cases of tests/cases/accessibility.json, as files and through the macro.

use svg_check::model::Level;
use svg_check::model::Source;
use svg_check::semantics::outline::outline;

use crate::rustc::compile;
use crate::support::{fired, scene};

pub struct Case {
    pub id: String,
    pub svg: String,
    pub error: Option<String>,
    pub chromium_tab_stops: Vec<String>,
}

pub fn cases() -> Vec<Case> {
    let json = include_str!("../cases/accessibility.json");
    let all: Vec<serde_json::Value> = serde_json::from_str(json).unwrap();
    let text = |value: &serde_json::Value| value.as_str().map(str::to_owned);
    all.iter()
        .map(|case| Case {
            id: text(&case["id"]).unwrap(),
            svg: text(&case["svg"]).unwrap(),
            error: text(&case["error"]),
            chromium_tab_stops: case["chromium_tab_stops"]
                .as_array()
                .unwrap()
                .iter()
                .filter_map(text)
                .collect(),
        })
        .collect()
}

impl Case {
    /// Says how `errors` differs from the error that the case expects, if it does.
    pub fn mismatch(&self, errors: &[&str]) -> Option<String> {
        let holds = match &self.error {
            Some(rule) => errors.contains(&rule.as_str()),
            None => errors.is_empty(),
        };
        (!holds).then(|| format!("{}: wanted {:?}, got {errors:?}", self.id, self.error))
    }
}

#[test]
fn each_faulty_file_gets_its_error_and_no_working_one_gets_any() {
    for source in [Source::File, Source::Included] {
        let wrong: Vec<_> = cases()
            .iter()
            .filter_map(|case| case.mismatch(&fired(&scene(&case.svg, source), Level::Deny)))
            .collect();
        assert!(wrong.is_empty(), "{source:?}: {wrong:#?}");
    }
}

#[test]
fn the_outline_has_the_tab_stops_that_chromium_had() {
    for case in cases() {
        let outline = outline(&scene(&case.svg, Source::File));
        let names: Vec<_> = outline.tab_stops().iter().map(|stop| stop.name()).collect();
        match case.error.as_deref() {
            // Chromium's name is blank, or one that Firefox does not give.
            Some("unnamed_focusable") => assert_eq!(
                names,
                vec![""; case.chromium_tab_stops.len()],
                "{}",
                case.id
            ),
            _ => assert_eq!(names, case.chromium_tab_stops, "{}", case.id),
        }
    }
}

#[test]
fn each_faulty_scene_gets_its_error_from_the_macro_and_no_working_one_gets_any() {
    let cases = cases();
    let snippets: Vec<_> = cases.iter().map(|case| as_macro(&case.svg)).collect();
    let wrong: Vec<_> = std::iter::zip(&cases, compile("recorded-cases", &snippets))
        .filter_map(|(case, found)| {
            let errors = found.iter().filter(|diagnostic| diagnostic.is_error);
            case.mismatch(&errors.map(|error| error.rule.as_str()).collect::<Vec<_>>())
        })
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// The same tree in the macro's explicit form.
fn as_macro(svg: &str) -> String {
    fn write(node: roxmltree::Node) -> String {
        let literal = |text: &str| format!("{:?}", text.replace('{', "{{").replace('}', "}}"));
        if !node.is_element() {
            return format!("{};", literal(node.text().unwrap_or_default()));
        }
        let arguments = node.attributes().map(|attribute| {
            let prefix = if attribute.namespace().is_some() {
                "xlink:"
            } else {
                ""
            };
            format!(
                "{prefix}{} = {}",
                attribute.name(),
                literal(attribute.value())
            )
        });
        let arguments = arguments.collect::<Vec<_>>().join(", ");
        let children: String = node.children().map(write).collect();
        format!("{}({arguments}) {{ {children} }}\n", node.tag_name().name())
    }
    let document = roxmltree::Document::parse(svg).unwrap();
    format!(
        "svg! {{ {} }};",
        write(document.root_element()).replace('\n', " ")
    )
}
