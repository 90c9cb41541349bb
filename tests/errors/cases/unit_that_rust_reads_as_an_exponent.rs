use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            text(0, 9, "Pier", font-size = 1em)
    }
}

fn main() {}
