use crate::{assert_near, cases, items, number, numbers, pair};
use kurbo::{PathEl, Shape};
use serde_json::Value;
use svg_dsl::PathData;
use svg_dsl::layout::shape::{self, BezPath, Curve};
use svg_dsl::layout::{Band, Scale};

fn scales() -> impl Iterator<Item = (Scale, Value)> {
    cases(include_str!("scales.jsonl")).map(|case| {
        let (domain, range) = (pair(&case["domain"]), pair(&case["range"]));
        let scale = match case["kind"].as_str().unwrap() {
            "linear" => Scale::linear(domain, range),
            "sqrt" => Scale::sqrt(domain, range),
            "log" => Scale::log(domain, range),
            "time" => Scale::time(domain, range),
            other => panic!("no scale is called {other}"),
        };
        (scale, case)
    })
}

fn last_digits(recorded: f64) -> f64 {
    recorded.abs() * 1e-14
}

#[test]
fn ticks_are_those_of_d3() {
    for (scale, case) in scales() {
        let ticks = scale.ticks(number(&case["count"]));
        let values: Vec<f64> = ticks.iter().map(|tick| tick.value).collect();
        assert_near(&values, &numbers(&case["ticks"]), last_digits, &case);
    }
}

#[test]
fn nice_domains_are_those_of_d3() {
    for (scale, case) in scales() {
        let nice = scale.nice(number(&case["count"])).domain();
        assert_near(&nice, &numbers(&case["nice"]), last_digits, &case);
    }
}

#[test]
fn positions_are_those_of_d3_and_invert() {
    for (scale, case) in scales() {
        let (value, position) = (number(&case["value"]), number(&case["at"]));
        // Unix seconds hold a millisecond only to four digits.
        let tolerance = if case["kind"] == "time" { 0.05 } else { 1e-8 };
        assert_near(&[scale.at(value)], &[position], |_| tolerance, &case);
        let digits = |value: f64| value.abs() * 1e-11;
        assert_near(&[scale.invert(position)], &[value], digits, &case);
    }
}

#[test]
fn bands_are_those_of_d3() {
    for case in cases(include_str!("bands.jsonl")) {
        let band = Band::new(number(&case["count"]), pair(&case["range"]));
        let band = band.padding(number(&case["padding"]));
        let ours = [band.start(number(&case["index"])), band.width()];
        let recorded = [number(&case["start"]), number(&case["width"])];
        assert_near(&ours, &recorded, |_| 1e-9, &case);
    }
}

fn recorded_path(value: &Value) -> BezPath {
    BezPath::from_svg(value.as_str().unwrap()).unwrap()
}

/// For each command a number that tells its kind, and then its coordinates.
fn flattened(path: &BezPath) -> Vec<f64> {
    let flatten = |element| match element {
        PathEl::MoveTo(to) => vec![0.0, to.x, to.y],
        PathEl::LineTo(to) => vec![1.0, to.x, to.y],
        PathEl::QuadTo(a, to) => vec![2.0, a.x, a.y, to.x, to.y],
        PathEl::CurveTo(a, b, to) => vec![3.0, a.x, a.y, b.x, b.y, to.x, to.y],
        PathEl::ClosePath => vec![4.0],
    };
    path.iter().flat_map(flatten).collect()
}

#[test]
fn lines_and_areas_are_those_of_d3() {
    for case in cases(include_str!("curves.jsonl")) {
        let curve = match case["curve"].as_str().unwrap() {
            "linear" => Curve::Linear,
            "step" => Curve::Step,
            "monotone" => Curve::Monotone,
            "catmull_rom" => Curve::CatmullRom,
            other => panic!("no curve is called {other}"),
        };
        let points = || items(&case["points"]).iter().map(numbers);
        let compare = |ours: PathData, name: &str| {
            let recorded = flattened(&recorded_path(&case[name]));
            assert_near(&flattened(&ours.into()), &recorded, |_| 1e-5, &case);
        };
        compare(shape::line(points().map(|p| (p[0], p[2])), curve), "line");
        let columns = points().map(|p| (p[0], p[1], p[2]));
        compare(shape::area(columns, curve), "area");
    }
}

/// We split an arc where d3 does not, so the shapes are compared and not their commands.
#[test]
fn arcs_cover_what_those_of_d3_cover() {
    let measures = |path: BezPath| {
        let kurbo::Rect { x0, y0, x1, y1 } = path.bounding_box();
        [x0, y0, x1, y1, path.perimeter(1e-6), path.area() / 100.0]
    };
    for case in cases(include_str!("arcs.jsonl")) {
        let [inner, outer, from, to] =
            ["inner", "outer", "from", "to"].map(|key| number(&case[key]));
        let ours = measures(shape::arc(inner, outer, from, to).into());
        let recorded = measures(recorded_path(&case["path"]));
        // kurbo reads the recorded arcs to a tenth of a unit.
        assert_near(&ours, &recorded, |size| 0.1 + size.abs() * 5e-4, &case);
    }
}

#[test]
fn pies_are_those_of_d3() {
    for case in cases(include_str!("pies.jsonl")) {
        let flatten = |slice: shape::Slice| {
            let (x, y) = slice.center(100);
            [slice.from.to_radians(), slice.to.to_radians(), x, y]
        };
        let slices = shape::pie(numbers(&case["values"]));
        let ours: Vec<f64> = slices.into_iter().flat_map(flatten).collect();
        let recorded: Vec<f64> = items(&case["slices"]).iter().flat_map(numbers).collect();
        assert_near(&ours, &recorded, |_| 1e-9, &case);
    }
}

#[test]
fn stacks_are_the_diverging_ones_of_d3() {
    for case in cases(include_str!("stacks.jsonl")) {
        let layers = shape::stack([numbers(&case["values"])]).concat();
        let ours: Vec<f64> = layers.iter().flat_map(|l| [l.lower, l.upper]).collect();
        let recorded: Vec<f64> = items(&case["layers"]).iter().flat_map(numbers).collect();
        assert_near(&ours, &recorded, |_| 1e-9, &case);
    }
}
