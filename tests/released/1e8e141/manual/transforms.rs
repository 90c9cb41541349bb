//! The samples of docs/transforms.md.

#[test]
fn transforms_1() {
use svg_dsl::svg;

// Turn the shape about the origin, then move it to the right.
let arrow = svg! {
    svg(100, 100)
        title("An arrow that points down")
        path("M0 -5L20 0L0 5z").rotate(90).translate(50, 0)
};
// As an attribute, this would be "translate(50 0) rotate(90)".
assert!(arrow.as_str().contains(r#"transform="matrix(0 1 -1 0 50 0)""#));
}

#[test]
fn transform_as_a_value_1() {
use svg_dsl::{Transform, svg, transform};

// From data, with y upwards, to the screen.
const TO_SCREEN: Transform = transform!(.scale(20, -10).translate(10, 90));

let (x, y) = TO_SCREEN.apply(3, 4);
assert_eq!((x, y), (70.0, 50.0));

let plot = svg! {
    svg(100, 100)
        title("The peak is at 3")
        polyline([(0, 0), (3, 4), (4, 1)], fill = "none", stroke = "teal", stroke-width = 0.1)
            .transform(TO_SCREEN)
        // Outside the transform, so that the text is not mirrored.
        text(x, y - 5.0, "peak")
};

assert_eq!(TO_SCREEN.decompose().unwrap().scale, (20.0, -10.0));
assert_eq!("translate(10 90) scale(20 -10)".parse(), Ok(TO_SCREEN));
}
