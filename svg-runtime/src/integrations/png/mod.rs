//! A scene as pixels.
//!
//! resvg knows little CSS and trusts its input. So [`flatten`] first rewrites the scene as plain
//! SVG 1.1, with every style worked out by [`css`], and [`memory`] adds up what each later step
//! would allocate before it runs, since a failed allocation aborts the process.

mod css;
mod error;
mod flatten;
mod fonts;
mod job;
mod load;
mod memory;
mod options;
mod picture;

pub use error::PngError;
pub use options::PngOptions;
pub use picture::{Omission, Png};

use crate::Svg;
use alloc::vec::Vec;
use error::{Result, refused};
use job::Job;
use options::Size;
use resvg::tiny_skia::{self, Pixmap, Transform};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::thread;
use svg_css::value::color::Rgba;

/// resvg recurses for each level of nesting, and the caller's stack may be small.
const STACK_BYTES: usize = 32 << 20;

impl Svg {
    /// Draws the scene as a PNG file, `scale` times its own size. Needs the feature `png`.
    ///
    /// It is [`to_png_with`](Self::to_png_with) with the default options: the light colours, a
    /// transparent background and the system's fonts.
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
        let options = PngOptions::new().scale(scale);
        self.to_png_with(&options).map(Png::into_bytes)
    }

    /// Draws the scene as a browser shows it in an `img` to a reader who prefers reduced motion,
    /// and lists what could not be drawn. No file or address that the scene names is opened.
    /// Needs the feature `png`.
    ///
    /// ```
    /// # use svg_dsl::svg;
    /// # use svg_runtime::{Color, PngOptions};
    /// let dot = svg! { svg(16, 8) { title("Dot"); circle(8, 4, 3, fill = "gold") } };
    /// let options = PngOptions::new().width(64).dark().background(Color::rgb(0, 0, 0));
    /// let png = dot.to_png_with(&options)?;
    /// assert_eq!((png.width(), png.height()), (64, 32));
    /// assert!(png.omissions().is_empty());
    /// # Ok::<(), svg_runtime::PngError>(())
    /// ```
    ///
    /// # Errors
    /// See [`PngError`]. The scene's [`problems`](Self::problems) are not among them.
    pub fn to_png_with(&self, options: &PngOptions) -> Result<Png, PngError> {
        let (Size::Scale(amount) | Size::Width(amount)) = options.size;
        if !(amount.is_finite() && amount > 0.0) {
            return Err(PngError::InvalidScale);
        }
        let work = || draw(self.as_str(), options);
        let outcome = thread::scope(|scope| {
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            match builder.spawn_scoped(scope, work) {
                Ok(worker) => worker.join(),
                // Some targets have no threads.
                Err(_) => catch_unwind(AssertUnwindSafe(work)),
            }
        });
        // resvg has assertions that extreme run-time numbers can reach.
        outcome.unwrap_or_else(|_| Err(refused("the renderer panicked")))
    }
}

fn draw(markup: &str, options: &PngOptions) -> Result<Png> {
    let job = Job::new(options)?;
    let (tree, root_background) = load::scene(markup, &job)?;
    let size = tree.size();
    let scale = match options.size {
        Size::Scale(scale) => scale,
        Size::Width(pixels) => pixels / f64::from(size.width()),
    };
    let pixels = |length: f32| (f64::from(length) * scale).round().max(1.0);
    let (width, height) = (pixels(size.width()), pixels(size.height()));
    let fit = Transform::from_scale(width as f32 / size.width(), height as f32 / size.height());
    job.budget
        .spend(memory::to_draw(&tree, fit, width, height))?;

    let mut pixmap = Pixmap::new(width as u32, height as u32).ok_or(PngError::TooLarge)?;
    let given = options
        .background
        .map(|color| Rgba::from_bytes(color.to_array()));
    for color in given.into_iter().chain(root_background) {
        paint_all(&mut pixmap, color);
    }
    resvg::render(&tree, fit, &mut pixmap.as_mut());
    Ok(Png {
        bytes: pixmap.encode_png().map_err(refused)?,
        width: pixmap.width(),
        height: pixmap.height(),
        omissions: job.omissions(),
    })
}

fn paint_all(pixmap: &mut Pixmap, color: Rgba) {
    let [red, green, blue, alpha] = color.to_bytes();
    let mut paint = tiny_skia::Paint::default();
    paint.set_color_rgba8(red, green, blue, alpha);
    let (width, height) = (pixmap.width() as f32, pixmap.height() as f32);
    if let Some(all) = tiny_skia::Rect::from_xywh(0.0, 0.0, width, height) {
        pixmap.fill_rect(all, &paint, Transform::identity(), None);
    }
}
