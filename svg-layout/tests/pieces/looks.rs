use std::collections::HashSet;

use svg_dsl::layout::{Look, THEME};
use svg_dsl::{Color, svg};

type Matrix = [[f64; 3]; 3];

/// Normal sight, protanopia, deuteranopia and tritanopia, in linear sRGB. From Machado, Oliveira and
/// Fernandes, "A physiologically-based model for simulation of color vision deficiency" (2009).
#[rustfmt::skip]
const SIGHTS: [Matrix; 4] = [
    [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
    [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]],
    [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.011820, 0.042940, 0.968881]],
    [[1.255528, -0.076749, -0.178779], [-0.078411, 0.930809, 0.147602], [0.004733, 0.691367, 0.303900]],
];

#[rustfmt::skip]
const TO_CONES_AND_OKLAB: [Matrix; 2] = [
    [[0.412221, 0.536333, 0.051446], [0.211903, 0.680700, 0.107397], [0.088302, 0.281719, 0.629979]],
    [[0.210454, 0.793618, -0.004072], [1.977998, -2.428592, 0.450594], [0.025904, 0.782772, -0.808676]],
];

fn oklab_as_seen(color: Color, sight: Matrix) -> [f64; 3] {
    let times = |rows: Matrix, [x, y, z]: [f64; 3]| rows.map(|[a, b, c]| a * x + b * y + c * z);
    let linear = [0, 1, 2].map(|index| match f64::from(color.to_array()[index]) / 255.0 {
        value @ ..=0.04045 => value / 12.92,
        value => ((value + 0.055) / 1.055).powf(2.4),
    });
    let seen = times(sight, linear).map(|value| value.clamp(0.0, 1.0));
    let [to_cones, to_oklab] = TO_CONES_AND_OKLAB;
    times(to_oklab, times(to_cones, seen).map(f64::cbrt))
}

/// `paper` and the colours of the series, in the light and then in the dark scheme.
fn schemes() -> [(Color, Vec<Color>); 2] {
    let scene =
        svg! { svg(9, 9) { title("Colours"); (THEME); rect(0, 0, 9, 9, fill = "var(--paper)") } };
    [0, 1].map(|scheme| {
        let color = |name: &str| {
            let rest = scene.as_str().split(&format!("--{name}:")).nth(scheme + 1);
            rest.unwrap()[..7].parse().unwrap()
        };
        let series = (1..=8).map(|number| color(&format!("series-{number}")));
        (color("paper"), series.collect())
    })
}

#[test]
fn each_colour_reaches_three_to_one_in_both_schemes() {
    let schemes = schemes();
    assert!(schemes[0].0.contrast(schemes[1].0) > 15.0);
    for (paper, colors) in schemes {
        for color in colors {
            assert!(color.contrast(paper) >= 3.0, "{color} on {paper}");
        }
    }
}

#[test]
fn the_colours_stay_apart_under_colour_blindness() {
    for (_, colors) in schemes() {
        let pairs = (0..8).flat_map(|first| (0..first).map(move |second| [first, second]));
        for pair in pairs.map(|pair| pair.map(|index| colors[index])) {
            for sight in SIGHTS {
                let [a, b] = pair.map(|color| oklab_as_seen(color, sight));
                let distance = (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2]);
                assert!(distance >= 0.08, "{pair:?} are {distance} apart");
            }
        }
    }
}

#[test]
fn without_the_theme_a_look_has_its_light_colour() {
    let [(_, light), _] = schemes();
    for ((number, color), look) in (1..).zip(light).zip(Look::all()) {
        assert_eq!(look.color(), format!("var(--series-{number}, {color})"));
    }
}

#[test]
fn eight_looks_differ_in_every_way_and_sixty_four_in_some() {
    let distinct = |count, key: fn(Look) -> String| {
        let keys: HashSet<_> = Look::all().take(count).map(key).collect();
        keys.len()
    };
    let hatching = |look: Look| {
        let scene = svg! { svg(9, 9) { title("Area"); rect(0, 0, 9, 9, fill = look.pattern()) } };
        let path = scene.as_str().split(" d=\"").nth(1).unwrap_or_default();
        path.split('"').next().unwrap().to_owned()
    };
    assert_eq!(distinct(8, |look| look.dash().into()), 8);
    assert_eq!(distinct(8, |look| look.point().into()), 8);
    assert_eq!(distinct(8, hatching), 8);
    assert_eq!(
        distinct(64, |look| [look.color(), look.dash()].concat()),
        64
    );
}
