use super::Context;

rule! {
    /// A positional argument that stands for a number is a run-time string or a `Color`.
    ///
    /// A string that holds a length, such as `"50%"`, passes once its attribute is named:
    /// `width = share`. Only the macros check this.
    ///
    /// # Why
    ///
    /// The fifth argument of `rect` is `rx`, so the example writes `rx="teal"`, and the rectangle
    /// stays black. A colour that is lost this way can fail WCAG 1.4.11, Non-text Contrast.
    ///
    /// # Example
    ///
    /// ```rust
    /// let fill = "teal";
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, fill)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// let fill = "teal";
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, fill = fill)
    /// };
    /// ```
    harm: "browsers ignore a coordinate or a size that is not a length",
}

/// Only rustc knows the types, so the macro writes code that makes rustc report this rule.
fn check(_: &mut Context) {}
