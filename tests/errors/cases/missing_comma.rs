use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            circle(4, 4 2)
            rect(0, 0, 9, 9 fill = "red" stroke = "blue")
    }
}

fn main() {}
