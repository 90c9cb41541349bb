#![deny(deprecated)]

use svg_dsl::svg;

fn main() {
    let (fill, is_open) = ("teal", true);
    let _ = svg! {
        svg(40, 40)
            title("Harbour")
            g(stroke = "navy")
            rect(0, 0, 9, 9, fill)
            text(0, 20, "North\npier", fill = if is_open { "green" } else { "crimsn" })
            use("#anchor")
    };
}
