//! The samples of docs/snap.md.

#[test]
fn from_snap_svg_1() {
let paper = svg_dsl::svg! {
    svg(100, 100)
        title("The sun at noon")
        'glow: gradient("r()#ff0-#f80")
        g(stroke = "orange").translate(50, 50)
            circle(0, 0, 20, fill = 'glow)
            for ray in 0..8 {
                line(28, 0, 40, 0).rotate(45 * ray)
            }
        g_a()
            text(4, 96, "Noon")
};
}
