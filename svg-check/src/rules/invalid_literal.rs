use super::Context;
use crate::value::{Invalid, closest};
use crate::vocabulary::aria::{Role, ValueKind, property};
use crate::vocabulary::{Attr, Tag, check_literal};

rule! {
    /// A string in a branch of an `if` or a `match` is not a valid value of its attribute.
    ///
    /// The argument of `Some`, `then_some` and `unwrap_or` counts too. Only the macros check this.
    /// A literal that stands alone is always checked, and is an error if it is invalid.
    ///
    /// # Why
    ///
    /// Browsers ignore the attribute, but only for data that takes that branch, which a test may
    /// never try. A colour that is lost this way can fail WCAG 1.4.11, Non-text Contrast.
    ///
    /// # Example
    ///
    /// ```rust
    /// let is_open = true;
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, fill = if is_open { "green" } else { "crimsn" })
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// let is_open = true;
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, fill = if is_open { "green" } else { "crimson" })
    /// };
    /// ```
    harm: "whenever the attribute gets this value, browsers ignore it",
}

/// Only the macro sees Rust expressions. It passes their literals to [`check_branch_literal`].
fn check(_: &mut Context) {}

/// Like [`check_literal`], but also for `role` and `aria-*`, whose rules see only whole values.
pub fn check_branch_literal(tag: Tag, attr: Attr, text: &str) -> Result<(), Invalid> {
    let help = match property(attr).map(|property| property.value) {
        Some(kind) if kind.accepts(text) => return Ok(()),
        Some(ValueKind::Token(words) | ValueKind::Tokens(words)) => {
            match closest(text, words.iter().copied()) {
                Some(near) => format!("did you mean `{near}`?"),
                None => format!("it takes `{}`", words.join("`, `")),
            }
        }
        Some(_) => "it takes a plain number".to_owned(),
        None if attr == Attr::Role && Role::parse(text).is_none() => {
            match closest(text, Role::ALL.iter().map(|role| role.name())) {
                Some(near) => format!("did you mean `{near}`?"),
                None => "write a role of WAI-ARIA, such as `img` or `button`".to_owned(),
            }
        }
        None => return check_literal(tag, attr, text),
    };
    let message = format!("`{}` cannot be \"{}\"", attr.name(), text.escape_debug());
    Err(Invalid::new(message, help))
}
