//! From markup to resvg's tree: for the scene, and for each image in it.

use super::css::DEFAULT_FONT_SIZE;
use super::error::{Result, refused};
use super::flatten::flatten;
use super::job::Job;
use super::{Omission, PngError, memory};
use alloc::boxed::Box;
use alloc::format;
use alloc::sync::Arc;
use alloc::vec::Vec;
use resvg::usvg::{self, ImageHrefResolver, ImageKind, Options, Resolvers, Tree};
use svg_css::value::color::Rgba;

/// How many SVG images may lie one inside the other.
const MAX_IMAGE_DEPTH: usize = 4;

/// The tree, and the background colour of its root.
pub(super) fn scene(markup: &str, job: &Job) -> Result<(Tree, Option<Rgba>)> {
    let flat = flatten(markup, job, 0)?;
    Ok((tree(&flat.markup, job, 0)?, flat.background))
}

/// Loads markup that [`flatten`] wrote, inside `depth` images.
pub(super) fn tree(flat: &str, job: &Job, depth: usize) -> Result<Tree> {
    let (document, _reserved) = memory::parse_xml(flat, &job.budget)?;
    memory::spend_on_tree(&document, &job.budget)?;
    let options = Options {
        font_size: DEFAULT_FONT_SIZE as f32,
        ..Options::default()
    };
    let resolvers = Resolvers {
        font: job,
        image_href: ImageHrefResolver {
            resolve_data: Box::new(|media_type, data, _, _| {
                let image = image(data, job, depth + 1);
                if image.is_none() {
                    job.omit(Omission::Image(format!("data:{media_type},…")));
                }
                image
            }),
            // The default reads any path, and an `href` may come from a stranger.
            resolve_string: Box::new(|_, _, _| None),
        },
    };
    let tree = Tree::from_xmltree(&document, &options, &resolvers);
    // The callbacks cannot return an error.
    job.budget.check()?;
    tree.map_err(|error| match error {
        usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => PngError::TooLarge,
        error => refused(error),
    })
}

/// Like a browser, this goes by the content and not by the media type.
fn image(data: Arc<Vec<u8>>, job: &Job, depth: usize) -> Option<ImageKind> {
    let kind = match data.as_slice() {
        [0x89, b'P', b'N', b'G', ..] => ImageKind::PNG(data),
        [0xff, 0xd8, 0xff, ..] => ImageKind::JPEG(data),
        [b'G', b'I', b'F', b'8', ..] => ImageKind::GIF(data),
        [b'R', b'I', b'F', b'F', ..] => ImageKind::WEBP(data),
        _ if depth > MAX_IMAGE_DEPTH => return None,
        bytes => {
            let flat = flatten(str::from_utf8(bytes).ok()?, job, depth).ok()?;
            return tree(&flat.markup, job, depth).ok().map(ImageKind::SVG);
        }
    };
    memory::to_decode(&kind).map(|_| kind)
}
