//! Every kind of expansion, in a crate that renames the dependency, has no prelude, and takes the
//! names that a careless macro would use. Clippy's pedantic lints are on.
//!
//! A re-export works too:
//!
//! ```
//! let dot = renamed::drawing! { svg(9, 9) { title("Dot"); circle(4, 4, 2) } };
//! assert!(dot.as_str().contains("<circle"));
//! ```

#![no_implicit_prelude]
#![forbid(unsafe_code)]
#![deny(warnings)]

use ::core::option::Option;
pub use ::graphics::svg as drawing;
use ::graphics::{fragment, transform, Fragment, Name, Svg, Transform};

const HINT: u8 = 3;
const TILT: Transform = transform!(.rotate(30).translate(1_000_000, 0.123_456_789));

fn marker(name: &Name, value: f32) -> Fragment {
    fragment! {
        'clip: clipPath()
            circle(0, 0, value)
        rect(0, 0, 9, 9, clip-path = 'clip, tabindex = 0, aria-label = name)
    }
}

pub fn everything(name: &Name, builder: &str, start: Option<&str>, streams: &[f32]) -> Svg {
    let (hint, present, palette) = (120, 2.5, "var(--ink)");
    drawing! {
        #![decimals(2)]
        svg(hint, hint + 1)
            title(start else builder else "Chart")
            palette(ink = "light-dark(#111, #eee)")
            'first: circle(0, 0, present, fill = palette).rotate(present).translate(1, 2).transform(TILT)
            for value in streams {
                if *value < 0.0 { continue }
                let half = value / 2.0;
                'label: text(half, HINT, "{name}: {value:.1}", opacity = f32::min(half, 1.0))
                    (builder)
                a(builder, aria-labelledby = 'label)
                    circle((half + 1.0), 0, 2, aria-label = start, style = "opacity: {half}")
                after 'first (marker(name, half))
            }
            #[allow(unproven_name)]
            rect(0, 0, 9, 9, tabindex = 0, aria-label = builder)
                .animate(dur = 2).rotate(present)
    }
}

#[test]
fn the_users_names_keep_their_meaning() {
    let name = Name::new("Depth").unwrap();
    let scene = everything(&name, "pier", Option::None, &[-1.0, 5.0]);
    for expected in [
        r#"viewBox="0 0 120 121""#,
        ">pier</title>",
        r#"x="2.5" y="3" opacity="1">Depth: 5.0pier</text>"#,
        r#"<a href="pier""#,
    ] {
        ::std::assert!(scene.as_str().contains(expected), "{expected} in {scene}");
    }
}
