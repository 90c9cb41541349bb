//! A windmill that turns until it is paused by mouse, touch or keyboard. Under reduced motion it
//! stands still.
//!
//! `cargo run --example windmill > windmill.svg`

use svg_dsl::{Svg, svg};

pub fn windmill(name: &str, sails: u32) -> Svg {
    svg! {
        svg(360, 360)
            title(name else "Windmill")
            desc("A windmill on a hill turns its {sails} sails.")
            palette(
                zenith = "light-dark(#6dbcf2, #0b1233)",
                horizon = "light-dark(#fdf0d5, #4a3f78)",
                cloud = "light-dark(#ffffff, #454b7d)",
                hill = "light-dark(#8fca7c, #1f4450)",
                meadow = "light-dark(#62ad57, #18383f)",
                wall = "light-dark(#f0d5a8, #8d89a6)",
                roof = "light-dark(#d1503c, #7d3546)",
                wood = "light-dark(#5f3a24, #2b1d25)",
                cloth = "light-dark(#fffaf0, #cfcde6)",
                pane = "light-dark(#9bd4f5, #ffd772)",
                paper = "light-dark(#ffffff, #14181f)",
                ink = "light-dark(#1b2330, #eef1f6)",
            )
            style("
                .toggle { cursor: pointer }
                .toggle:focus-visible { outline: 3px solid var(--ink); outline-offset: 2px }
                .play, [aria-pressed=true] .pause { visibility: hidden }
                [aria-pressed=true] .play { visibility: visible }
            ")
            'sky: gradient("l(0,0,0,0.85)var(--zenith)-var(--horizon)")
            rect(0, 0, 360, 360, fill = 'sky)
            for (x, y, size) in [(58, 62, 0.9), (306, 196, 0.7)] {
                path(
                    "M-36 12a12 12 0 0 1 2-24a20 20 0 0 1 37-8a15 15 0 0 1 25 9a11.5 11.5 0 0 1 4 23z",
                    fill = "var(--cloud)",
                )
                    .scale(size).translate(x, y)
            }
            path("M0 280q90-36 200 0t160-10V360H0z", fill = "var(--hill)")
            path("M0 330q180-64 360 0V360H0z", fill = "var(--meadow)")
            g().translate(180, 140)
                path("M-24 10h48l20 166q-44 10-88 0z", fill = "var(--wall)")
                path("M-30 14q0-42 30-46q30 4 30 46z", fill = "var(--roof)")
                path("M-12 181v-28a12 12 0 0 1 24 0v28z", fill = "var(--wood)")
                rect(-8, 88, 16, 22, 8, fill = "var(--pane)", stroke = "var(--wood)", stroke-width = 2)
                g(class = "sails", stroke = "var(--wood)", stroke-linecap = "round")
                    .animate(dur = "8s", ease = "linear", repeat = "indefinite").rotate(360)
                    for sail in 0..sails {
                        g().rotate(360.0 * (f64::from(sail) + 0.5) / f64::from(sails))
                            rect(0, -116, 28, 88, fill = "var(--cloth)", stroke-width = 2)
                            path("M14-116v88M0-94h28M0-72h28M0-50h28", stroke-width = 1)
                            line(0, 0, 0, -120, stroke-width = 5)
                    }
                circle(0, 0, 8, fill = "var(--roof)", stroke = "var(--wood)", stroke-width = 3)
            g(class = "toggle", aria-label = "Pause {name}", fill = "var(--ink)").translate(324, 324).pauses()
                circle(0, 0, 22, fill = "var(--paper)")
                path("M-7-8h5V8h-5zM2-8h5V8H2z", class = "pause")
                path("M-5-9L10 0-5 9z", class = "play")
    }
}

pub fn sample() -> Svg {
    windmill("Hilltop Mill", 4)
}

fn main() {
    println!("{}", sample());
}
