use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            circle(4, 4, 2) />
            g():
            @if true { g() }
    }
}

fn main() {}
