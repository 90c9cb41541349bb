//! Expressions in the holes of a string.

use crate::tree::parse;
use std::cell::Cell;
use svg_dsl::svg;

macro_rules! shown {
    ($text:literal) => {
        parse(svg! { svg(9, 9, aria-hidden = true) { text(0, 0, $text) } }).text()
    };
}

#[test]
fn a_hole_takes_any_expression() {
    let (orders, share, words) = ([1, 2, 3], 0.256, ["a", "<b>"]);
    assert_eq!(shown!("{orders.len()} open"), "3 open");
    assert_eq!(shown!("{share * 100.0:.1}%"), "25.6%");
    assert_eq!(shown!("{orders[0] + orders[2]:>3}"), "  4");
    assert_eq!(
        shown!("{u8::MAX} {orders.iter().sum::<i32>():02}"),
        "255 06"
    );
    assert_eq!(
        shown!("{if share > 0.5 { \"most\" } else { \"some\" }}!"),
        "some!"
    );
    assert_eq!(
        shown!("{orders.map(|order: i32| -order):?}"),
        "[-1, -2, -3]"
    );
    assert_eq!(shown!("{format!(\"{share:.1}\")}"), "0.3");
    assert_eq!(shown!("{words.join(\"}:\\\"\")}"), "a}:\"<b>");
    assert_eq!(shown!(r##"{words.join(r#""}"#)}{'}'}{'\''}"##), "a\"}<b>}'");
}

#[test]
fn a_colon_may_still_be_the_fill_character() {
    let (count, width) = (7, 3);
    assert_eq!(
        shown!("{count::>3} {count::<width$} {count:'^3}"),
        "::7 7:: '7'"
    );
}

#[test]
fn a_hole_is_evaluated_once() {
    let calls = Cell::new(0);
    let next = || calls.replace(calls.get() + 1);
    let owned = String::from("a");
    let root = parse(svg! {
        svg(9, 9)
            title("{next()}")
            text(0, 0, "{next():02}{owned + \"b\"}", style = "opacity: {next()}")
    });
    assert_eq!((root.text().as_str(), calls.get()), ("001ab", 3));
    assert_eq!(root.values("style"), ["opacity: 2"]);
}
