use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            text(0, 9, "Pier", text-anchor = middle)
    }
}

fn main() {}
