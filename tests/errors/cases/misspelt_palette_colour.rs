use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            palette(ink = "light-dark(#111, #eee)", paper = "whit")
            circle(4, 4, 2, fill = "var(--inc)")
    }
}

fn main() {}
