use svg_dsl::{Svg, svg};

pub struct Point;

pub fn scene(point: Point, angle: &str) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            circle(point, 4, 2)
            text(0, 9, "At {point}")
            path().rotate(angle)
    }
}

fn main() {}
