use svg_dsl::include_svg;

fn main() {
    let _ = include_svg!("unnamed.svg");
}
