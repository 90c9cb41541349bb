//! Scenes as people write them: from functions, with a palette, defs, paths and the chart pieces.

use crate::data::Point;
use svg_dsl::layout::shape::{self, Curve};
use svg_dsl::layout::{Axis, Legend, Look, Scale, extent};
use svg_dsl::{Attrs, Def, Fragment, PathData, attrs, def, fragment, svg};

pub type OfPoints = fn(&[Point]) -> String;

/// The scenes whose growth in time and memory is measured.
pub const OF_POINTS: [(&str, OfPoints); 6] = [
    ("scatter", crate::renderers::with_svg_dsl::scatter),
    ("fragments", fragments),
    ("palette", palette),
    ("def, spread and children", components),
    ("path", path),
    ("nested 100 deep", nested::<100>),
];

fn dot(point: &Point) -> Fragment {
    fragment! { circle(point.cx(), point.cy(), point.size, aria-label = "{point.series} no. {point.number}") }
}

pub fn fragments(points: &[Point]) -> String {
    svg! {
        svg(640, 480)
            title("Samples")
            for point in points {
                (dot(point))
            }
    }
    .into_string()
}

fn inked_dot(point: &Point) -> Fragment {
    fragment! {
        circle(point.cx(), point.cy(), point.size, fill = "var(--ink)", aria-label = "{point.series} no. {point.number}")
    }
}

pub fn palette(points: &[Point]) -> String {
    svg! {
        svg(640, 480)
            title("Samples")
            palette(paper = "#fff", ink = "#14396b")
            for point in points {
                (inked_dot(point))
            }
    }
    .into_string()
}

const SHINE: Def<def::Paint> = def! { gradient("r()#fff-#c00") };

fn mark(point: &Point, extra: &Attrs, children: Fragment) -> Fragment {
    fragment! {
        circle(point.cx(), point.cy(), point.size, class = "mark", fill = SHINE, ..extra)
            (children)
    }
}

fn named_mark(point: &Point, extra: &Attrs) -> Fragment {
    fragment! {
        (mark(point, extra))
            title("{point.series} no. {point.number}")
    }
}

fn sample(point: &Point) -> Fragment {
    fragment! {
        g(class = "sample")
            (named_mark(point, &attrs!(opacity = 0.9, class = "new")))
    }
}

pub fn components(points: &[Point]) -> String {
    svg! {
        svg(640, 480)
            title("Samples")
            for point in points {
                (sample(point))
            }
    }
    .into_string()
}

pub fn path(points: &[Point]) -> String {
    let route: PathData = points
        .iter()
        .map(|point| (point.cx(), point.cy()))
        .collect();
    svg! {
        svg(640, 480)
            title("Route")
            path(route)
    }
    .into_string()
}

/// Each point is a component that holds all later ones of its run.
pub fn nested<const DEPTH: usize>(points: &[Point]) -> String {
    fn level(points: &[Point]) -> Option<Fragment> {
        let (point, rest) = points.split_first()?;
        Some(fragment! {
            g(stroke = SHINE)
                'dot: circle(point.cx(), point.cy(), point.size, fill = "var(--ink)")
                use('dot)
                (level(rest))
        })
    }
    svg! {
        svg(640, 480)
            title("Samples")
            palette(ink = "#14396b")
            for run in points.chunks(DEPTH) {
                (level(run))
            }
    }
    .into_string()
}

pub type Series = (&'static str, Vec<(f64, f64)>);

pub type Domains = [[f64; 2]; 2];

/// plotters must be given these, so finding them is timed for neither.
pub fn domains(series: &[Series]) -> Domains {
    let points = || series.iter().flat_map(|(_, points)| points);
    [
        extent(points().map(|point| point.0)),
        extent(points().map(|point| point.1)),
    ]
}

pub fn chart(series: &[Series], [across, up]: Domains) -> String {
    let (x, y) = (Scale::linear(across, [0, 560]), Scale::linear(up, [380, 0]));
    let legend = Legend::lines(series.iter().map(|(name, _)| name));
    svg! {
        svg(640, 480)
            title("Levels at three stations")
            (legend.draw()).translate(60, 20)
            g().translate(60, 60)
                (Axis::left(&y).ticks(10).grid(560).draw())
                (Axis::bottom(&x).ticks(10).grid(380).draw()).translate(0, 380)
                for ((name, points), look) in series.iter().zip(Look::all()) {
                    let points = points.iter().map(|&(across, up)| (x.at(across), y.at(up)));
                    path(shape::line(points, Curve::Linear), fill = "none", stroke = look.color(), aria-label = name else "Line")
                }
    }
    .into_string()
}
