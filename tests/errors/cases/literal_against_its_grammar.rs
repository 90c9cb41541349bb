use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            path("M0 0 L10")
            polygon("0,0 10")
            rect(0, 0, "9 px", 9, stroke-linecap = "rounded", transform = "rotate(45")
    }
}

fn main() {}
