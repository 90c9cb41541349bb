//! The most that resvg holds at once while it draws: layers, tiles, filter buffers, decoded images
//! and outlines. This walks the tree as resvg does, and sizes each as resvg does.

use super::to_decode;
use resvg::tiny_skia::{PathSegment, Rect, Transform};
use resvg::usvg::filter::Filter;
use resvg::usvg::filtra_types::Primitive;
use resvg::usvg::{ClipPath, Group, ImageKind, LineCap, Mask, Node, Paint, Path, Stroke, Tree};

/// A little more than an 8K screen has. They take 128 MiB.
const MAX_PIXELS: f64 = (1 << 25) as f64;

const BYTES_PER_PIXEL: f64 = 4.0;
/// A segment in a path, in its transformed copy and as edges for the rasteriser.
const BYTES_PER_SEGMENT: f64 = 250.0;
/// tiny-skia gives up on a path with more.
const MAX_DASHES: f64 = 1e6;

/// The bytes that it takes to draw and encode `tree`, or `usize::MAX` if it has too many pixels.
pub fn to_draw(tree: &Tree, fit: Transform, width: f64, height: f64) -> usize {
    let Some(canvas) = Canvas::new(width, height).filter(|_| width * height <= MAX_PIXELS) else {
        return usize::MAX;
    };
    // The encoder copies the pixels, keeps a few rows, and its output grows by doubling.
    let encoding = 3.0 * canvas.bytes() + 4.0 * width * BYTES_PER_PIXEL;
    (canvas.bytes() + canvas.children(tree.root(), fit).max(encoding)) as usize
}

/// The pixels that are being drawn on.
#[derive(Clone, Copy)]
struct Canvas {
    area: Rect,
    /// What a filter's layer is cut to.
    reach: Rect,
}

fn bytes(area: Rect) -> f64 {
    (f64::from(area.width()).ceil() + 1.0)
        * (f64::from(area.height()).ceil() + 1.0)
        * BYTES_PER_PIXEL
}

fn peak(each: impl Iterator<Item = f64>) -> f64 {
    each.fold(0.0, f64::max)
}

impl Canvas {
    fn new(width: f64, height: f64) -> Option<Self> {
        let (width, height) = (width as f32, height as f32);
        Some(Self {
            area: Rect::from_xywh(0.0, 0.0, width, height)?,
            reach: Rect::from_xywh(-2.0 * width, -2.0 * height, 5.0 * width, 5.0 * height)?,
        })
    }

    fn bytes(self) -> f64 {
        bytes(self.area)
    }

    fn children(self, group: &Group, transform: Transform) -> f64 {
        peak(group.children().iter().map(|node| match node {
            Node::Group(inner) => self.group(inner, transform),
            Node::Text(text) => self.group(text.flattened(), transform),
            Node::Path(path) => self.path(path, transform),
            Node::Image(image) => match image.kind() {
                ImageKind::SVG(tree) => {
                    let inner = Self::new(self.area.width().into(), self.area.height().into());
                    self.bytes() + inner.map_or(0.0, |inner| inner.children(tree.root(), transform))
                }
                raster => to_decode(raster).unwrap_or(f64::INFINITY),
            },
        }))
    }

    fn group(self, group: &Group, outer: Transform) -> f64 {
        let transform = outer.pre_concat(group.transform());
        if !group.should_isolate() {
            return self.children(group, transform);
        }
        let Some((layer, transform)) = self.layer(group, transform) else {
            return 0.0;
        };
        let filters = group
            .filters()
            .iter()
            .map(|filter| layer.filter(filter, transform));
        let clip = group.clip_path().map(|clip| layer.clip(clip));
        let mask = group.mask().map(|mask| layer.mask(mask, transform));
        layer.bytes() + peak(filters.chain(clip).chain(mask)).max(layer.children(group, transform))
    }

    /// The layer of a group and the transform into it, unless nothing of it shows.
    fn layer(self, group: &Group, transform: Transform) -> Option<(Self, Transform)> {
        let (limit, reach, transform) = if group.filters().is_empty() {
            (self.area, self.reach, transform)
        } else {
            // A filter works along the group's own axes, and its result is turned afterwards.
            let Transform { sx, kx, ky, sy, .. } = transform;
            let (x, y) = (sx.hypot(ky), kx.hypot(sy));
            let unturn = Transform::from_row(sx / x, ky / x, kx / y, sy / y, 0.0, 0.0).invert()?;
            let reach = self.reach.transform(unturn)?;
            (reach, reach, unturn.pre_concat(transform))
        };
        let bounds = group.layer_bounding_box()?.transform(transform)?.to_rect();
        let bounds = bounds.outset(3.0, 3.0)?.intersect(&limit)?;
        let shift = Transform::from_translate(-bounds.x(), -bounds.y());
        let layer = Self {
            area: bounds.transform(shift)?,
            reach: reach.transform(shift)?,
        };
        Some((layer, shift.pre_concat(transform)))
    }

    fn filter(self, filter: &Filter, transform: Transform) -> f64 {
        let (sx, sy) = transform.get_scale();
        let (width, height) = (self.area.width().ceil(), self.area.height().ceil());
        let placement = filtra::Transform::new(sx, sy, transform.tx, transform.ty);
        let plan = filtra::Plan::new(filter, placement, width as u32, height as u32);
        let buffer = self
            .bytes()
            .max(plan.buffer_size() as f64 * BYTES_PER_PIXEL);
        let scratch = filter
            .nodes()
            .iter()
            .zip(filter.subregions())
            .map(|(node, subregion)| match &node.primitive {
                Primitive::Image(root) => {
                    let (x, y) = (
                        subregion.x * sx + transform.tx,
                        subregion.y * sy + transform.ty,
                    );
                    let inner = Self {
                        reach: self.area,
                        ..self
                    };
                    inner.children(root, Transform::from_row(sx, 0.0, 0.0, sy, x, y))
                }
                Primitive::ConvolveMatrix(matrix) => {
                    let stride = f64::from(width) + f64::from(matrix.order_x) + 16.0;
                    f64::from(matrix.order_y) * stride * 4.0 * BYTES_PER_PIXEL
                }
                Primitive::GaussianBlur(_)
                | Primitive::DropShadow(_)
                | Primitive::Morphology(_) => 3.0 * buffer,
                _ => 0.0,
            });
        plan.buffer_count() as f64 * buffer + peak(scratch) + 64.0 * f64::from(width)
    }

    fn clip(self, clip: &ClipPath) -> f64 {
        let outer = clip.clip_path().map_or(0.0, |outer| self.clip(outer));
        1.25 * self.bytes() + outer.max(self.clip_children(clip.root()))
    }

    fn clip_children(self, group: &Group) -> f64 {
        peak(group.children().iter().map(|node| match node {
            Node::Group(inner) => match inner.clip_path() {
                Some(clip) => self.bytes() + self.clip(clip).max(self.clip_children(inner)),
                None => self.clip_children(inner),
            },
            Node::Text(text) => self.clip_children(text.flattened()),
            Node::Path(path) => path.data().len() as f64 * BYTES_PER_SEGMENT,
            Node::Image(_) => 0.0,
        }))
    }

    fn mask(self, mask: &Mask, transform: Transform) -> f64 {
        let outer = mask.mask().map_or(0.0, |outer| self.mask(outer, transform));
        1.25 * self.bytes() + outer.max(self.children(mask.root(), transform))
    }

    fn path(self, path: &Path, transform: Transform) -> f64 {
        let segments = path.data().len() as f64;
        let fill = path
            .fill()
            .map(|fill| self.paint(fill.paint(), transform) + segments * BYTES_PER_SEGMENT);
        let stroke = path.stroke().map(|stroke| {
            let outline = outline_segments(path, stroke, transform) * BYTES_PER_SEGMENT;
            self.paint(stroke.paint(), transform) + outline
        });
        peak(fill.into_iter().chain(stroke))
    }

    fn paint(self, paint: &Paint, transform: Transform) -> f64 {
        // A gradient in linear RGB gets up to 256 stops for each of its own.
        let gradient = |stops: usize| stops as f64 * 256.0 * 64.0;
        let pattern = match paint {
            Paint::Color(_) => return 0.0,
            Paint::LinearGradient(linear) => return gradient(linear.stops().len()),
            Paint::RadialGradient(radial) => return gradient(radial.stops().len()),
            Paint::Pattern(pattern) => pattern,
        };
        // A whole tile is drawn, however little of it shows.
        let (sx, sy) = transform.pre_concat(pattern.transform()).get_scale();
        let rect = pattern.rect();
        let (width, height) = ((rect.width() * sx).round(), (rect.height() * sy).round());
        if f64::from(width) * f64::from(height) > MAX_PIXELS {
            return f64::INFINITY;
        }
        Rect::from_xywh(0.0, 0.0, width, height).map_or(0.0, |area| {
            let fit = Transform::from_scale(width / rect.width(), height / rect.height());
            bytes(area) + Self { area, ..self }.children(pattern.root(), fit)
        })
    }
}

/// About how many segments the outline of a stroke has, erring high.
fn outline_segments(path: &Path, stroke: &Stroke, transform: Transform) -> f64 {
    let (sx, sy) = transform.get_scale();
    let width = f64::from(stroke.width().get() * sx.max(sy));
    // The wider the stroke, the more curves it takes to follow a cap, a join or a bend.
    let per_bend = 4.0 + width.powf(0.25).min(32.0);
    let dashes = stroke.dasharray().map_or(0.0, |dashes| {
        let points = path.data().points();
        let steps = points
            .windows(2)
            .map(|pair| f64::from(pair[0].distance(pair[1])));
        // Closing a subpath at most doubles its length.
        let periods = 2.0 * steps.sum::<f64>() / f64::from(dashes.iter().sum::<f32>());
        (periods * (dashes.len() / 2) as f64).min(MAX_DASHES)
    });
    let per_dash = match stroke.linecap() {
        LineCap::Butt => 2.0,
        _ => per_bend,
    };
    let measured = stroke.dasharray().map_or(0.0, |_| chords(path, sx.max(sy)));
    path.data().len() as f64 * per_bend + dashes * per_dash + measured / 4.0
}

/// How many straight pieces the curves of a path are cut into, to lay dashes along them. Each is a
/// quarter the size of a segment.
fn chords(path: &Path, scale: f32) -> f64 {
    let each = path.data().segments().map(|segment| match segment {
        PathSegment::QuadTo(..) | PathSegment::CubicTo(..) => {
            let bounds = path.data().bounds();
            let sides = [bounds.left(), bounds.top(), bounds.right(), bounds.bottom()];
            let reach = peak(sides.into_iter().map(|side| f64::from(side.abs() * scale)));
            // Far out, rounding errors keep a curve from ever looking flat.
            if reach > 1e6 {
                f64::from(1 << 21)
            } else {
                4.0 * reach.sqrt()
            }
        }
        _ => 1.0,
    });
    each.sum()
}
