use svg_dsl::{fragment, svg};

fn main() {
    let dot = fragment! { circle(4, 4, 3) };
    svg!(svg(9, 9, aria - hidden = true)(dot));
    fragment!(g().translate(1, 2)(dot));
    svg!(svg(9, 9) title("Dot") circle(4, 4, 3));
}
