use svg_dsl::{Svg, svg};

pub fn scene(is_day: bool) -> Svg {
    svg! {
        svg(100, 100)
            if is_day {
                title("Day")
            }
    }
}

fn main() {}
