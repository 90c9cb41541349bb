//! Scoped style sheets, and the sheet that the macro generates.

use super::Expander;
use super::output::{Output, private};
use crate::tree::{Kind, ResolvedAttribute, ResolvedElement, ResolvedNode, ResolvedScene, Styling};
use quote::quote;
use std::borrow::Cow;
use svg_check::css::{self, Scoping};
use svg_check::vocabulary::{Attr, Tag};
use svg_runtime::__private::{SCOPE, SHEET, shared_id};

pub struct Sheets {
    /// The value of `data-svg-scope`.
    pub token: String,
    /// A fragment's sheets are the same in every rendering, so a scene needs them only once. The
    /// token then comes from their text, and all splices of the fragment have the same.
    is_shared: bool,
    /// The `style` elements that are left for the scene to write.
    pub shared: String,
    /// A splice, whose fragments may bring sheets, has been passed.
    pub has_splice: bool,
    /// The author's first sheet comes after such a splice.
    pub follows_splice: bool,
}

impl Sheets {
    pub fn new(tree: &ResolvedScene) -> Self {
        let Styling {
            colors,
            computed_colors,
            motion,
            ..
        } = &tree.styling;
        let mut text = String::new();
        let is_shared = matches!(tree.kind, Kind::Fragment | Kind::Def)
            && computed_colors.is_empty()
            && !motion.replace(&motion_prefix(SCOPE), "").contains(SCOPE)
            && gather_fixed_sheets(&tree.nodes, false, &mut text);
        Self {
            token: match is_shared {
                true => shared_id(&format!("{text}{colors:?}{motion}")),
                false => SCOPE.to_owned(),
            },
            is_shared,
            shared: String::new(),
            has_splice: false,
            follows_splice: false,
        }
    }

    /// Makes the names of motions the same in every splice, if their sheet is.
    pub fn with_motion_names<'a>(&self, markup: &'a str) -> Cow<'a, str> {
        match self.is_shared && markup.contains(SCOPE) {
            true => markup
                .replace(&motion_prefix(SCOPE), &motion_prefix(&self.token))
                .into(),
            false => markup.into(),
        }
    }
}

fn motion_prefix(token: &str) -> String {
    [token, "m"].concat()
}

/// Appends all that decides the sheets in `nodes`, and tells whether every rendering has the same.
fn gather_fixed_sheets(nodes: &[ResolvedNode], is_conditional: bool, text: &mut String) -> bool {
    nodes.iter().all(|node| match node {
        ResolvedNode::Element(style) if style.name == "style" => {
            let mut parts = style.attributes.iter().map(|attribute| {
                Some(format!(
                    "{}={:?}",
                    attribute.name,
                    attribute.value.constant()?
                ))
            });
            let mut sheets = style.nodes().map(|node| match node {
                ResolvedNode::Sheet { css, is_scoped, .. } => Some(format!("{css:?}{is_scoped}")),
                _ => None,
            });
            let mut append = |part: Option<String>| part.map(|part| *text += &part).is_some();
            let is_plain = style.tag == Some(Tag::Style) && style.label.is_none();
            is_plain && !is_conditional && parts.all(&mut append) && sheets.all(&mut append)
        }
        _ => {
            let is_conditional = is_conditional || !matches!(node, ResolvedNode::Element(_));
            node.lists()
                .all(|list| gather_fixed_sheets(list, is_conditional, text))
        }
    })
}

impl Expander<'_> {
    fn scoping(&self) -> Scoping<'_> {
        let Styling {
            keyframes, palette, ..
        } = &self.tree.styling;
        // A scene may replace a theme's colours, so it fills those in itself.
        let is_final = !self.palette.is_empty() && self.tree.kind != Kind::Theme;
        Scoping {
            token: &self.sheets.token,
            keyframes,
            ids: &[],
            palette: is_final.then_some(palette),
        }
    }

    /// A constant attribute, which may name a colour of a palette or scoped keyframes.
    pub(super) fn styled_attribute(
        &mut self,
        attribute: &ResolvedAttribute,
        text: &str,
        out: &mut Output,
    ) {
        if self.variable_paint(attribute, text, out) {
            return;
        }
        let renamed =
            (attribute.known == Some(Attr::Style)).then(|| self.scoped_declarations(text));
        self.constant_attribute(&attribute.name, renamed.as_deref().unwrap_or(text), out);
    }

    pub(super) fn scoped_declarations(&self, declarations: &str) -> String {
        css::scope_declarations(
            declarations,
            &Scoping {
                palette: None,
                ..self.scoping()
            },
        )
    }

    /// A `style` element, which `write` gives.
    pub(super) fn style_element(
        &mut self,
        out: &mut Output,
        write: impl FnOnce(&mut Self, &mut Output),
    ) {
        if self.sheets.is_shared {
            let (mut own, length) = (Output::default(), self.markup_length);
            let placeholders = self.placeholders;
            write(self, &mut own);
            (self.placeholders, self.markup_length) = (placeholders, length);
            self.sheets.shared += &own.take_markup();
            return;
        }
        if self.tree.kind == Kind::Scene && self.sheets.has_splice {
            let builder = private("builder");
            out.code(quote!(#builder.write_sheets();));
        }
        write(self, out);
    }

    pub(super) fn sheet(&mut self, css: &str, is_scoped: bool, out: &mut Output) {
        self.sheets.follows_splice |= self.sheets.has_splice && self.sheets.shared.is_empty();
        // `svg_check::vocabulary::check_sheet` has refused all that cannot be scoped.
        let scoped = is_scoped.then(|| css::scope(css, &self.scoping()).unwrap_or_default());
        let is_foreign = |rest: &str| {
            let name = rest.split([',', ')', ' ']).next().unwrap_or_default();
            self.tree.kind == Kind::Theme || !self.palette.has(name)
        };
        let mut variables = css.split("var(--").skip(1);
        if !(is_scoped && self.may_be_themed() && variables.any(is_foreign)) {
            return self.code(scoped.as_deref().unwrap_or(css), out);
        }
        let mut text = Output::default();
        self.code(&scoped.unwrap_or_default(), &mut text);
        self.themed_markup(&format!("{SHEET}{}", text.take_markup()), out);
    }

    /// The outermost elements carry the scope. So does what a `use` may clone, since a selector
    /// does not see the ancestors of a clone.
    pub(super) fn carries_scope(&self, element: &ResolvedElement, has_generated_id: bool) -> bool {
        let Styling {
            has_scoped_sheet,
            has_use,
            has_splice_under_root: may_have_theme,
            ref computed_colors,
            ..
        } = self.tree.styling;
        let may_be_cloned =
            || has_use && (has_generated_id || element.attribute(Attr::Id).is_some());
        if element.tag == Some(Tag::Style)
            && (self.sheets.is_shared || self.tree.kind == Kind::Theme)
        {
            false
        } else if element.is_outermost {
            has_scoped_sheet || !self.palette.is_empty() || !computed_colors.is_empty()
        } else {
            (has_scoped_sheet || may_have_theme) && may_be_cloned()
        }
    }

    pub(super) fn generated_sheet(&mut self, out: &mut Output) {
        let css = self.palette_sheet() + &self.tree.styling.motion;
        if !css.is_empty() {
            self.style_element(out, |expander, out| {
                expander.markup("<style>", out);
                expander.code(&css, out);
                expander.markup("</style>", out);
            });
        }
    }
}
