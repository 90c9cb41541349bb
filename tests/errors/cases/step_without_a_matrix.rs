use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g().skew_x(90)
            g().reflect_line(1, 1, 1, 1)
    }
}

fn main() {}
