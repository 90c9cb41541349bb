//! HTML under `foreignObject`, and MathML under `desc`.

use crate::tree::{SVG, parse};
use svg_dsl::svg;

const HTML: &str = "http://www.w3.org/1999/xhtml";
const MATHML: &str = "http://www.w3.org/1998/Math/MathML";

#[test]
fn each_language_gets_its_namespace() {
    let root = parse(svg! {
        svg(9, 9)
            title("Languages")
            desc("Half: ")
                math()
                    mfrac() { mn(1); mn(2) }
            foreignObject()
                div()
                    my-widget()
                    svg(9, 9, aria-hidden = true)
                        foreignObject()
                            math() { mi("x") }
                p("Second")
            rect()
    });
    let namespaces: Vec<_> = root
        .descendants()
        .iter()
        .map(|element| element.namespace.as_str())
        .collect();
    assert_eq!(
        root.shape(),
        "title desc(math(mfrac(mn mn))) foreignObject(div(my-widget svg(foreignObject(math(mi)))) p) rect"
    );
    assert_eq!(
        namespaces,
        [
            SVG, SVG, SVG, MATHML, MATHML, MATHML, MATHML, SVG, HTML, HTML, SVG, SVG, MATHML,
            MATHML, HTML, SVG
        ]
    );
}

#[test]
fn void_and_empty_html_elements_close_in_both_parsers() {
    let word = "<word>";
    let root = parse(svg! {
        svg(9, 9)
            title("Form")
            foreignObject()
                div()
                br()
                label("Name", for = 'field)
                'field: input(type = "text", value = word)
                textarea(word, aria-label = "Notes")
                table() { tbody() { tr() { td(word) } } }
                a("/", class = "link") { (word); "!" }
    });
    assert_eq!(
        root.find("foreignObject").shape(),
        "div br label input textarea table(tbody(tr(td))) link"
    );
    assert_eq!(root.find("label")["for"], root.find("input")["id"]);
    assert_eq!(root.find("a").text(), "<word>!");
}

#[test]
fn a_first_line_break_in_pre_survives() {
    let lines = "\nsecond";
    let root = parse(
        svg! { svg(9, 9) { title("T"); foreignObject() { pre("\nfirst"); pre(lines); pre() { ""; "\n" } } } },
    );
    assert_eq!(root.find("foreignObject").text(), "\nfirst\nsecond\n");
}

#[test]
fn a_whole_scene_can_stand_among_html() {
    let icon = svg! { svg(9, 9) { title("Star") } };
    let root =
        parse(svg! { svg(9, 9) { title("Outer"); foreignObject() { p() { (icon); (7) } } } });
    assert_eq!(
        (
            root.find("p").shape().as_str(),
            root.find("p").text().as_str()
        ),
        ("svg(title)", "Star7")
    );
}
