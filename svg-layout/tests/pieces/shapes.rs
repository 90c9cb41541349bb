use crate::{any_number, seeded};
use kurbo::Shape;
use proptest::collection::vec;
use proptest::prelude::*;
use svg_dsl::layout::Rect;
use svg_dsl::layout::shape::{self, BezPath, Curve};
use svg_dsl::{PathData, svg};

#[test]
fn a_slice_of_everything_is_a_whole_ring() {
    let ring = BezPath::from(shape::pie([0.0, 3.0, f64::NAN])[1].arc(6, 10));
    assert!((ring.area() - 64.0 * std::f64::consts::PI).abs() < 1e-3);
}

#[test]
fn a_connector_runs_between_the_facing_edges() {
    let middle = Rect::new(0, 0, 40, 20);
    let to = |x, y| shape::connect(middle, Rect::new(x, y, 40, 20)).to_string();
    assert_eq!(to(-60, 10), "M0 15L-20 15");
    assert_eq!(to(-60, -50), "M20 0L20 -40L-20 -40");
    assert_eq!(to(10, 10), "");
}

#[test]
fn a_point_beyond_a_path_is_its_end() {
    let path = PathData::new().move_to(1, 2).line_to(1, 12);
    let [start, end] = [f64::NAN, 99.0].map(|distance| shape::point_at(&path, distance));
    assert_eq!((start.y, end.y, end.angle), (2.0, 12.0, 90.0));
    assert_eq!(shape::length(&PathData::new()), 0.0);
}

#[test]
fn a_path_survives_the_way_through_kurbo() {
    let path = PathData::new()
        .move_to(1, 2)
        .quad_to(3, 4, 5, 6)
        .cubic_to(7, 8, 9, 0, 1, 2)
        .close();
    assert_eq!(PathData::from(BezPath::from(&path)), path);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_monotone_curve_never_overshoots(steps in vec((0..40, 0..100), 2..12)) {
        let mut x = 0;
        let points = steps.into_iter().map(|(step, y)| {
            x += step;
            (x, y)
        });
        for segment in BezPath::from(shape::line(points, Curve::Monotone)).segments() {
            let curve = segment.to_cubic();
            let allowed = kurbo::Rect::from_points(curve.p0, curve.p3).inflate(1e-9, 1e-9);
            prop_assert!(allowed.contains_rect(curve.bounding_box()), "{curve:?}");
        }
    }

    #[test]
    fn any_numbers_give_finite_paths(points in vec([any_number(), any_number()], 0..6)) {
        let curves = [Curve::Linear, Curve::Step, Curve::Monotone, Curve::CatmullRom];
        let lines = curves.map(|curve| shape::line(&points, curve));
        let areas = curves.map(|curve| shape::area(points.iter().map(|&[x, y]| (x, 0, y)), curve));
        let arcs = points.iter().map(|&[a, b]| shape::arc(a, 50, a, b));
        let slices = shape::pie(points.concat()).into_iter().map(|slice| slice.arc(0, 9));
        for outline in lines.into_iter().chain(areas).chain(arcs).chain(slices) {
            prop_assert!(shape::length(&outline) >= 0.0, "{outline}");
            let scene = svg! { svg(9, 9) { title("A path"); path(outline) } };
            prop_assert_eq!(scene.problems(), []);
        }
        for layer in shape::stack(&points).concat() {
            prop_assert!(layer.lower <= layer.upper && layer.upper.is_finite());
        }
    }
}
