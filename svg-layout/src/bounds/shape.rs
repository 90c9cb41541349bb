//! The boxes of shapes and images.

use super::style::{Style, affine};
use super::survey::{Context, Survey};
use super::union;
use alloc::format;
use alloc::vec::Vec;
use kurbo::{
    Affine, BezPath, Ellipse, Line, ParamCurve, PathEl, PathSeg, Point, Rect, Shape, Vec2,
};
use svg_check::tools::drawing::{Styled, length, path};
use svg_check::vocabulary::Tag;

impl Survey {
    /// Its box in its own user units. `None` if it draws nothing.
    pub(super) fn shape(&mut self, element: &Styled<'_>, context: &Context) -> Option<Rect> {
        let tag = element.element.tag?;
        let (outline, area) = self.outline(element, context)?;
        if tag == Tag::Rect && self.note_backdrop(element, context) {
            return Some(area);
        }
        let half = if tag.is_shape() {
            context.style.half_stroke()
        } else {
            0.0
        };
        // The box around a circle of that radius, such as a round pen.
        let disc = |center: Point, radius: f64| {
            let [a, b, c, d, ..] = context.to_root.as_coeffs();
            let size = (
                2.0 * radius * libm::hypot(a, c),
                2.0 * radius * libm::hypot(b, d),
            );
            Rect::from_center_size(context.to_root * center, size)
        };
        let pen = disc(Point::ZERO, half);
        let filled = (context.to_root * &outline).bounding_box();
        let mut boxes = Vec::from([filled.inflate(pen.width() / 2.0, pen.height() / 2.0)]);
        if half > 0.0 {
            boxes.extend(
                stroke_corners(&outline, &context.style)
                    .into_iter()
                    .map(|corner| disc(corner, 0.0)),
            );
        }
        if matches!(tag, Tag::Path | Tag::Line | Tag::Polyline | Tag::Polygon) {
            let reaches = (context.style.markers.each_ref())
                .map(|url| marker_reach(element, url, &context.style));
            let vertices: Vec<Point> = outline.iter().filter_map(|step| step.end_point()).collect();
            for (index, &vertex) in vertices.iter().enumerate() {
                let place = usize::from(index > 0) + usize::from(index + 1 == vertices.len());
                boxes.extend(reaches[place].map(|reach| disc(vertex, reach)));
            }
        }
        if let Some(painted) = union(boxes) {
            self.paint(painted, context);
        }
        Some(area)
    }

    /// The shape as a path, and its exact box.
    pub(super) fn outline(
        &mut self,
        element: &Styled<'_>,
        context: &Context,
    ) -> Option<(BezPath, Rect)> {
        let tag = element.element.tag?;
        let mut positive = |name| {
            self.length(element, name, context)
                .filter(|length| *length > 0.0)
        };
        let outline: BezPath = match tag {
            Tag::Rect | Tag::Image | Tag::ForeignObject => {
                let size = (positive("width")?, positive("height")?);
                let area = Rect::from_origin_size(self.point(element, ["x", "y"], context), size);
                return Some((area.to_path(1.0), area));
            }
            Tag::Circle | Tag::Ellipse => {
                let names = if tag == Tag::Circle {
                    ["r", "r"]
                } else {
                    ["rx", "ry"]
                };
                let [rx, ry] = names.map(|name| self.length(element, name, context));
                let radii = Vec2::new(rx.or(ry)?, ry.or(rx)?);
                let center = self.point(element, ["cx", "cy"], context);
                let stretch =
                    Affine::scale_non_uniform(radii.x, radii.y).then_translate(center.to_vec2());
                let outline = stretch * Ellipse::from_affine(Affine::IDENTITY).to_path(1e-6);
                let area = Rect::from_points(center - radii, center + radii);
                return (radii.x > 0.0 && radii.y > 0.0).then_some((outline, area));
            }
            Tag::Line => {
                let from = self.point(element, ["x1", "y1"], context);
                Line::new(from, self.point(element, ["x2", "y2"], context)).to_path(1.0)
            }
            Tag::Polyline => path(&format!("M{}", element.attribute("points")?)).into(),
            Tag::Polygon => {
                let mut outline =
                    BezPath::from(path(&format!("M{}", element.attribute("points")?)));
                outline.extend(outline.elements().first().map(|_| PathEl::ClosePath));
                outline
            }
            Tag::Path => path(element.attribute("d")?).into(),
            _ => return None,
        };
        let point = outline
            .elements()
            .last()?
            .end_point()
            .map(|at| Rect::from_points(at, at));
        let area = union(outline.segments().map(|segment| segment.bounding_box())).or(point)?;
        Some((outline, area))
    }
}

/// The points of a stroke that a round pen would not reach: the tips of miters, and the corners of
/// square caps.
fn stroke_corners(outline: &BezPath, style: &Style) -> Vec<Point> {
    let half = style.half_stroke();
    let direction =
        |segment: &PathSeg, from: f64| (segment.eval(from + 1e-6) - segment.eval(from)).normalize();
    let mut corners = Vec::new();
    for subpath in outline
        .elements()
        .chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)))
    {
        let sides: Vec<(PathSeg, Vec2, Vec2)> = kurbo::segments(subpath.iter().copied())
            .map(|segment| {
                (
                    segment,
                    direction(&segment, 0.0),
                    direction(&segment, 1.0 - 1e-6),
                )
            })
            .filter(|(_, start, end)| start.is_finite() && end.is_finite())
            .collect();
        let Some((first, last)) = sides.first().zip(sides.last()) else {
            continue;
        };
        let is_closed = subpath.last() == Some(&PathEl::ClosePath);
        let following = sides.iter().skip(1).chain(is_closed.then_some(first));
        for ((segment, _, arriving), (_, leaving, _)) in sides.iter().zip(following) {
            let miter = 2.0 / (*arriving + *leaving).length();
            if style.has_miter_joins && miter > 1.001 && miter <= style.miter_limit {
                corners.push(segment.end() + (*arriving - *leaving).normalize() * miter * half);
            }
        }
        if style.has_square_caps && !is_closed {
            for (end, outward) in [(first.0.start(), -first.1), (last.0.end(), last.2)] {
                let sideways = [outward.turn_90(), -outward.turn_90()];
                corners.extend(sideways.map(|side| end + (outward + side) * half));
            }
        }
    }
    corners
}

/// How far a marker can reach from its vertex, whichever way it turns.
fn marker_reach(shape: &Styled<'_>, url: &str, style: &Style) -> Option<f64> {
    let marker = shape.follow(url, Tag::Marker)?;
    let number = |name| length(marker.attribute(name)?, None, None);
    let [width, height] = ["markerWidth", "markerHeight"].map(|name| number(name).unwrap_or(3.0));
    let [x, y] = ["refX", "refY"].map(|name| number(name).unwrap_or(0.0));
    let Point { x, y } = affine(marker.fit_view_box(width, height)) * Point::new(x, y);
    let reach = libm::hypot(x.max(width - x), y.max(height - y));
    Some(match marker.attribute("markerUnits") {
        Some("userSpaceOnUse") => reach,
        _ => reach * style.stroke_width,
    })
}
