//! The result of `theme!`.

use crate::Fragment;
use crate::write::builder::Builder;
use crate::write::capacity::SizeHint;
use crate::write::palette::PaletteColor;
use crate::write::resource::{Resource, ResourceKind};
use crate::write::splice::{Splice, Surroundings, UnderRoot};
use alloc::borrow::Cow;
use core::fmt;

/// A palette and style sheets for whole scenes, made by `theme!`.
///
/// Spliced directly under a root, it acts as if it were written there, also on the scene's
/// fragments. A later theme's colour replaces an earlier one's, and the scene's own palette
/// replaces both. The default is empty.
///
/// ```
/// use svg_dsl::{Theme, svg, theme};
///
/// const HOUSE_STYLE: Theme = theme! {
///     palette(ink = "light-dark(#1b2330, #eef1f6)")
///     style("circle { stroke-width: 2 }")
/// };
///
/// let ring = svg! {
///     svg(10, 10)
///         title("Ring")
///         (HOUSE_STYLE)
///         circle(5, 5, 4, fill = "none", stroke = "var(--ink)")
/// };
/// assert!(ring.as_str().contains(r##"stroke="#1b2330""##));
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
#[must_use = "a theme acts only when it is spliced under a scene's root"]
pub struct Theme {
    colors: Cow<'static, [PaletteColor]>,
    /// Has no markup, but requires the sheets.
    sheets: Fragment,
}

impl fmt::Debug for Theme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheets = self.sheets.to_markup();
        formatter.debug_tuple("Theme").field(&sheets).finish()
    }
}

/// A theme that was written at compile time.
pub const fn constant_theme(colors: &'static [PaletteColor], sheets: Fragment) -> Theme {
    Theme {
        colors: Cow::Borrowed(colors),
        sheets,
    }
}

#[diagnostic::do_not_recommend]
impl Splice<UnderRoot> for Theme {
    fn splice(&self, builder: &mut Builder, _: Surroundings, _: bool) {
        builder.extend_theme(self);
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be spliced into a theme",
    label = "expected another `Theme`, or an `Option` of one"
)]
pub trait MaybeTheme {
    fn theme(&self) -> Option<&Theme>;
}

#[diagnostic::do_not_recommend]
impl MaybeTheme for Theme {
    fn theme(&self) -> Option<&Theme> {
        Some(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: MaybeTheme> MaybeTheme for &T {
    fn theme(&self) -> Option<&Theme> {
        T::theme(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: MaybeTheme> MaybeTheme for Option<T> {
    fn theme(&self) -> Option<&Theme> {
        self.as_ref()?.theme()
    }
}

impl Builder {
    /// A splice in a `theme!`.
    pub fn build_on_theme<T: MaybeTheme + ?Sized>(&mut self, base: &T) {
        base.theme()
            .into_iter()
            .for_each(|base| self.extend_theme(base));
    }

    fn extend_theme(&mut self, theme: &Theme) {
        if theme.colors.is_empty() && theme.sheets.carried().is_plain() {
            return;
        }
        let palette = self.palette.get_or_insert_default();
        palette.has_theme = true;
        palette.entries.reserve(theme.colors.len());
        for color in &*theme.colors {
            self.add_color(color.clone(), false, None);
        }
        self.carried.merge(theme.sheets.carried());
    }

    /// Ends a `theme!`.
    pub fn finish_theme(mut self: alloc::boxed::Box<Self>, hint: &SizeHint) -> Theme {
        let entries = self.palette.take().unwrap_or_default().entries;
        self.write_palette_sheet(&entries);
        let mut sheets = Self::for_fragment(hint);
        sheets.carried = core::mem::take(&mut self.carried);
        if !self.out.text.is_empty() {
            let own = Resource::computed(ResourceKind::Sheet, self.finish_whole(hint));
            sheets.carried.require(&own);
        }
        Theme {
            colors: entries.into_iter().map(|entry| entry.color).collect(),
            sheets: Fragment::computed(sheets),
        }
    }
}
