//! Attributes that point at other elements.

use super::{Attr, Tag};

/// How an attribute spells the id that it points at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReferenceForm {
    /// `url(#id)`
    Url,
    /// `#id`
    Hash,
    /// `id`
    Id,
    /// `id other`
    IdList,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    pub form: ReferenceForm,
    /// The elements that it may point at. `None` allows any.
    pub targets: Option<&'static [Tag]>,
}

const SHAPES: &[Tag] = {
    use Tag::*;
    &[Path, Circle, Ellipse, Line, Polygon, Polyline, Rect]
};

#[rustfmt::skip]
const USABLE: &[Tag] = {
    use Tag::*;
    &[Symbol, G, Path, Circle, Ellipse, Line, Polygon, Polyline, Rect, Text, Image, Svg, Use, A, Switch]
};

/// What `attr` on `tag` can point at, if anything.
pub fn reference(tag: Tag, attr: Attr) -> Option<Reference> {
    use Attr::*;
    use ReferenceForm::{Hash, Id, IdList, Url};
    let (form, targets): (_, Option<&[Tag]>) = match attr {
        Fill if tag.is_animation() => return None,
        Fill | Stroke => (
            Url,
            Some(&[Tag::LinearGradient, Tag::RadialGradient, Tag::Pattern]),
        ),
        ClipPath => (Url, Some(&[Tag::ClipPath])),
        Mask => (Url, Some(&[Tag::Mask])),
        Filter => (Url, Some(&[Tag::Filter])),
        MarkerStart | MarkerMid | MarkerEnd => (Url, Some(&[Tag::Marker])),
        AriaActivedescendant => (Id, None),
        AriaActions | AriaControls | AriaDescribedby | AriaDetails | AriaErrormessage
        | AriaFlowto | AriaLabelledby | AriaOwns => (IdList, None),
        Href | XlinkHref => match tag {
            Tag::Use => (Hash, Some(USABLE)),
            Tag::TextPath | Tag::Mpath => (Hash, Some(SHAPES)),
            Tag::Pattern => (Hash, Some(&[Tag::Pattern])),
            Tag::Filter => (Hash, Some(&[Tag::Filter])),
            Tag::A | Tag::FeImage | Tag::Tref | Tag::AltGlyph | Tag::GlyphRef => (Hash, None),
            _ if tag.is_gradient() => (Hash, Some(&[Tag::LinearGradient, Tag::RadialGradient])),
            _ if tag.is_animation() => (Hash, None),
            _ => return None,
        },
        _ => return None,
    };
    Some(Reference { form, targets })
}
