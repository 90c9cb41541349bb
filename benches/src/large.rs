//! The scenes of the `million` row.

use crate::data::Point;
use crate::renderers::{with_safe_buffer, with_svg_dsl};
use svg_dsl::svg;

pub const SIZES: [usize; 2] = [100_000, 1_000_000];

pub struct Large {
    pub name: &'static str,
    pub elements_per_point: usize,
    pub render: fn(&[Point]) -> String,
}

pub const SCENES: [Large; 3] = [
    Large {
        name: "scatter",
        elements_per_point: 1,
        render: with_svg_dsl::scatter,
    },
    Large {
        name: "scatter, safe buffer",
        elements_per_point: 1,
        render: with_safe_buffer::scatter,
    },
    Large {
        name: "`after 'label` and a label in every iteration",
        elements_per_point: 2,
        render: annotated,
    },
];

fn annotated(points: &[Point]) -> String {
    svg! {
        svg(640, 480)
            title("Samples")
            'dots: g()
                for point in points {
                    circle(point.cx(), point.cy(), point.size, aria-labelledby = 'name)
                    after 'dots 'name: text(point.cx(), point.cy(), "{point.series} no. {point.number}")
                }
            line(20, 460, 620, 460, stroke = "black")
    }
    .into_string()
}
