use svg_dsl::include_svg;

fn main() {
    let _ = include_svg!();
    let _ = include_svg!("../menu.svg", titel = "Menu");
    let _ = include_svg!("../menu.svg", title = heading);
    let _ = include_svg!("../menu.svg", title = " ");
    let _ = include_svg!("../menu.svg", title = "Menu", decorative);
}
