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
