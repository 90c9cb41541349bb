use svg_dsl::{Svg, svg};

pub struct Boat {
    name: String,
}

pub fn scene(first: &str, last: &str, boat: &Boat) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            rect(0, 0, 9, 9, tabindex = 0, aria-label = "{first} {last}")
            a("/pier")
                text(0, 20, boat.name)
    }
}

fn main() {}
