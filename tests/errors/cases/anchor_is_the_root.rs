use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        'all: svg(100, 100)
            title("Harbour")
            after 'all circle(1, 1, 1)
    }
}

fn main() {}
