use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            after 'sun circle(1, 1, 1)
            'sun: g()
    }
}

fn main() {}
