//! The standard traits of the value types, and saving a scene.

#[cfg(unix)]
mod save;

use svg_dsl::{Color, Name, PathData, Transform, transform};

#[test]
fn a_name_converts_from_text_unless_that_is_blank() {
    let harbour = Name::new("Harbour").unwrap();
    assert_eq!("Harbour".parse(), Ok(harbour.clone()));
    assert_eq!(Name::try_from("Harbour"), Ok(harbour.clone()));
    assert_eq!(Name::try_from("Harbour".to_owned()), Ok(harbour));
    for blank in ["", " \u{200b}"] {
        let error = blank.parse::<Name>().unwrap_err();
        assert_eq!(error.to_string(), "expected a name that is not blank");
        assert_eq!(Name::try_from(blank.to_owned()), Err(error));
    }
}

#[test]
fn a_product_of_transforms_reads_like_the_attribute() {
    let (shift, turn) = (transform!(.translate(10, 0)), transform!(.rotate(90)));
    let attribute: Transform = "translate(10) rotate(90)".parse().unwrap();
    assert_eq!(shift * turn, attribute);
    assert_eq!((shift * turn).apply(1, 0), (10.0, 1.0));
    let mut product = shift;
    product *= turn;
    assert_eq!(product, attribute);
}

#[test]
fn a_colour_converts_from_and_to_its_channels() {
    assert_eq!(Color::from([255, 136, 0]).to_string(), "#ff8800");
    assert_eq!(Color::from([255, 136, 0, 16]).to_string(), "#ff880010");
    assert_eq!(<[u8; 4]>::from(Color::rgb(1, 2, 3)), [1, 2, 3, 255]);
}

#[test]
fn points_collect_into_straight_lines() {
    let points = [(0, 1.5), (2, 3.0)];
    let expected = PathData::new().move_to(0, 1.5).line_to(2, 3);
    assert_eq!(PathData::from_iter(points), expected);
    assert_eq!(points.iter().collect::<PathData>(), expected);
    assert_eq!(PathData::from_iter([[0.0, 1.5], [2.0, 3.0]]), expected);
    assert_eq!(PathData::from_iter(&points[..0]), PathData::new());
}

#[test]
fn a_path_extends_with_points_and_with_paths() {
    let mut path = PathData::new().move_to(0, 0);
    path.extend([(1, 1)]);
    path.extend([PathData::new().move_to(5, 5).vertical_to(9)]);
    assert_eq!(path.to_string(), "M0 0L1 1M5 5V9");
}

#[test]
fn steps_in_place_write_their_commands() {
    let mut path = PathData::new();
    path.push_line_to(0, 1)
        .push_move_to(2, 3)
        .push_line_to(4, 5);
    path.push_horizontal_to(6).push_vertical_to(7);
    path.push_quad_to(1, 2, 3, 4)
        .push_cubic_to(1, 2, 3, 4, 5, 6);
    path.push_arc_to(2, 3, 45, true, false, 8, 9).push_close();
    assert_eq!(
        path.to_string(),
        "M0 1M2 3L4 5H6V7Q1 2 3 4C1 2 3 4 5 6A2 3 45 1 0 8 9Z"
    );
}
