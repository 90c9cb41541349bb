use svg_dsl::{Svg, svg};

pub fn scene(markup: String) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            (markup)
    }
}

fn main() {}
