//! The result of `svg!`.

use crate::page::{self, Embed};
use crate::problem::{Problem, RenderError};
use crate::write::builder::Builder;
use crate::write::capacity::SizeHint;
use crate::write::carried::Facts;
use crate::write::placeholder::Placeholders;
use crate::write::scope::Scope;
use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

/// A finished scene, made by `svg!` or `include_svg!`.
///
/// Its text is well-formed XML, and gives the same tree inline in HTML.
///
/// It displays as that text. A scene without run-time values allocates nothing, and can be a `const`.
///
/// ```
/// use svg_dsl::{Svg, svg};
///
/// const DOT: Svg = svg! {
///     svg(8, 8)
///         title("Dot")
///         circle(4, 4, 3)
/// };
///
/// let page = format!("<p>Status: {DOT}</p>");
/// assert!(page.contains(r#"<circle cx="4" cy="4" r="3"/>"#));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use = "print the scene, or save it"]
pub struct Svg {
    pub(crate) text: Cow<'static, str>,
    /// What its generated ids start with, if it has any.
    pub(crate) scope: Option<Scope>,
    pub(crate) problems: Vec<Problem>,
    pub(crate) facts: Facts,
}

impl Svg {
    /// The markup.
    #[inline]
    pub const fn as_str(&self) -> &str {
        match &self.text {
            Cow::Borrowed(text) => text,
            Cow::Owned(text) => text.as_str(),
        }
    }

    /// The markup. Only a constant scene is copied.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn into_string(self) -> String {
        // Taking `self` apart first avoids a copy of it.
        let Self { text, problems, .. } = self;
        drop(problems);
        match text {
            Cow::Borrowed(text) => text.into(),
            Cow::Owned(text) => text,
        }
    }

    /// The run-time values that could not be written as they were, in order of evaluation.
    ///
    /// ```
    /// use svg_dsl::{ProblemKind, svg};
    ///
    /// let mean = f64::NAN;
    /// let bar = svg! { svg(9, 9) { title("Mean"); rect(0, 0, mean, 9) } };
    /// assert!(bar.as_str().contains(r#"width="0""#));
    ///
    /// let [problem] = bar.problems() else { panic!() };
    /// assert_eq!(problem.kind(), ProblemKind::NotFinite);
    /// assert_eq!(problem.to_string(), "`width` of `rect` has a number that is NaN or infinite");
    /// assert!(bar.checked().is_err());
    /// ```
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The scene, if it has no [`problems`](Self::problems).
    ///
    /// # Errors
    /// Lists the problems.
    pub fn checked(self) -> Result<Self, RenderError> {
        if self.problems.is_empty() {
            Ok(self)
        } else {
            Err(RenderError(self.problems))
        }
    }

    /// Gives the generated ids another prefix, so that two equal scenes can share a page.
    /// Scenes that differ in anything have different ids already.
    ///
    /// ```
    /// let dot = svg_dsl::svg! { svg(8, 8) { title("Dot"); circle(4, 4, 3) } };
    /// assert_ne!(dot.clone().with_id_scope("header"), dot.with_id_scope("footer"));
    /// ```
    pub fn with_id_scope(mut self, name: &str) -> Self {
        if let Some(old) = self.scope.map(Scope::letters) {
            let new = Scope::of(&[&old, name].concat());
            self.text = Cow::Owned(self.text.replace(&old, &new.letters()));
            self.scope = Some(new);
        }
        self
    }

    /// Writes the scene to a file, atomically: a reader sees all of the old file or all of the new.
    ///
    /// Permissions and symbolic links stay. What cannot be replaced, such as a device, a pipe or
    /// a file in a read-only folder, is written in place.
    ///
    /// # Errors
    /// If the file cannot be written; or, leaving the file as it is, if the scene has
    /// [`problems`](Self::problems). That error is `InvalidData` and holds a [`RenderError`].
    #[cfg(feature = "std")]
    pub fn save(&self, path: impl AsRef<std::path::Path>) -> std::io::Result<()> {
        if !self.problems.is_empty() {
            let error = RenderError(self.problems.clone());
            return Err(std::io::Error::new(std::io::ErrorKind::InvalidData, error));
        }
        crate::file::replace_or_write(path.as_ref(), self.as_str().as_bytes())
    }

    /// The scene as a `data:` URI, which needs no more escaping in HTML or in CSS's `url(…)`.
    ///
    /// ```
    /// let dot = svg_dsl::svg! { svg(8, 8, aria-hidden = true) { circle(4, 4, 3) } };
    /// let css = format!("li {{ list-style-image: url({}) }}", dot.to_data_uri());
    /// assert!(css.contains("url(data:image/svg+xml,%3Csvg"));
    /// ```
    pub fn to_data_uri(&self) -> String {
        page::data_uri(self.as_str())
    }

    /// Starts HTML for an `img`, `object` or `figure` that has the scene's name and description.
    ///
    /// ```
    /// let dot = svg_dsl::svg! { svg(8, 8) { title("Salt & pepper"); circle(4, 4, 3) } };
    /// let html = dot.embed().src("/dot.svg").img();
    /// assert_eq!(html, r#"<img src="/dot.svg" alt="Salt &amp; pepper"/>"#);
    /// ```
    pub fn embed(&self) -> Embed<'_> {
        Embed::new(self)
    }
}

impl fmt::Display for Svg {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

impl AsRef<str> for Svg {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl From<Svg> for String {
    fn from(scene: Svg) -> Self {
        scene.into_string()
    }
}

/// Never copies: a constant scene is borrowed.
impl From<Svg> for Cow<'static, str> {
    fn from(scene: Svg) -> Self {
        scene.text
    }
}

/// Resolves the ids in markup that is whole at compile time.
pub fn finish_constant(markup: &str, facts: u8) -> Svg {
    let mut builder = Builder::default();
    builder.markup(markup);
    builder.holds(facts, Placeholders::IDS.0);
    builder.finish(&SizeHint::new(0))
}

/// `scene` with other markup, which has the same ids and Tab stops.
pub fn with_markup(scene: &Svg, markup: String) -> Svg {
    let text = Cow::Owned(markup);
    Svg {
        text,
        ..scene.clone()
    }
}

/// The text and the scope to pass to [`constant_svg`].
pub fn constant_parts(scene: &Svg) -> (&str, Option<u64>) {
    (scene.as_str(), scene.scope.map(|scope| scope.0))
}

/// A scene that was written at compile time.
#[inline]
pub const fn constant_svg(text: &'static str, scope: Option<u64>, facts: u8) -> Svg {
    let scope = match scope {
        Some(hash) => Some(Scope(hash)),
        None => None,
    };
    Svg {
        text: Cow::Borrowed(text),
        scope,
        problems: Vec::new(),
        facts: Facts(facts),
    }
}
