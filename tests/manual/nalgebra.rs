use nalgebra::{
    Affine2, Isometry2, Matrix3, Point2, Rotation2, Similarity2, Translation2, UnitComplex, Vector2,
};
use svg_dsl::{Transform, svg, transform};

#[test]
fn a_transform_moves_points_alike_in_nalgebra_and_comes_back() {
    let ours = transform!(.skew_x(20).rotate(30).translate(5, -7));
    let theirs = Affine2::from(ours);
    let (x, y) = ours.apply(3, 4);
    assert!((theirs * Point2::new(3.0, 4.0) - Point2::new(x, y)).norm() < 1e-12);
    assert_eq!(Matrix3::from(ours), theirs.into_inner());
    assert_eq!(Transform::from(theirs), ours);
}

#[test]
fn each_kind_of_transform_converts() {
    let (shift, angle) = (Vector2::new(5.0, -7.0), 30f64.to_radians());
    let pairs: [(Transform, _); 5] = [
        (
            Translation2::from(shift).into(),
            transform!(.translate(5, -7)),
        ),
        (Rotation2::new(angle).into(), transform!(.rotate(30))),
        (UnitComplex::new(angle).into(), transform!(.rotate(30))),
        (
            Isometry2::new(shift, angle).into(),
            transform!(.rotate(30).translate(5, -7)),
        ),
        (
            Similarity2::new(shift, angle, 2.0).into(),
            transform!(.scale(2).rotate(30).translate(5, -7)),
        ),
    ];
    for (converted, expected) in pairs {
        let error = Matrix3::from(converted) - Matrix3::from(expected);
        assert!(error.norm() < 1e-12, "{converted} is not {expected}");
    }
}

#[test]
fn points_are_values() {
    let points = vec![Point2::new(0.0, 1.5), Point2::new(2.0, 3.0)];
    let scene = svg! { svg(9, 9) { title("Slope"); polyline(points) } };
    assert!(scene.as_str().contains(r#"points="0,1.5 2,3""#));
}
