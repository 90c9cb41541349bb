use svg_dsl::{Svg, svg};

macro_rules! or_skip {
    ($value:expr) => {
        match $value {
            Some(value) => value,
            None => continue,
        }
    };
}

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            for x in [Some(1), None] {
                circle(or_skip!(x), 4, 2)
            }
    }
}

fn main() {}
