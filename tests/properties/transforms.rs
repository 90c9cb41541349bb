//! `Transform` and computed chains agree with nalgebra.

use crate::seeded;
use crate::tree::{assert_close, matrix, parse};
use nalgebra::{Matrix3, Vector2, Vector3};
use proptest::prelude::*;
use svg_dsl::{Transform, svg};

type Matrix = Matrix3<f64>;

fn entries(matrix: Matrix) -> [f64; 6] {
    [
        matrix.m11, matrix.m21, matrix.m12, matrix.m22, matrix.m13, matrix.m23,
    ]
}

fn affine([a, b, c, d, e, f]: [f64; 6]) -> Matrix {
    Matrix::new(a, c, e, b, d, f, 0.0, 0.0, 1.0)
}

fn shift(x: f64, y: f64) -> Matrix {
    Matrix::new_translation(&Vector2::new(x, y))
}

fn turn(degrees: f64) -> Matrix {
    let (sin, cos) = degrees.to_radians().sin_cos();
    affine([cos, sin, -sin, cos, 0.0, 0.0])
}

fn stretch(x: f64, y: f64) -> Matrix {
    Matrix::new_nonuniform_scaling(&Vector2::new(x, y))
}

fn about(matrix: Matrix, x: f64, y: f64) -> Matrix {
    shift(x, y) * matrix * shift(-x, -y)
}

fn mirror(degrees: f64) -> Matrix {
    turn(degrees) * stretch(1.0, -1.0) * turn(-degrees)
}

/// A random chain, as a `Transform` and as nalgebra's product.
fn chain() -> impl Strategy<Value = (Transform, Matrix)> {
    let factor = || prop_oneof![0.25..4.0, -4.0..-0.25];
    let angle = prop_oneof![
        -1000.0..1000.0,
        (-16..16).prop_map(|eighths| f64::from(eighths) * 45.0)
    ];
    let step = (
        0..13u8,
        angle,
        -500.0..500.0,
        -500.0..500.0,
        factor(),
        factor(),
    );
    prop::collection::vec(step, 0..6).prop_map(|steps| {
        let start = (Transform::IDENTITY, Matrix::identity());
        steps.into_iter().fold(
            start,
            |(ours, theirs), (kind, angle, x, y, sx, sy): (u8, f64, f64, f64, f64, f64)| {
                let (slant, slope) = (sx * 15.0, (sx * 15.0).to_radians().tan());
                let (ours, step) = match kind {
                    0 => (ours.translate(x, y), shift(x, y)),
                    1 => (ours.rotate(angle), turn(angle)),
                    2 => (ours.rotate_about(angle, x, y), about(turn(angle), x, y)),
                    3 => (ours.scale(sx), stretch(sx, sx)),
                    4 => (ours.scale_xy(sx, sy), stretch(sx, sy)),
                    5 => (ours.scale_about(sx, sy, x, y), about(stretch(sx, sy), x, y)),
                    6 => (ours.skew_x(slant), affine([1.0, 0.0, slope, 1.0, 0.0, 0.0])),
                    7 => (ours.skew_y(slant), affine([1.0, slope, 0.0, 1.0, 0.0, 0.0])),
                    8 => (ours.reflect_x(x), about(mirror(90.0), x, 0.0)),
                    9 => (ours.reflect_y(y), about(mirror(0.0), 0.0, y)),
                    10 => (ours.reflect(angle, x, y), about(mirror(angle), x, y)),
                    11 => (
                        ours.reflect_line(x, y, x + sx, y + sy),
                        about(mirror(sy.atan2(sx).to_degrees()), x, y),
                    ),
                    _ => (
                        ours.matrix(sx, 0.1, 0.2, sy, x, y),
                        affine([sx, 0.1, 0.2, sy, x, y]),
                    ),
                };
                (ours, step * theirs)
            },
        )
    })
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn steps_agree_with_nalgebra((ours, theirs) in chain(), (next, their_next) in chain(), x in -99.0..99.0, y in -99.0..99.0) {
        assert_close(ours.to_array(), entries(theirs));
        assert_close(ours.then(next).to_array(), entries(their_next * theirs));
        let undone = affine(ours.inverse().unwrap().to_array()) * theirs;
        assert_close(entries(undone), entries(Matrix::identity()));
        let ((our_x, our_y), point) = (ours.apply(x, y), theirs * Vector3::new(x, y, 1.0));
        prop_assert!((our_x - point.x).hypot(our_y - point.y) < 1e-6);
    }

    #[test]
    fn a_decomposition_composes_again((ours, _) in chain()) {
        let parts = ours.decompose().unwrap();
        let again = Transform::IDENTITY
            .scale_xy(parts.scale.0, parts.scale.1)
            .skew_x(parts.skew_x)
            .rotate(parts.rotate)
            .translate(parts.translate.0, parts.translate.1);
        assert_close(again.to_array(), ours.to_array());
    }

    #[test]
    fn what_is_displayed_parses_again((ours, _) in chain()) {
        assert_close(ours.to_string().parse::<Transform>().unwrap().to_array(), ours.to_array());
    }

    #[test]
    fn a_mixed_chain_writes_the_product((ours, theirs) in chain(), angle in -720.0..720.0, x in -99.0..99.0) {
        let root = parse(svg! {
            svg(9, 9, aria-hidden = true)
                g(transform = "scale(2) translate(1 2)").rotate(30).transform(ours).scale(1, 3).translate(4, 5).rotate(angle, x, 6)
        });
        let before = turn(30.0) * stretch(2.0, 2.0) * shift(1.0, 2.0);
        let after = about(turn(angle), x, 6.0) * shift(4.0, 5.0) * stretch(1.0, 3.0);
        assert_close(matrix(root.find("g")), entries(after * theirs * before));
    }
}
