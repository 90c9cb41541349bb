#![deny(deprecated)]

pub fn scene(name: &str) -> svg_dsl::Svg {
    svg_dsl::svg! {
        svg(100, 100)
            title("Image")
            #[warn(unproven_name)]
            circle(4, 4, 2, tabindex = 0, aria-label = name)
    }
}

fn main() {}
