//! Kinds of attribute, and which element takes which.

use super::{Attr, Tag};

impl Attr {
    /// Is also a CSS property, and is allowed on any element that takes styles.
    #[rustfmt::skip]
    pub fn is_presentation(self) -> bool {
        use Attr::*;
        matches!(
            self,
            AlignmentBaseline | BaselineShift | Clip | ClipPath | ClipRule | Color
                | ColorInterpolation | ColorInterpolationFilters | ColorProfile | ColorRendering
                | Cursor | Direction | Display | DominantBaseline | EnableBackground | Fill
                | FillOpacity | FillRule | Filter | FloodColor | FloodOpacity | FontFamily
                | FontSize | FontSizeAdjust | FontStretch | FontStyle | FontVariant | FontWeight
                | GlyphOrientationHorizontal | GlyphOrientationVertical | ImageRendering | Kerning
                | LetterSpacing | LightingColor | MarkerEnd | MarkerMid | MarkerStart | Mask
                | MaskType | Opacity | Overflow | PaintOrder | PointerEvents | ShapeRendering
                | StopColor | StopOpacity | Stroke | StrokeDasharray | StrokeDashoffset
                | StrokeLinecap | StrokeLinejoin | StrokeMiterlimit | StrokeOpacity | StrokeWidth
                | TextAnchor | TextDecoration | TextOverflow | TextRendering | TransformOrigin
                | UnicodeBidi | VectorEffect | Visibility | WhiteSpace | WordSpacing | WritingMode
        )
    }

    /// Takes a colour.
    pub fn is_paint(self) -> bool {
        use Attr::*;
        matches!(
            self,
            Color | Fill | FloodColor | LightingColor | StopColor | Stroke
        )
    }

    /// Holds positions or sizes, which `#![decimals]` rounds.
    #[rustfmt::skip]
    pub fn is_coordinate(self) -> bool {
        use Attr::*;
        matches!(
            self,
            Cx | Cy | D | Dx | Dy | Fr | Fx | Fy | Height | Path | Points | R | RefX | RefY | Rx
                | Ry | Width | X | X1 | X2 | Y | Y1 | Y2
        )
    }

    pub fn is_aria(self) -> bool {
        let index = self as usize;
        Attr::AriaActions as usize <= index && index <= Attr::AriaValuetext as usize
    }

    /// Is allowed on any element. `title`, `alt` and `focusable` do nothing in SVG; they are let
    /// through so that `ineffective_attribute` can explain that.
    #[rustfmt::skip]
    pub(super) fn is_global(self) -> bool {
        use Attr::*;
        self.is_aria()
            || matches!(
                self,
                Alt | Autofocus | Class | ExternalResourcesRequired | Focusable | Id | Lang | Nonce
                    | Role | Style | Tabindex | Title | XmlBase | XmlLang | XmlSpace | Xmlns
                    | XmlnsXlink
            )
    }
}

impl Tag {
    /// Whether `attr` is allowed on this element.
    pub fn accepts(self, attr: Attr) -> bool {
        use Attr::*;
        if attr.is_presentation() && self.takes_styles() {
            // An HTML parser takes `<font color>` for its own element, and leaves the SVG.
            return !(matches!(self, Tag::Font) && matches!(attr, Color));
        }
        match attr {
            Transform | GradientTransform | PatternTransform => {
                self.transform_attribute() == Some(attr)
            }
            RequiredExtensions | RequiredFeatures | SystemLanguage => {
                self.is_drawn()
                    || self.is_animation()
                    || self.is_text_part()
                    || matches!(
                        self,
                        Tag::ClipPath
                            | Tag::Cursor
                            | Tag::Defs
                            | Tag::Mask
                            | Tag::Pattern
                            | Tag::Symbol
                    )
            }
            Href | XlinkActuate | XlinkArcrole | XlinkHref | XlinkRole | XlinkShow | XlinkType => {
                self.links()
            }
            // Only `a` is named by it; elsewhere the rules say that a name is missing.
            XlinkTitle => self.links() || self.is_drawn(),
            _ => self.has_own(attr) || attr.is_global(),
        }
    }

    fn takes_styles(self) -> bool {
        use Tag::*;
        !(self.is_animation()
            || self.is_descriptive()
            || matches!(self, Mpath | Script | Style | View))
    }

    #[rustfmt::skip]
    fn links(self) -> bool {
        use Tag::*;
        self.is_animation()
            || matches!(
                self,
                A | AltGlyph | ColorProfile | Cursor | FeImage | Filter | FontFaceUri | GlyphRef
                    | Image | LinearGradient | Mpath | Pattern | RadialGradient | Script | TextPath
                    | Tref | Use
            )
    }

    #[rustfmt::skip]
    fn has_own(self, attr: Attr) -> bool {
        use Attr::*;
        let region = matches!(attr, X | Y | Width | Height);
        let view = matches!(attr, ViewBox | PreserveAspectRatio);
        match self {
            _ if matches!(attr, PathLength) => self.is_shape(),
            Tag::Rect => region || matches!(attr, Rx | Ry),
            Tag::Circle => matches!(attr, Cx | Cy | R),
            Tag::Ellipse => matches!(attr, Cx | Cy | Rx | Ry),
            Tag::Line => matches!(attr, X1 | Y1 | X2 | Y2),
            Tag::Path => matches!(attr, D),
            Tag::Polygon | Tag::Polyline => matches!(attr, Points),
            Tag::Text | Tag::Tspan | Tag::Tref => {
                matches!(attr, X | Y | Dx | Dy | Rotate | TextLength | LengthAdjust)
            }
            Tag::TextPath => {
                matches!(attr, StartOffset | Method | Spacing | Side | Path | TextLength | LengthAdjust)
            }
            Tag::A => matches!(attr, Target | Download | Ping | Rel | Hreflang | Type | Referrerpolicy),
            Tag::Svg => region || view || matches!(
                attr, Version | BaseProfile | ZoomAndPan | ContentScriptType | ContentStyleType
            ),
            Tag::Symbol => region || view || matches!(attr, RefX | RefY),
            Tag::View => view || matches!(attr, ZoomAndPan | ViewTarget),
            Tag::Use | Tag::ForeignObject => region,
            Tag::Image => region || matches!(attr, PreserveAspectRatio | Crossorigin | Decoding | Fetchpriority),
            Tag::Style => matches!(attr, Type | Media),
            Tag::Script => matches!(attr, Type | Crossorigin | Async | Defer | Fetchpriority),
            Tag::Marker => view || matches!(attr, RefX | RefY | MarkerUnits | MarkerWidth | MarkerHeight | Orient),
            Tag::LinearGradient => matches!(attr, X1 | Y1 | X2 | Y2 | GradientUnits | SpreadMethod),
            Tag::RadialGradient => matches!(attr, Cx | Cy | R | Fx | Fy | Fr | GradientUnits | SpreadMethod),
            Tag::Stop => matches!(attr, Offset),
            Tag::Pattern => region || view || matches!(attr, PatternUnits | PatternContentUnits),
            Tag::ClipPath => matches!(attr, ClipPathUnits),
            Tag::Mask => region || matches!(attr, MaskUnits | MaskContentUnits),
            Tag::Filter => region || matches!(attr, FilterUnits | PrimitiveUnits | FilterRes),
            Tag::FeMergeNode => matches!(attr, In),
            Tag::FeDistantLight => matches!(attr, Azimuth | Elevation),
            Tag::FePointLight => matches!(attr, X | Y | Z),
            Tag::FeSpotLight => matches!(
                attr, X | Y | Z | PointsAtX | PointsAtY | PointsAtZ | SpecularExponent | LimitingConeAngle
            ),
            _ if self.is_transfer_function() => {
                matches!(attr, Type | TableValues | Slope | Intercept | Amplitude | Exponent | Offset)
            }
            _ if self.is_filter_primitive() => region || matches!(attr, Result) || self.primitive_has(attr),
            _ if self.is_animation() => self.animation_has(attr),
            _ => self.legacy_has(attr),
        }
    }

    #[rustfmt::skip]
    fn primitive_has(self, attr: Attr) -> bool {
        use Attr::*;
        match self {
            Tag::FeBlend => matches!(attr, In | In2 | Mode),
            Tag::FeColorMatrix => matches!(attr, In | Type | Values),
            Tag::FeComponentTransfer | Tag::FeTile => matches!(attr, In),
            Tag::FeComposite => matches!(attr, In | In2 | Operator | K1 | K2 | K3 | K4),
            Tag::FeConvolveMatrix => matches!(
                attr,
                In | Order | KernelMatrix | Divisor | Bias | TargetX | TargetY | EdgeMode
                    | KernelUnitLength | PreserveAlpha
            ),
            Tag::FeDiffuseLighting => matches!(attr, In | SurfaceScale | DiffuseConstant | KernelUnitLength),
            Tag::FeDisplacementMap => matches!(attr, In | In2 | Scale | XChannelSelector | YChannelSelector),
            Tag::FeDropShadow => matches!(attr, In | Dx | Dy | StdDeviation),
            Tag::FeGaussianBlur => matches!(attr, In | StdDeviation | EdgeMode),
            Tag::FeImage => matches!(attr, PreserveAspectRatio | Crossorigin),
            Tag::FeMorphology => matches!(attr, In | Operator | Radius),
            Tag::FeOffset => matches!(attr, In | Dx | Dy),
            Tag::FeSpecularLighting => {
                matches!(attr, In | SurfaceScale | SpecularConstant | SpecularExponent | KernelUnitLength)
            }
            Tag::FeTurbulence => matches!(attr, BaseFrequency | NumOctaves | Seed | StitchTiles | Type),
            _ => false,
        }
    }

    fn animation_has(self, attr: Attr) -> bool {
        use Attr::*;
        match attr {
            Begin | Dur | End | Fill | Max | Min | RepeatCount | RepeatDur | Restart | To => true,
            AttributeName | AttributeType => self != Tag::AnimateMotion,
            Accumulate | Additive | By | CalcMode | From | KeySplines | KeyTimes | Values => {
                self != Tag::Set
            }
            KeyPoints | Origin | Path | Rotate => self == Tag::AnimateMotion,
            Type => self == Tag::AnimateTransform,
            _ => false,
        }
    }

    /// SVG 1.1's fonts, cursors and colour profiles.
    #[rustfmt::skip]
    fn legacy_has(self, attr: Attr) -> bool {
        use Attr::*;
        let metrics = matches!(attr, HorizAdvX | VertOriginX | VertOriginY | VertAdvY);
        match self {
            Tag::AltGlyph => matches!(attr, X | Y | Dx | Dy | GlyphRef | Format | Rotate),
            Tag::GlyphRef => matches!(attr, X | Y | Dx | Dy | GlyphRef | Format),
            Tag::ColorProfile => matches!(attr, Local | Name | RenderingIntent),
            Tag::Cursor => matches!(attr, X | Y),
            Tag::Font => metrics || matches!(attr, HorizOriginX | HorizOriginY),
            Tag::Glyph => metrics || matches!(attr, D | Unicode | GlyphName | Orientation | ArabicForm),
            Tag::MissingGlyph => metrics || matches!(attr, D),
            Tag::Hkern | Tag::Vkern => matches!(attr, U1 | G1 | U2 | G2 | K),
            Tag::FontFaceFormat => matches!(attr, String),
            Tag::FontFaceName => matches!(attr, Name),
            Tag::FontFace => matches!(
                attr,
                UnicodeRange | UnitsPerEm | Panose1 | Stemv | Stemh | Slope | CapHeight | XHeight
                    | AccentHeight | Ascent | Descent | Widths | Bbox | Ideographic | Alphabetic
                    | Mathematical | Hanging | VIdeographic | VAlphabetic | VMathematical | VHanging
                    | UnderlinePosition | UnderlineThickness | StrikethroughPosition
                    | StrikethroughThickness | OverlinePosition | OverlineThickness
            ),
            _ => false,
        }
    }
}
