//! What the `Font` and the `Block` of `svg-layout` need from the writer.

use super::builder::Builder;
use super::site::{attribute, tag_name};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;

/// How many tags to read back for the `text` around a block, so that the cost stays linear.
const REACH: usize = 4096;

/// What `font = …` takes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Font`",
    label = "expected a `svg_dsl::layout::Font`, or an `Option` of one",
    note = "the name of a typeface goes in `font-family`, and a size in `font-size`",
    note = "a `Block` brings its own font: `text(x, y, block)`"
)]
pub trait FontValue {
    /// Adds attributes to the open tag.
    fn write_attributes(&self, builder: &mut Builder);
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: FontValue> FontValue for $pointer {
            fn write_attributes(&self, builder: &mut Builder) {
                T::write_attributes(self, builder);
            }
        }
    )*};
}

pointers!(&T, &mut T, Box<T>, Rc<T>);
#[cfg(target_has_atomic = "ptr")]
pointers!(alloc::sync::Arc<T>);

#[diagnostic::do_not_recommend]
impl<T: FontValue> FontValue for Option<T> {
    fn write_attributes(&self, builder: &mut Builder) {
        if let Some(font) = self {
            font.write_attributes(builder);
        }
    }
}

impl Builder {
    /// Writes `font = …`.
    pub fn font<T: FontValue + ?Sized>(&mut self, font: &T) {
        font.write_attributes(self);
    }

    /// The attributes that put a `tspan` at the start of a new line: the `x` and `dx` of the
    /// element that is being filled. `None` where a `tspan` cannot go, as in a `title`, or where
    /// the start of the line is unknown.
    pub fn line_start(&self) -> Option<String> {
        let mut closed = 0;
        for piece in self.out.text.rsplit('<').take(REACH) {
            let (tag, _) = piece.split_once('>')?;
            if tag.starts_with('/') {
                closed += 1;
            } else if tag.ends_with('/') || tag.starts_with('!') {
                continue;
            } else if closed > 0 {
                closed -= 1;
            } else {
                match (tag_name(tag), first_length(tag, "x")) {
                    ("tspan", None) | ("a", _) => {}
                    ("text" | "tspan", x) => {
                        let dx = first_length(tag, "dx").map(|dx| [" dx=\"", dx, "\""].concat());
                        let dx = dx.as_deref().unwrap_or_default();
                        return Some([" x=\"", x.unwrap_or("0"), "\"", dx].concat());
                    }
                    _ => return None,
                }
            }
        }
        None
    }
}

/// The first item, still escaped, of an attribute that may hold a list.
fn first_length<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    let mut items = attribute(tag, name)?.split([' ', ',']);
    items.find(|item| !item.is_empty())
}
