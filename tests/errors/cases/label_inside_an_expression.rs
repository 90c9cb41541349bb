use svg_dsl::{Svg, svg};

pub fn scene(is_day: bool) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            'a: linearGradient()
            'b: linearGradient()
            rect(0, 0, 9, 9, fill = if is_day { 'a } else { 'b })
    }
}

fn main() {}
