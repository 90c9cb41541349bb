//! Each macro passes `$crate` on, so that it works when this crate is renamed or re-exported.

/// Makes an [`Svg`](crate::Svg) from a scene, in which indentation is the tree.
///
/// ```
/// use svg_dsl::svg;
///
/// let rays = 8;
/// let sun = svg! {
///     svg(64, 64)
///         title("A sun with {rays} rays")
///         g(stroke = "orange", stroke-width = 3).translate(32, 32)
///             circle(0, 0, 12, fill = "gold")
///             for ray in 0..rays {
///                 line(18, 0, 28, 0).rotate(360 * ray / rays)
///             }
/// };
/// assert_eq!(sun.as_str().matches("<line").count(), 8);
/// ```
///
/// A scene does not compile unless its root has a title and everything focusable has a name.
/// One without run-time values is a constant. The [guide](crate) has the whole language.
#[macro_export]
macro_rules! svg {
    ($($scene:tt)*) => {
        $crate::__private::scene! { $crate $($scene)* }
    };
}

/// Makes a [`Fragment`](crate::Fragment) from any nodes without a root, so that a component is a
/// plain function. The language and the checks are those of [`svg!`].
///
/// ```
/// use svg_dsl::{Fragment, fragment, svg};
///
/// fn dot(x: i32) -> Fragment {
///     fragment! { circle(x, 5, 4) }
/// }
///
/// let dots = svg! {
///     svg(20, 10)
///         title("Two dots")
///         (dot(5))
///         (dot(15))
/// };
/// assert_eq!(dots.as_str().matches("<circle").count(), 2);
/// ```
#[macro_export]
macro_rules! fragment {
    ($($nodes:tt)*) => {
        $crate::__private::fragment! { $crate $($nodes)* }
    };
}

/// Makes a [`Def`](crate::Def): one gradient, pattern, marker, clip path, mask, filter or symbol
/// as a value, which goes wherever a label goes. Without run-time values it works in a `const`.
///
/// ```
/// use svg_dsl::{Def, def, svg};
///
/// const ARROW: Def<def::Marker> = def! {
///     marker(viewBox = "0 0 6 6", refX = 6, refY = 3, orient = "auto")
///         path("M0 0L6 3L0 6z")
/// };
///
/// let arrow = svg! { svg(40, 10) { title("Next"); line(0, 5, 38, 5, stroke = "black", marker-end = ARROW) } };
/// assert!(arrow.as_str().contains("<marker"));
/// ```
///
/// It may hold run-time values and other defs, but nothing focusable.
#[macro_export]
macro_rules! def {
    ($($element:tt)*) => {
        $crate::__private::def! { $crate $($element)* }
    };
}

/// Makes a [`Theme`](crate::Theme) from `palette(…)`, `style(…)` and spliced themes. Without
/// run-time values it works in a `const`.
///
/// ```
/// use svg_dsl::{Color, Theme, theme};
///
/// const BASE: Theme = theme! {
///     palette(ink = "light-dark(#1b2330, #eef1f6)", accent = "#2457c5")
///     style("text { fill: var(--ink) }")
/// };
///
/// fn branded(accent: Color) -> Theme {
///     theme! { (BASE); palette(accent = accent) }
/// }
/// ```
#[macro_export]
macro_rules! theme {
    ($($nodes:tt)*) => {
        $crate::__private::theme! { $crate $($nodes)* }
    };
}

/// Makes [`Attrs`](crate::Attrs): paint, font, size, position, `class`, `data-*` and transform
/// steps as a value. Without run-time values it works in a `const`.
///
/// ```
/// use svg_dsl::{attrs, fragment};
///
/// let extra = attrs!(fill = "teal", class = "chosen", .translate(4, 0));
/// assert_eq!(
///     fragment! { circle(r = 3, ..extra) }.to_string(),
///     r#"<circle r="3" class="chosen" fill="teal" transform="translate(4 0)"/>"#
/// );
/// ```
///
/// Nothing that names, hides, focuses, links or runs code is allowed, since that must be checked
/// on its element.
#[macro_export]
macro_rules! attrs {
    ($($arguments:tt)*) => {
        $crate::__private::attrs! { $crate $($arguments)* }
    };
}

/// Makes a [`Name`](crate::Name) from a string whose fixed text proves that it is not blank.
/// Without holes it works in a `const`.
///
/// ```
/// use svg_dsl::{Name, name};
///
/// const HOME: Name = name!("Home");
/// let index = 2;
/// assert_eq!(name!("Bar {index + 1}").as_str(), "Bar 3");
/// ```
#[macro_export]
macro_rules! name {
    ($($text:tt)*) => {
        $crate::__private::name! { $crate $($text)* }
    };
}

/// Makes a [`Transform`](crate::Transform) from the steps that follow an element. With literal
/// arguments it is multiplied out at compile time, and works in a `const`.
///
/// ```
/// use svg_dsl::{Transform, transform};
///
/// const CORNER: Transform = transform!(.translate(10, 0).rotate(90));
/// assert_eq!(CORNER.apply(0, 0), (0.0, 10.0));
/// ```
#[macro_export]
macro_rules! transform {
    ($($steps:tt)*) => {
        $crate::__private::transform! { $crate $($steps)* }
    };
}

/// Makes a constant [`Svg`](crate::Svg) from an `.svg` or `.svgz` file, checked at compile time by
/// the rules of [`svg!`].
///
/// ```
/// use svg_dsl::{Svg, include_svg, svg};
///
/// const LOGO: Svg = include_svg!("leaf.svg", title = "Café Verde");
///
/// let banner = svg! {
///     svg(200, 40)
///         title("Opening hours")
///         (include_svg!("leaf.svg", decorative))
///         text(50, 25, "Open until six")
/// };
/// # assert!(LOGO.as_str().contains("Café Verde") && banner.as_str().contains("<path"));
/// ```
///
/// The path starts at the folder of the calling file, as for [`include_str!`], or else at the
/// crate's. The crate is rebuilt when the file changes.
///
/// | Argument | Meaning |
/// |---|---|
/// | `title = "…"`, `desc = "…"` | The name and the description, in place of any in the file. |
/// | `decorative` | Hides the picture from screen readers, so it needs no title. |
/// | `#![allow(rule)]` before the path | As in a scene; so are `warn`, `deny`, `backdrop` and `labelling`. |
///
/// Ids and style sheets are scoped, so that the result can share a page with anything, itself
/// included. Roles are added as in a scene. Comments and editor metadata are left out. The file is
/// trusted like source code: its scripts and links stay.
#[macro_export]
macro_rules! include_svg {
    ($($arguments:tt)*) => {
        $crate::__private::include_file! { $crate $($arguments)* }
    };
}
