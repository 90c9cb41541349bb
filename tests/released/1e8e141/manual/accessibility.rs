//! The samples of docs/accessibility.md.

#[test]
fn accessibility_1() {
use svg_dsl::{Svg, svg};

fn berth(boat: &str, url: &str, is_taken: bool) -> Svg {
    svg! {
        svg(120, 40)
            title(boat else "Free berth")
            a(url)
                if is_taken {
                    text(8, 25, "Berth of {boat}")
                } else {
                    text(8, 25, "Book this berth")
                }
    }
}

assert!(berth("", "/book", false).as_str().contains(">Free berth</title>"));
}

#[test]
fn levels_1() {
// A `title` would show as a tooltip.
let icon = svg_dsl::svg! {
    #![allow(label_without_title)]
    svg(16, 16, aria-label = "Saved")
        path("M2 8l4 4 8-8", fill = "none", stroke = "currentColor")
};
}
