//! Kinds of element, what each may hold, and its positional arguments.

use super::{Attr, Tag};

/// The arguments that an element takes without names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Positional {
    pub attributes: &'static [Attr],
    /// A last argument, after the attributes, is the element's content.
    pub content: bool,
    /// The allowed counts besides zero, content included.
    pub counts: &'static [usize],
}

impl Tag {
    pub fn is_shape(self) -> bool {
        use Tag::*;
        matches!(
            self,
            Circle | Ellipse | Line | Path | Polygon | Polyline | Rect
        )
    }

    pub fn is_animation(self) -> bool {
        use Tag::*;
        matches!(
            self,
            Animate | AnimateColor | AnimateMotion | AnimateTransform | Set
        )
    }

    pub fn is_descriptive(self) -> bool {
        matches!(self, Tag::Desc | Tag::Metadata | Tag::Title)
    }

    pub fn is_gradient(self) -> bool {
        matches!(self, Tag::LinearGradient | Tag::RadialGradient)
    }

    #[rustfmt::skip]
    pub fn is_filter_primitive(self) -> bool {
        use Tag::*;
        matches!(
            self,
            FeBlend | FeColorMatrix | FeComponentTransfer | FeComposite | FeConvolveMatrix
                | FeDiffuseLighting | FeDisplacementMap | FeDropShadow | FeFlood | FeGaussianBlur
                | FeImage | FeMerge | FeMorphology | FeOffset | FeSpecularLighting | FeTile
                | FeTurbulence
        )
    }

    pub(super) fn is_transfer_function(self) -> bool {
        matches!(
            self,
            Tag::FeFuncA | Tag::FeFuncB | Tag::FeFuncG | Tag::FeFuncR
        )
    }

    pub(super) fn is_light(self) -> bool {
        matches!(
            self,
            Tag::FeDistantLight | Tag::FePointLight | Tag::FeSpotLight
        )
    }

    /// Continues the text of its parent.
    pub fn is_text_part(self) -> bool {
        matches!(self, Tag::AltGlyph | Tag::TextPath | Tag::Tref | Tag::Tspan)
    }

    /// Is a graphics element or a container that is rendered in place.
    pub(super) fn is_drawn(self) -> bool {
        use Tag::*;
        self.is_shape()
            || matches!(
                self,
                A | ForeignObject | G | Image | Svg | Switch | Text | Use
            )
    }

    /// Has an effect only through a reference to it, or on the whole document.
    #[rustfmt::skip]
    fn is_resource(self) -> bool {
        use Tag::*;
        matches!(
            self,
            AltGlyphDef | ClipPath | ColorProfile | Cursor | Filter | Font | FontFace
                | LinearGradient | Marker | Mask | Pattern | RadialGradient | Script | Style
        )
    }

    /// Whether the SVG element `child` is allowed directly inside this one.
    pub fn can_hold(self, child: Tag) -> bool {
        use Tag::*;
        match self {
            Desc | Metadata | Script | Style | Title => return false,
            // Anything else there is HTML.
            ForeignObject => return child == Svg,
            _ if child.is_descriptive() => return true,
            _ => {}
        }
        let anywhere = child.is_animation() || child.is_resource();
        let content = anywhere || child.is_drawn() || matches!(child, Defs | Symbol | View);
        match self {
            Defs | G | Glyph | Marker | Mask | MissingGlyph | Pattern | Svg | Switch | Symbol => {
                content
            }
            A => (content && child != A) || child.is_text_part(),
            Text => anywhere || child == A || child.is_text_part(),
            TextPath | Tspan => anywhere || matches!(child, A | AltGlyph | Tref | Tspan),
            Circle | Ellipse | Image | Line | Path | Polygon | Polyline | Rect | Use => anywhere,
            AnimateMotion => matches!(child, Mpath | Script),
            Animate | AnimateColor | AnimateTransform | Set | Mpath => child == Script,
            Font => matches!(child, FontFace | Glyph | Hkern | MissingGlyph | Vkern),
            FontFace => child == FontFaceSrc,
            FontFaceSrc => matches!(child, FontFaceName | FontFaceUri),
            FontFaceUri => child == FontFaceFormat,
            AltGlyphDef => matches!(child, AltGlyphItem | GlyphRef),
            AltGlyphItem => child == GlyphRef,
            AltGlyph | ColorProfile | Cursor | FontFaceFormat | FontFaceName | GlyphRef | Hkern
            | Vkern => false,
            _ if child.is_animation() || matches!(child, Script | Style) => true,
            ClipPath => child.is_shape() || matches!(child, Text | Use),
            LinearGradient | RadialGradient => child == Stop,
            Filter => child.is_filter_primitive(),
            FeComponentTransfer => child.is_transfer_function(),
            FeDiffuseLighting | FeSpecularLighting => child.is_light(),
            FeMerge => child == FeMergeNode,
            _ => false,
        }
    }

    /// Whether character data means something here. In `a` it does only within a `text`.
    #[rustfmt::skip]
    pub fn holds_text(self) -> bool {
        use Tag::*;
        matches!(
            self,
            A | AltGlyph | Desc | ForeignObject | Metadata | Script | Style | Text | TextPath
                | Title | Tspan
        )
    }

    pub fn positional(self) -> Positional {
        use Attr::*;
        let (attributes, content, counts): (&[Attr], bool, &[usize]) = match self {
            Tag::Svg => (&[Width, Height], false, &[2]),
            Tag::Rect => (&[X, Y, Width, Height, Rx, Ry], false, &[4, 5, 6]),
            Tag::Circle => (&[Cx, Cy, R], false, &[3]),
            Tag::Ellipse => (&[Cx, Cy, Rx, Ry], false, &[4]),
            Tag::Line => (&[X1, Y1, X2, Y2], false, &[4]),
            Tag::Polyline | Tag::Polygon => (&[Points], false, &[1]),
            Tag::Path => (&[D], false, &[1]),
            Tag::Text => (&[X, Y], true, &[2, 3]),
            Tag::Title | Tag::Desc | Tag::Tspan | Tag::Style | Tag::Script => (&[], true, &[1]),
            Tag::A | Tag::Use | Tag::TextPath => (&[Href], false, &[1]),
            Tag::Image => (&[Href, X, Y, Width, Height], false, &[5]),
            Tag::Stop => (&[Offset, StopColor], false, &[2]),
            _ => (&[], false, &[]),
        };
        Positional {
            attributes,
            content,
            counts,
        }
    }

    /// The attribute that a chain of transform steps writes, if the element can be transformed.
    pub fn transform_attribute(self) -> Option<Attr> {
        match self {
            Tag::LinearGradient | Tag::RadialGradient => Some(Attr::GradientTransform),
            Tag::Pattern => Some(Attr::PatternTransform),
            Tag::ClipPath | Tag::Defs | Tag::Symbol => Some(Attr::Transform),
            _ if self.is_drawn() => Some(Attr::Transform),
            _ => None,
        }
    }
}
