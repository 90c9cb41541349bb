use svg_dsl::{Svg, svg};

pub fn scene(name: &str) -> Svg {
    svg! {
        svg(100, 100)
            circel(50, 50, 40)
            rect(0, 0, 9, 9, stroke_width = 2, fill = "gren")
            a("/pier")
                line(0, 0, 9, 9).rotat(45)
            rect(0, 0, 9, 9, tabindex = 0, aria-label = name)
    }
}

fn main() {}
