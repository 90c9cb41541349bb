use svg_dsl::{def, fragment};

fn main() {
    let _ = def! { circle(r = 4) };
    let _ = def! { 'round: clipPath() };
    let _ = def! { mask(); filter() };
    let _ = def! { symbol() { a("/", aria-label = "Home") } };
    let _ = def! { pattern() { foreignObject() { button("Go") } } };
    let _ = fragment! { (def! { marker() }) };
}
