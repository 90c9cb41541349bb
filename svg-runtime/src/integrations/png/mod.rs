//! A scene as pixels, through resvg.

mod fonts;

use crate::Svg;
use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;
use fonts::Fonts;
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Group, ImageHrefResolver, Node, Options, Paint, Resolvers, Tree};

/// A little more than an 8K screen has. They take 128 MiB.
const MAX_PIXELS: f64 = (1 << 25) as f64;

/// The error of [`Svg::to_png`]. Needs the feature `png`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PngError {
    /// The scale is not a positive, finite number.
    InvalidScale,
    /// The picture, or one tile of a pattern in it, would have more than 2²⁵ pixels.
    TooLarge,
    /// The scene has text, and the system has no font.
    NoFont,
    /// The renderer refused the scene for this reason, such as a width of zero.
    Refused(String),
}

impl fmt::Display for PngError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::InvalidScale => {
                formatter.write_str("the scale must be a positive, finite number")
            }
            Self::TooLarge => write!(
                formatter,
                "the picture or a pattern in it would have over {MAX_PIXELS} pixels"
            ),
            Self::NoFont => formatter.write_str("the scene has text, but no font is installed"),
            Self::Refused(reason) => write!(formatter, "the scene cannot be drawn: {reason}"),
        }
    }
}

impl core::error::Error for PngError {}

impl Svg {
    /// Draws the scene as a PNG file, `scale` times its own size. Needs the feature `png`.
    ///
    /// The picture has the light colours, no motion, no `foreignObject` and a transparent
    /// background. Text is set in the system's fonts; a family that is missing falls back to one
    /// that is there. An `image` shows only from a `data:` URL: no file or address is opened.
    ///
    /// ```
    /// # use svg_dsl::svg;
    /// let dot = svg! { svg(16, 16) { title("Dot"); circle(8, 8, 6) } };
    /// let png = dot.to_png(2.0)?; // 32 by 32 pixels
    /// assert!(png.starts_with(b"\x89PNG"));
    /// # Ok::<(), svg_runtime::PngError>(())
    /// ```
    ///
    /// # Errors
    /// See [`PngError`]. The scene's [`problems`](Self::problems) are not among them.
    pub fn to_png(&self, scale: f64) -> Result<Vec<u8>, PngError> {
        if !(scale.is_finite() && scale > 0.0) {
            return Err(PngError::InvalidScale);
        }
        // resvg has assertions that extreme run-time numbers can reach.
        std::panic::catch_unwind(|| draw(&parse(self.as_str())?, scale))
            .unwrap_or_else(|_| Err(refused("the renderer panicked")))
    }
}

fn refused(reason: impl ToString) -> PngError {
    PngError::Refused(reason.to_string())
}

fn parse(markup: &str) -> Result<Tree, PngError> {
    // A browser's default, which the contrast rule assumes too.
    let options = Options {
        font_size: 16.0,
        ..Options::default()
    };
    let fonts = Fonts::default();
    let resolvers = Resolvers {
        font: &fonts,
        image_href: ImageHrefResolver {
            resolve_data: ImageHrefResolver::default_data_resolver(),
            // The default reads any path, and an `href` may come from a stranger.
            resolve_string: Box::new(|_, _, _| None),
        },
    };
    let tree = Tree::from_str(markup, &options, &resolvers).map_err(refused)?;
    if fonts.has_lost_text() {
        return Err(PngError::NoFont);
    }
    Ok(tree)
}

fn draw(tree: &Tree, scale: f64) -> Result<Vec<u8>, PngError> {
    let size = tree.size();
    let pixels = |length: f32| (f64::from(length) * scale).round().max(1.0);
    let (width, height) = (pixels(size.width()), pixels(size.height()));
    let fit = Transform::from_scale(width as f32 / size.width(), height as f32 / size.height());
    if width * height > MAX_PIXELS || has_huge_tile(tree.root(), fit) {
        return Err(PngError::TooLarge);
    }
    let mut pixmap = Pixmap::new(width as u32, height as u32).ok_or(PngError::TooLarge)?;
    resvg::render(tree, fit, &mut pixmap.as_mut());
    pixmap.encode_png().map_err(refused)
}

/// resvg allocates a whole tile however little of it shows, and a failed allocation aborts.
fn has_huge_tile(group: &Group, outer: Transform) -> bool {
    let transform = outer.pre_concat(group.transform());
    let is_huge = |paint: &Paint| {
        let Paint::Pattern(pattern) = paint else {
            return false;
        };
        let (sx, sy) = transform.pre_concat(pattern.transform()).get_scale();
        let tile = pattern.rect();
        f64::from(tile.width() * sx).ceil() * f64::from(tile.height() * sy).ceil() > MAX_PIXELS
            || has_huge_tile(pattern.root(), Transform::from_scale(sx, sy))
    };
    let masks = core::iter::successors(group.mask(), |mask| mask.mask());
    masks
        .into_iter()
        .any(|mask| has_huge_tile(mask.root(), transform))
        || group.children().iter().any(|node| match node {
            Node::Group(inner) => has_huge_tile(inner, transform),
            Node::Text(text) => has_huge_tile(text.flattened(), transform),
            Node::Path(path) => {
                path.fill().is_some_and(|fill| is_huge(fill.paint()))
                    || path.stroke().is_some_and(|stroke| is_huge(stroke.paint()))
            }
            Node::Image(_) => false,
        })
}
