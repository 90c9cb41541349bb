use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            for x in 0..3
                circle(x, 4, 2)
            circle(4, 4, 2)
    }
}

fn main() {}
