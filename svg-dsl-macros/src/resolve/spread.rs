//! `..extra` among an element's arguments, and which attributes `attrs!` may hold.

use super::Resolver;
use super::element::Draft;
use crate::diagnostics::{Site, suggest};
use crate::syntax::{self, Name, Term};
use svg_check::value::closest;
use svg_check::vocabulary::{Attr, Tag, is_open_attribute};
use svg_runtime::__private::Context;

/// No rule that the checker proved for an element depends on these.
#[rustfmt::skip]
fn is_spreadable(attr: Attr) -> bool {
    use Attr::*;
    match attr {
        Clip | Cursor | Display | Overflow | PointerEvents | Visibility => false,
        Class | Cx | Cy | Dx | Dy | Height | PreserveAspectRatio | R | Rx | Ry | Transform | Width
        | X | X1 | X2 | Y | Y1 | Y2 => true,
        _ => attr.is_presentation(),
    }
}

impl Resolver<'_> {
    pub(super) fn spread(&mut self, site: Site, value: syntax::Value, draft: &mut Draft) {
        let takes_one = draft.element.tag.is_some_and(|tag| {
            tag.transform_attribute() == Some(Attr::Transform)
                || matches!(tag, Tag::Tspan | Tag::TextPath | Tag::Symbol | Tag::Stop)
        });
        if !takes_one {
            let message = format!("`{}` cannot take a spread", draft.element.name);
            let help = "`Attrs` go on what SVG draws, such as `g`, `rect`, `text` and `use`";
            return self.diagnostics.error(site, message, help);
        }
        match value.first {
            Term::Invalid | Term::None if value.fallbacks.is_empty() => {}
            Term::Expr(_) if value.fallbacks.is_empty() => {
                let value = self.value(value, Context::Attribute, None);
                draft.exprs.extend(value.exprs());
                draft.element.spreads.push(value);
            }
            _ => self.diagnostics.error(
                value.site,
                "a spread takes `Attrs`",
                "write `..extra`, where `extra` comes from `attrs!(fill = \"red\")`",
            ),
        }
    }

    /// Once the element's steps are known.
    pub(super) fn settle_spreads(&mut self, draft: &mut Draft) {
        let Some(first) = draft.element.spreads.first() else {
            return;
        };
        if draft.element.animations.iter().any(|motion| motion.moves) {
            self.diagnostics.error(
                self.site(first.location),
                "this element's motion would override the steps of a spread",
                "put the spread on a `g()` around it",
            );
        }
        // `class` and the spreads are written last.
        draft.is_reordered |= !draft.exprs.iter().all(syntax::Expr::is_pure);
    }

    /// An argument of `attrs!`.
    pub(super) fn spreadable_attribute(
        &mut self,
        name: Option<Name>,
        value: syntax::Value,
        draft: &mut Draft,
    ) {
        let Some(name) = name else {
            if !matches!(value.first, Term::Invalid) {
                let help = "write `attrs!(fill = \"red\")`; other `Attrs` are spread: `..extra`";
                let message = "each attribute needs its name here";
                self.diagnostics.error(value.site, message, help);
            }
            return;
        };
        let (text, known) = (name.text.as_str(), Attr::from_name(&name.text));
        let lower = text.to_ascii_lowercase();
        if let Some(attr) = known.filter(|&attr| is_spreadable(attr)) {
            return self.known_attribute(attr, name.site, value, draft);
        }
        let is_data = text.starts_with("data-") && !text.contains(':');
        if is_data && !lower.starts_with("data-svg-")
            || !name.is_quoted && matches!(text, "font" | syntax::SPREAD)
        {
            return self.named_attribute(name, value, draft);
        }
        const ALLOWED: &str =
            "`attrs!` holds paint, font, size, position, `class`, `data-…` and transform steps";
        let (message, help) = if is_data {
            (
                format!("`{text}` is reserved"),
                "scenes use `data-svg-…` themselves: choose another name".to_owned(),
            )
        } else if known.is_some() || is_open_attribute(text) {
            (
                format!("`{text}` cannot be passed in `attrs!`"),
                format!(
                    "{ALLOWED}. What names, hides, focuses, links or runs code must be checked on its \
                     element, so give the component a parameter for it"
                ),
            )
        } else {
            let names = Attr::ALL.iter().filter(|&&attr| is_spreadable(attr));
            let near = closest(&text.replace('_', "-"), names.map(|attr| attr.name()));
            (
                format!("there is no attribute `{text}`"),
                suggest(near, ALLOWED),
            )
        };
        self.diagnostics.error(name.site, message, help);
    }
}
