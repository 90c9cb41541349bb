//! Checks a finished scene.

pub use svg_check::tools::audit::{Audit, AuditFinding};

use crate::Svg;

/// Runs every rule on a finished scene. Needs the feature `document`.
///
/// One macro call cannot see a `const` colour, a computed size or another function's nodes. An audit
/// sees them all, and also finds what only data reveals, such as a negative size or a name that came
/// out as `", "`. Call it in a test, with data of the kinds that you expect.
///
/// ```
/// use svg_dsl::{Svg, audit, svg};
///
/// fn bar(value: f64) -> Svg {
///     svg! {
///         svg(100, 10)
///             title("Profit: {value}")
///             rect(0, 0, value, 10)
///     }
/// }
///
/// audit(&bar(40.0)).assert_clean();
/// assert_eq!(audit(&bar(-3.0)).findings()[0].rule(), "negative_size");
/// ```
pub fn audit(scene: &Svg) -> Audit {
    #[cfg(feature = "layout")]
    let text_rules = svg_layout::AUDIT_RULES;
    #[cfg(not(feature = "layout"))]
    let text_rules = &[];
    svg_check::tools::audit::audit(scene, text_rules)
}
