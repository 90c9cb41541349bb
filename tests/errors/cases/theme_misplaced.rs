use svg_dsl::{fragment, svg, theme};

fn main() {
    let house = theme! { palette(ink = "#111"); circle(r = 4) };
    let _ = svg! { svg(9, 9) { title("Dot"); g() { (house) } } };
    let meant = fragment! { palette(ink = "#111"); style("text { fill: var(--ink) }") };
    let _ = theme! { (meant) };
    let typed = "red";
    let _ = theme! { palette(ink = typed) };
    let _ = theme! { style(include_str!(concat!(1, ".css"))) };
}
