use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g().animate(opacity = 0.2)
            g().animate(duration = "2s").rotate(360)
            g().animate(dur = "fast", ease = "bouncy").rotate(360)
            line(0, 0, 9, 9).animate(x2 = 20, dur = "2s")
            g().animate(dur = "2s").matrix(1, 0, 0, 1, 9, 9)
    }
}

fn main() {}
