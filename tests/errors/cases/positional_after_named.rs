use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            circle(fill = "red", 4, 4, 2)
    }
}

fn main() {}
