use svg_dsl::{attrs, fragment};

fn main() {
    let _ = attrs!(aria-label = "Home", onclick = "go()", display = "none", style = "top: 0");
    let _ = attrs!(stroke_width = 2, fill = "gren", data-svg-scope = "a");
    let _ = attrs!(4, .animate(opacity = 0));
    let extra = attrs!(fill = "red");
    let _ = fragment! { rect() { animate(attributeName = "x", to = 1, dur = "1s", ..extra) } };
    let _ = fragment! { rect(.."red") };
    let size = 4;
    let _ = fragment! { rect(..size) };
}
