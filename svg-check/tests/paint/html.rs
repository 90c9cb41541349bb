use svg_check::model::Level;
use svg_check::model::Rule::LowTextContrast;

use crate::{assert_each, findings, scene};

const ORANGE: &str = "<rect width='200' height='100' fill='#f08705'/>";

/// A `foreignObject` with a `div` of this style.
fn label(style: &str, content: &str) -> String {
    format!(
        "<foreignObject x='10' y='10' width='100' height='40'>\
         <div xmlns='http://www.w3.org/1999/xhtml' style='{style}'>{content}</div></foreignObject>"
    )
}

#[track_caller]
fn assert_on_orange(count: usize, bodies: &[String]) {
    let bodies: Vec<_> = bodies.iter().map(String::as_str).collect();
    assert_each(LowTextContrast, count, ORANGE, &bodies);
}

#[test]
fn a_faint_html_label_is_a_warning_with_its_ratio_and_a_fix() {
    let body = [
        ORANGE,
        &label("color:#fce7cd;font-size:12px", "Pack the box"),
    ]
    .concat();
    let [finding] = &findings(&scene(&body), LowTextContrast)[..] else {
        panic!("expected one finding");
    };
    assert_eq!(finding.level, Level::Warn);
    assert!(finding.message.contains("2.14:1"), "{}", finding.message);
    assert!(finding.help.contains("write `color: #"), "{}", finding.help);
}

#[test]
fn html_text_is_judged_through_sheets_inheritance_and_backgrounds() {
    assert_on_orange(
        1,
        &[
            label("color:white", "<p><span>Pack</span></p>"),
            label("color:white", "?"),
            label("color:black;opacity:.2", "Pack"),
            label("color:black;background:#333", "Pack"),
            label(
                "color:black",
                "<span style='background-color:#000c'>Pack</span>",
            ),
            format!(
                "<style>.n span{{color:#eee}}</style><g class='n'>{}</g>",
                label("", "<span>Pack</span>")
            ),
            format!(
                "<g color='white' transform='translate(50 20)'>{}</g>",
                label("", "Pack")
            ),
            format!(
                "<image width='200' height='100'/>{}",
                label("color:#ccc;background:white", "Pack")
            ),
        ],
    );
}

#[test]
fn html_text_that_is_legible_or_uncertain_is_not_reported() {
    assert_on_orange(
        0,
        &[
            label("color:black;fill:orange", "Pack"),
            label("color:white;background:black", "Pack"),
            label("", "Pack"),
            label("color:white", " → "),
            label("color:white;display:none", "Pack"),
            label("color:white", "<a href='/'>Pack</a><button>Go</button>"),
            label("color:white;text-shadow:0 0 2px black", "Pack"),
            label("color:white;background:linear-gradient(black,navy)", "Pack"),
            label(
                "color:white",
                "<div style='position:absolute;inset:0;background:black'/>Pack",
            ),
            label("color:#484848", "<h1>Pack</h1>"),
            format!(
                "<rect width='50' height='100'/>{}",
                label("color:white", "Pack")
            ),
        ],
    );
}

#[test]
fn a_file_without_a_backdrop_of_its_own_is_judged_on_the_one_given() {
    let mut scene = scene("<text x='5' y='20' font-size='12' fill='#ddd'>Nine to five</text>");
    assert!(findings(&scene, LowTextContrast).is_empty());
    scene.backdrop = Some("white".into());
    let message = &findings(&scene, LowTextContrast)[0].message;
    assert!(message.contains("1.36:1"), "{message}");
}
