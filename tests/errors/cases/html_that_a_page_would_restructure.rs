use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            foreignObject(width = 9, height = 9)
                p()
                    div("Pier")
                table()
                    tr()
    }
}

fn main() {}
