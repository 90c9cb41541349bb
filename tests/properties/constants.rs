//! A scene of literals and the same scene of computed values give the same bytes.
//! Literals cannot be random here; the macro's own tests fold random chains.

use std::convert::identity;
use svg_dsl::{Svg, svg};

macro_rules! scene {
    ($text:expr, $paint:expr, $count:expr, $number:expr) => {
        svg! {
            svg(9, 9) {
                title($text else "Untitled");
                desc($text);
                'layer: g(class = $text, stroke = $paint).rotate($number, $count, 1).scale(2).skew_x($number) {
                    'dot: circle($count, $number, 1, data-count = $count);
                    after 'layer use('dot).translate($number, $count).rotate(90);
                }
                text($number, $count, $text) { ($count); tspan($text) }
                foreignObject() { p($text, class = $text) }
            }
        }
    };
}

macro_rules! compare {
    ($(($($value:expr),*))*) => {$({
        let (constant, computed): (Svg, Svg) = (scene!($($value),*), scene!($(identity($value)),*));
        assert_eq!(constant.as_str(), computed.as_str());
        crate::tree::parse(constant);
    })*};
}

#[test]
fn literals_and_computed_values_give_the_same_bytes() {
    compare! {
        ("Plain", "red", 0, 0.5)
        ("<a href=\"x\">&amp;'", "#fff", -7, -33.125)
        ("a\tb\r\nc\0\u{ffff}", "none", 1000, 180)
        ("é水😀]]>", "var(--page)", 123456789, 0.0000431728)
        ('<', "currentColor", 7 / 2, 360.0 / 7.0)
        (0.1 + 0.2, "rgb(1, 2, 3)", 255u8, 1.0f32 / 3.0)
    }
}
