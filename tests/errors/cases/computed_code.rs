use svg_dsl::{Svg, svg};

pub fn scene(code: &str) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g(onload = "show({code})", "ONCLICK" = code, tabindex = 0, role = "button", aria-label = "Show")
            script(code)
            style(code)
            script(href = code)
            set(attributeName = code, to = "1")
            set(attributeName = "href", to = code)
            foreignObject(width = 9, height = 9)
                iframe(srcdoc = code, title = "Chart")
    }
}

fn main() {}
