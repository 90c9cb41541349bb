use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        title("Harbour")
        circle(50, 50, 40)
    }
}

fn main() {}
