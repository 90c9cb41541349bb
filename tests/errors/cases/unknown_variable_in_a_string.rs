use svg_dsl::{Svg, svg};

pub fn scene(visitor: &str) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            text(0, 9, "Welcome, {vistor}")
    }
}

fn main() {}
