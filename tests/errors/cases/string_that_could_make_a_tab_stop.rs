use svg_dsl::{Svg, svg};

pub fn scene(when: &str) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            circle(4, 4, 2)
                set(attributeName = "r", to = 3, begin = "{when}s")
            circle(4, 4, 2)
                set(attributeName = "r", to = 3, begin = "focus{when}")
    }
}

fn main() {}
