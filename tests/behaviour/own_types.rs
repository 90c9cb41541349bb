//! `AsValue`, `name!` and `#![digits]`.

use crate::tree::parse;
use std::fmt;
use svg_dsl::{AsValue, Color, Name, PathData, name, svg};

struct Px(f64);

impl AsValue for Px {
    type Value = f64;

    fn as_value(&self) -> f64 {
        self.0
    }
}

struct Alarm;

impl AsValue for Alarm {
    type Value = Color;

    fn as_value(&self) -> Color {
        Color::rgb(255, 0, 0)
    }
}

impl fmt::Display for Alarm {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("alarm;top:0")
    }
}

struct Link(&'static str);

impl AsValue for Link {
    type Value = Name;

    fn as_value(&self) -> Name {
        name!("javascript:{self.0}")
    }
}

#[test]
fn a_users_type_stands_wherever_its_value_would() {
    let (size, corners) = (Px(2.5), vec![(Px(0.0), Px(1.0)), (Px(2.0), Px(3.0))]);
    let (number, color) = (2.5, Color::rgb(255, 0, 0));
    let converted = svg! {
        svg(size, &size, aria-hidden = true)
            palette(alarm = Alarm)
            polygon(corners, fill = Alarm, color = Alarm, opacity = Some(&size), stroke = None::<Alarm>).rotate(size)
            text(size, 0, "{size} wide", style = "fill:{Alarm};stroke:{Alarm:>2}")
                (size)
    };
    let plain = svg! {
        svg(number, number, aria-hidden = true)
            palette(alarm = color)
            polygon([(0, 1), (2, 3)], fill = color, color = color, opacity = number).rotate(number)
            text(number, 0, "{number} wide", style = "fill:{color};stroke:{color}")
                (number)
    };
    assert_eq!(converted, plain);
}

#[test]
fn its_value_is_escaped_guarded_and_proves_a_name() {
    let link = Link("\"<b>");
    let scene =
        svg! { svg(9, 9) { title(link); a(link, aria-label = link) { text(0, 0, "{Alarm}") } } };
    let root = parse(&scene);
    assert_eq!(root.text(), "javascript:\"<b>alarm;top:0");
    assert_eq!((root.values("href").len(), scene.problems().len()), (0, 1));
}

#[test]
fn a_name_is_made_like_a_string() {
    const HOME: Name = name!("{{Home}}");
    let (index, share, width) = (1, 0.256, 5);
    assert_eq!(Some(HOME), Name::new("{Home}"));
    assert_eq!(
        name!("Bar {index + 1}: {share * 100.0:width$.1}%").as_str(),
        "Bar 2:  25.6%"
    );
}

#[test]
fn digits_apply_to_every_computed_number_but_prose() {
    let (east, narrow) = (13.404_954_321_f64, 0.1_f32);
    let route = PathData::new().move_to(east, -east);
    let root = parse(svg! {
        #![digits(9)]
        svg(9, 9, viewBox = "{east} 0 1 1", aria-hidden = true)
            path(route, opacity = narrow).translate(east, 100.0 / 3.0)
            g().scale(1.0 + east * 1e-9)
    });
    let path = root.find("path");
    assert_eq!(&root["viewBox"], "13.4049543 0 1 1");
    assert_eq!(
        [&path["d"], &path["opacity"]],
        ["M13.4049543 -13.4049543", "0.1"]
    );
    assert_eq!(&path["transform"], "translate(13.4049543 33.3333333)");
    assert_eq!(
        &root.find("g")["transform"],
        "matrix(1.00000001 0 0 1.00000001 0 0)"
    );
    let both = svg! { #![digits(12)] #![decimals(8)] svg(9, 9, aria-hidden = true) { circle(east, 0, 1, opacity = east) } };
    assert!(
        both.as_str()
            .contains(r#"cx="13.40495432" cy="0" r="1" opacity="13.404954321""#)
    );
}
