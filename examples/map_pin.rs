//! A map with a pin to drag, or to move with the arrow keys. A page that listens for `change` gets
//! the place of its tip as `event.detail.x` and `.y`.
//!
//! `cargo run --example map_pin > map_pin.svg`

use svg_dsl::{Svg, svg};

pub fn map_pin(pin: &str, (x, y): (f64, f64)) -> Svg {
    let places = [
        ("Lighthouse", "north-west", 132, 92),
        ("Fish market", "south-west", 150, 286),
        ("Old fort", "east", 532, 176),
    ];
    svg! {
        svg(640, 360, font-family = "sans-serif", font-size = 14)
            title("Map of the harbour")
            desc("A bay opens to the north, with a pier on its south shore.")
            palette(
                sea = "light-dark(#bfe2f5, #12283d)",
                shallows = "light-dark(#dcf0fa, #1a3853)",
                land = "light-dark(#f4eedb, #2b3038)",
                park = "light-dark(#cfe5b4, #28402f)",
                road = "light-dark(#ffffff, #4a515d)",
                ink = "light-dark(#1b2330, #eef1f6)",
                pin = "light-dark(#c22a1d, #ff8a7a)",
            )
            style(".pin:focus-visible { outline: 3px solid var(--ink); outline-offset: 3px }")
            rect(0, 0, 640, 360, fill = "var(--sea)")
            let shore = "M0 40c70-10 150 0 180 40s-50 70-20 120s110 70 190 60s120-50 110-110s70-90 180-80V360H0z";
            path(shore, fill = "none", stroke = "var(--shallows)", stroke-width = 28)
            path(shore, fill = "var(--land)")
            path("M540 230q60-20 100 0v80q-70 20-110-20q-14-40 10-60z", fill = "var(--park)")
            g(fill = "none", stroke = "var(--road)", stroke-width = 7, stroke-linecap = "round")
                path("M70 110q10 190 150 208t220-22t66-96M60 360l50-98M330 360V196")
            for (place, side, x, y) in places {
                g(role = "graphics-symbol", aria-label = "{place}, in the {side}", fill = "var(--ink)").translate(x, y)
                    circle(0, 0, 5)
                    text(0, -12, place, text-anchor = "middle")
            }
            // Drawn with its tip at the origin, which is the point that the events report.
            g(class = "pin", aria-label = pin else "Pin").translate(x, y).drags()
                path("M0 0C-5-12-16-19-16-30a16 16 0 0 1 32 0C16-19 5-12 0 0z", fill = "var(--pin)", stroke = "var(--land)", stroke-width = 2)
                circle(0, -30, 6, fill = "var(--land)")
    }
}

pub fn sample() -> Svg {
    map_pin("Meeting point", (330.0, 196.0))
}

fn main() {
    println!("{}", sample());
}
