use svg_dsl::{Svg, svg};

pub fn scene(name: &svg_dsl::Name) -> Svg {
    svg! {
        svg(100, 100)
            title("{name:.3}")
    }
}

fn main() {}
