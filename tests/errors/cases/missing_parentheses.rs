use svg_dsl::{Svg, svg};

pub fn scene(name: &str) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g
                circle(4, 4, 2).reset
            text(0, 9)
                name
    }
}

fn main() {}
