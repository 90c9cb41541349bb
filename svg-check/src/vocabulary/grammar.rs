//! The grammar of each attribute's value.

use super::{Attr, Tag};

/// Keywords, separated by spaces.
pub(super) type KeywordList = &'static str;

#[derive(Clone, Copy)]
pub(super) enum Grammar {
    Any,
    Keyword(KeywordList),
    /// One or more keywords.
    Keywords(KeywordList),
    Number(KeywordList),
    /// A number or a percentage.
    Fraction,
    Integer,
    /// A list of numbers, with its least and its greatest length.
    Numbers(usize, usize),
    /// Groups of numbers from 0 to 1, each of this length, with `;` between the groups.
    UnitGroups(usize),
    Length(KeywordList),
    /// A length that is not negative.
    Size(KeywordList),
    Lengths(KeywordList),
    Angle(KeywordList),
    Color,
    Paint,
    /// `none`, `url(…)`, or CSS's own functions and these keywords.
    Effect(KeywordList),
    Path,
    Points,
    Transforms,
    ViewBox,
    AspectRatio,
    Clock(KeywordList),
    Timing,
    Id,
    AttributeName,
    Declarations,
}

#[rustfmt::skip]
pub(super) fn grammar(tag: Tag, attr: Attr) -> Grammar {
    use Attr as A;
    use Grammar::*;
    let text = matches!(tag, Tag::Text) || tag.is_text_part();
    match attr {
        // Its attributes are descriptors, which share the names of properties but take lists.
        _ if matches!(tag, Tag::FontFace) => Any,
        A::X | A::Y | A::Dx | A::Dy if text => Lengths(""),
        A::X | A::Y | A::Z if tag.is_light() => Number(""),
        A::Dx | A::Dy => Number(""),
        A::X | A::Y | A::X1 | A::X2 | A::Y1 | A::Y2 | A::Cx | A::Cy | A::Fx | A::Fy | A::StartOffset
        | A::StrokeDashoffset => Length(""),
        A::Width | A::Height => Size("auto fit-content max-content min-content stretch -webkit-fill-available"),
        A::Rx | A::Ry => Size("auto"),
        A::R | A::Fr | A::MarkerWidth | A::MarkerHeight | A::TextLength | A::StrokeWidth => Size(""),
        A::RefX => Length("left center right"),
        A::RefY => Length("top center bottom"),
        A::D | A::Path => Path,
        A::Points => Points,
        A::Transform | A::GradientTransform | A::PatternTransform => Transforms,
        A::ViewBox => ViewBox,
        A::PreserveAspectRatio => AspectRatio,
        A::Id => Id,
        A::Style => Declarations,

        A::Fill if tag.is_animation() => Keyword("freeze remove"),
        A::Fill | A::Stroke => Paint,
        A::Color | A::StopColor | A::FloodColor | A::LightingColor => Color,
        A::Opacity | A::FillOpacity | A::StrokeOpacity | A::StopOpacity | A::FloodOpacity
        | A::Offset => Fraction,
        A::FillRule | A::ClipRule => Keyword("nonzero evenodd"),
        A::StrokeDasharray => Lengths("none"),
        A::StrokeLinecap => Keyword("butt round square"),
        A::StrokeLinejoin => Keyword("miter round bevel miter-clip arcs"),
        A::PaintOrder => Keywords("normal fill stroke markers"),
        A::VectorEffect => Keyword("none non-scaling-stroke non-scaling-size non-rotation fixed-position"),
        A::ClipPath => Effect("fill-box stroke-box view-box margin-box border-box padding-box content-box"),
        A::Mask => Effect(
            "alpha luminance match-source add subtract intersect exclude no-clip fill-box stroke-box \
             view-box border-box padding-box content-box repeat repeat-x repeat-y no-repeat space \
             round left center right top bottom",
        ),
        A::Filter | A::MarkerStart | A::MarkerMid | A::MarkerEnd => Effect(""),
        A::MaskType => Keyword("luminance alpha"),
        A::Display => Keywords(
            "none inline block inline-block contents flex inline-flex grid inline-grid flow \
             flow-root list-item run-in compact marker math ruby ruby-text table inline-table \
             table-row-group table-header-group table-footer-group table-row table-column-group \
             table-column table-cell table-caption -webkit-box -webkit-inline-box \
             -webkit-flex -webkit-inline-flex grid-lanes inline-grid-lanes ruby-base \
             ruby-base-container ruby-text-container",
        ),
        A::Visibility => Keyword("visible hidden collapse"),
        A::Overflow => Keywords("visible hidden scroll auto clip overlay"),
        A::PointerEvents => Keyword(
            "none auto all fill stroke painted visible visibleFill visibleStroke visiblePainted \
             bounding-box",
        ),
        A::ShapeRendering => Keyword("auto optimizeSpeed crispEdges geometricPrecision"),
        A::TextRendering => Keyword("auto optimizeSpeed optimizeLegibility geometricPrecision"),
        A::ColorRendering => Keyword("auto optimizeSpeed optimizeQuality"),
        A::ImageRendering => Keyword(
            "auto optimizeSpeed optimizeQuality pixelated crisp-edges smooth high-quality \
             -webkit-optimize-contrast -moz-crisp-edges",
        ),
        A::ColorInterpolation | A::ColorInterpolationFilters => Keyword("auto sRGB linearRGB"),

        A::FontSize => Size(
            "xx-small x-small small medium large x-large xx-large xxx-large smaller larger math",
        ),
        A::FontWeight => Number("normal bold bolder lighter"),
        A::LetterSpacing | A::WordSpacing => Length("normal"),
        A::Kerning => Length("auto"),
        A::BaselineShift => Length("baseline sub super top center bottom"),
        A::TextAnchor => Keyword("start middle end"),
        A::DominantBaseline => Keyword(
            "auto middle central hanging alphabetic ideographic mathematical text-top text-bottom \
             text-before-edge text-after-edge use-script no-change reset-size",
        ),
        A::AlignmentBaseline => Keyword(
            "auto baseline middle central hanging alphabetic ideographic mathematical text-top \
             text-bottom before-edge after-edge text-before-edge text-after-edge top center bottom",
        ),
        A::Direction => Keyword("ltr rtl"),
        A::UnicodeBidi => Keyword("normal embed isolate bidi-override isolate-override plaintext"),
        A::WritingMode => Keyword(
            "horizontal-tb vertical-rl vertical-lr sideways-rl sideways-lr lr lr-tb rl rl-tb tb tb-rl",
        ),
        A::LengthAdjust => Keyword("spacing spacingAndGlyphs"),
        A::Method => Keyword("align stretch"),
        A::Spacing => Keyword("auto exact"),
        A::Side => Keyword("left right"),
        A::XmlSpace => Keyword("default preserve"),
        A::Rotate if text => Numbers(0, usize::MAX),

        A::GradientUnits | A::PatternUnits | A::PatternContentUnits | A::ClipPathUnits
        | A::MaskUnits | A::MaskContentUnits | A::FilterUnits | A::PrimitiveUnits => {
            Keyword("userSpaceOnUse objectBoundingBox")
        }
        A::MarkerUnits => Keyword("strokeWidth userSpaceOnUse"),
        A::SpreadMethod => Keyword("pad reflect repeat"),
        A::Orient => Angle("auto auto-start-reverse"),
        A::ZoomAndPan => Keyword("disable magnify"),
        A::Decoding => Keyword("auto sync async"),

        A::Type if matches!(tag, Tag::FeColorMatrix) => Keyword("matrix saturate hueRotate luminanceToAlpha"),
        A::Type if matches!(tag, Tag::FeTurbulence) => Keyword("turbulence fractalNoise"),
        A::Type if tag.is_transfer_function() => Keyword("identity table discrete linear gamma"),
        A::Values if matches!(tag, Tag::FeColorMatrix) => Numbers(0, 20),
        A::Operator if matches!(tag, Tag::FeMorphology) => Keyword("erode dilate"),
        A::Operator => Keyword("over in out atop xor lighter arithmetic"),
        A::Mode => Keyword(
            "normal multiply screen overlay darken lighten color-dodge color-burn hard-light \
             soft-light difference exclusion hue saturation color luminosity",
        ),
        A::EdgeMode => Keyword("duplicate wrap mirror none"),
        A::StitchTiles => Keyword("stitch noStitch"),
        A::XChannelSelector | A::YChannelSelector => Keyword("R G B A"),
        A::PreserveAlpha | A::ExternalResourcesRequired => Keyword("true false"),
        A::StdDeviation | A::BaseFrequency | A::Radius | A::Order | A::KernelUnitLength
        | A::FilterRes => Numbers(1, 2),
        A::KernelMatrix | A::TableValues => Numbers(0, usize::MAX),
        A::NumOctaves | A::TargetX | A::TargetY => Integer,
        A::Amplitude | A::Azimuth | A::Bias | A::DiffuseConstant | A::Divisor | A::Elevation
        | A::Exponent | A::Intercept | A::K1 | A::K2 | A::K3 | A::K4 | A::LimitingConeAngle
        | A::PathLength | A::PointsAtX | A::PointsAtY | A::PointsAtZ | A::Scale | A::Seed | A::Slope
        | A::SpecularConstant | A::SpecularExponent | A::StrokeMiterlimit | A::SurfaceScale => Number(""),

        A::Type if matches!(tag, Tag::AnimateTransform) => Keyword("translate scale rotate skewX skewY"),
        A::AttributeName => AttributeName,
        A::AttributeType => Keyword("CSS XML auto"),
        A::Begin | A::End => Timing,
        A::Dur | A::Max => Clock("indefinite media"),
        A::Min => Clock("media"),
        A::RepeatDur => Clock("indefinite"),
        A::RepeatCount => Number("indefinite"),
        A::Restart => Keyword("always whenNotActive never"),
        A::CalcMode => Keyword("discrete linear paced spline"),
        A::Additive => Keyword("replace sum"),
        A::Accumulate => Keyword("none sum"),
        A::KeyTimes | A::KeyPoints => UnitGroups(1),
        A::KeySplines => UnitGroups(4),
        A::Rotate => Angle("auto auto-reverse"),
        _ => Any,
    }
}
