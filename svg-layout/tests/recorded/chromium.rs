use crate::{assert_near, cases, items, number, numbers};
use serde_json::Value;
use svg_dsl::layout::shape;
use svg_dsl::{Color, PathData};

fn path(commands: &Value) -> PathData {
    items(commands)
        .iter()
        .fold(PathData::new(), |path, command| {
            let arguments: Vec<f64> = items(command)[1..].iter().map(number).collect();
            match (command[0].as_str().unwrap(), &arguments[..]) {
                ("M", &[x, y]) => path.move_to(x, y),
                ("L", &[x, y]) => path.line_to(x, y),
                ("H", &[x]) => path.horizontal_to(x),
                ("V", &[y]) => path.vertical_to(y),
                ("Q", &[x1, y1, x, y]) => path.quad_to(x1, y1, x, y),
                ("C", &[x1, y1, x2, y2, x, y]) => path.cubic_to(x1, y1, x2, y2, x, y),
                ("A", &[rx, ry, angle, large, sweep, x, y]) => {
                    path.arc_to(rx, ry, angle, large == 1.0, sweep == 1.0, x, y)
                }
                ("Z", []) => path.close(),
                _ => panic!("{command} is no command"),
            }
        })
}

#[test]
fn lengths_and_points_are_those_of_chromium() {
    for case in cases(include_str!("lengths.jsonl")) {
        let (path, length) = (path(&case["commands"]), number(&case["length"]));
        // Chromium measures a polyline near each curve, in `f32`.
        let tolerance = |_| 0.01 + length * 5e-4;
        assert_near(&[shape::length(&path)], &[length], tolerance, &case);
        let point = shape::point_at(&path, length * number(&case["share"]));
        assert_near(
            &[point.x, point.y],
            &numbers(&case["point"]),
            tolerance,
            &case,
        );
    }
}

#[test]
fn colours_are_those_of_chromium() {
    for case in cases(include_str!("colors.jsonl")) {
        let color: Color = case["text"].as_str().unwrap().parse().unwrap();
        let channels = color.to_array().map(f64::from);
        assert_near(&channels, &numbers(&case["rgba"]), |_| 1.0, &case);
    }
}
