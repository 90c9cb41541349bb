//! Renders with resvg, and compares pictures.

use std::path::Path;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{FontdbResolver, Options, Resolvers, Tree, fontdb};

use crate::Result;

/// The longer side of every picture.
const SIZE: f32 = 400.0;

/// A transform becomes a rounded matrix, which can change the anti-aliasing of an edge. So
/// pictures are close if at most this share of their pixels differs by over `TOLERANCE` in a channel.
const CLOSE: f64 = 0.0001;
const TOLERANCE: u8 = 2;

pub struct Renderer {
    fonts: FontdbResolver,
}

pub enum Comparison {
    Identical,
    Close,
    /// The share of pixels that differ.
    Different(f64),
}

impl Renderer {
    pub fn new(folder: Option<&Path>) -> Self {
        let mut fonts = fontdb::Database::new();
        match folder {
            Some(folder) => fonts.load_fonts_dir(folder),
            None => fonts.load_system_fonts(),
        }
        // Text in a font that is missing would be left out of both pictures, and so go untested.
        let families = || {
            fonts
                .faces()
                .filter_map(|face| Some(face.families.first()?.0.clone()))
        };
        let family = families()
            .filter(|name| name.ends_with(" Sans"))
            .min()
            .or_else(|| families().min());
        if let Some(family) = family {
            fonts.set_serif_family(&family);
            fonts.set_sans_serif_family(&family);
            fonts.set_monospace_family(family);
        }
        Self {
            fonts: FontdbResolver::new(|| fonts),
        }
    }

    /// Images are looked for beside `original`.
    pub fn render(&self, svg: &[u8], original: &Path) -> Result<Pixmap> {
        let options = Options {
            resources_dir: original.parent().map(Path::to_owned),
            ..Options::default()
        };
        let resolvers = Resolvers {
            font: &self.fonts,
            ..Resolvers::default()
        };
        let tree = Tree::from_data(svg, &options, &resolvers)?;
        let scale = SIZE / tree.size().width().max(tree.size().height());
        let side = |length: f32| (length * scale).ceil() as u32;
        let mut pixmap = Pixmap::new(side(tree.size().width()), side(tree.size().height()))
            .ok_or("it has no area")?;
        resvg::render(
            &tree,
            Transform::from_scale(scale, scale),
            &mut pixmap.as_mut(),
        );
        Ok(pixmap)
    }
}

pub fn is_blank(picture: &Pixmap) -> bool {
    picture.pixels().iter().all(|pixel| pixel.alpha() == 0)
}

pub fn compare(a: &Pixmap, b: &Pixmap) -> Comparison {
    if (a.width(), a.height()) != (b.width(), b.height()) {
        return Comparison::Different(1.0);
    }
    if a.data() == b.data() {
        return Comparison::Identical;
    }
    let pairs = a.data().chunks(4).zip(b.data().chunks(4));
    let differing =
        pairs.filter(|(a, b)| a.iter().zip(*b).any(|(a, b)| a.abs_diff(*b) > TOLERANCE));
    let share = differing.count() as f64 / f64::from(a.width() * a.height());
    if share <= CLOSE {
        Comparison::Close
    } else {
        Comparison::Different(share)
    }
}
