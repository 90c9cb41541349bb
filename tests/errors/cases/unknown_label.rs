use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            'sky: linearGradient()
            rect(0, 0, 9, 9, fill = 'skye)
            if true {
                'dot: circle(1, 1, 1)
            }
            use('dot)
    }
}

fn main() {}
