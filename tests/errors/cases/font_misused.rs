use svg_dsl::layout::Font;
use svg_dsl::svg;

fn main() {
    let font = Font::sans(13);
    let _ = svg! {
        svg(100, 100)
            title("Fonts")
            text(0, 20, "CSS", font = "13px Arial")
            text(0, 40, "After", font = font, font-size = 20)
            text(0, 60, "Before", font-weight = "bold", font = font)
    };
    let family = "Arial";
    let _ = svg! {
        svg(100, 100, font = family)
            title("Not a font")
    };
    let _ = svg! {
        svg(100, 100)
            title("A block may be blank")
            a("/")
                text(0, 20, font.wrap("Home", 100))
    };
}
