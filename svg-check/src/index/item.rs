//! One element, and what its attributes mean for accessibility.

use std::ops::{Deref, DerefMut};

use super::{BranchId, ElementId, Focus, FocusCause, OptionalId, Showing, focus, html};
use crate::css::Match;
use crate::model::{Attribute, Element, Namespace, Value};
use crate::vocabulary::aria::Role;
use crate::vocabulary::{Attr, Tag};

pub struct Item<'a> {
    pub element: &'a Element,
    pub tag: Option<Tag>,
    pub parent: Option<ElementId>,
    /// The first element that is not inside this one.
    pub end: ElementId,
    /// Its index in [`Index::parts`](super::Index::parts).
    pub part: usize,
    pub branch: BranchId,
    /// The sibling element before it.
    pub(super) previous: OptionalId,
    rare: Option<Box<RareFields<'a>>>,

    /// Its first `title` child, in any branch.
    pub title: Option<ElementId>,
    /// A splice is among its children.
    pub has_splice: bool,
    /// It is a `text`, or inside one.
    pub in_text: bool,

    /// It has an `aria-*` attribute, known or not.
    pub has_aria: bool,
    /// It has an attribute that can hide it, such as `display` or `systemLanguage`.
    pub(super) may_hide: bool,

    pub role: Written,
    pub aria_hidden: Match,
    pub is_link: bool,
    pub focus: Focus,
    /// Whether its own `display` shows it. This also applies to the copies that `use` makes.
    pub display: Showing,
    /// Whether it is drawn at its own place in the tree. A child of `defs` is not, nor is a child
    /// that a `switch` skips.
    pub placement: Showing,
    /// Whether its own `visibility` shows it. `None` if that is inherited.
    pub visibility: Option<Showing>,
    /// An animation may change its `href`.
    pub href_varies: bool,
    /// Whether its content is left out of names though it is shown, as by `content-visibility`.
    pub withholds_content: Match,
    /// It or an ancestor is inert or a `template`, so that even `aria-labelledby` cannot read it.
    pub is_inert: bool,
    /// A state, an animation or `aria-owns` may take it out of the name of an ancestor.
    pub is_doubtful: bool,
    /// It is a Tab stop if its content overflows.
    pub may_scroll: bool,
}

/// The fields of an [`Item`] that most elements leave empty. They are read and written like its
/// others, but take no memory until one is written.
#[derive(Clone)]
pub struct RareFields<'a> {
    /// A splice, a choice or a loop decides which sibling is before it.
    pub(super) follows_unknown: bool,
    /// The nearest ancestor, or itself, that has an `#[allow]`, a `#[warn]` or a `#[deny]`.
    pub(super) levels_from: OptionalId,
    /// Its first `desc` child, in any branch.
    pub desc: Option<ElementId>,
    pub id: Option<&'a Attribute>,
    /// `href`, or else `xlink:href`.
    pub href: Option<&'a Attribute>,
    pub label: Option<&'a Attribute>,
    pub labelledby: Option<&'a Attribute>,
    /// `onclick`, or else a handler such as `onmousedown` or `onpointerup`.
    pub click: Option<&'a Attribute>,
    /// Why it is focusable, if it is.
    pub focus_cause: FocusCause<'a>,
}

const NO_RARE_FIELDS: RareFields<'static> = RareFields {
    follows_unknown: false,
    levels_from: OptionalId::NONE,
    desc: None,
    id: None,
    href: None,
    label: None,
    labelledby: None,
    click: None,
    focus_cause: FocusCause::Native,
};

impl<'a> Deref for Item<'a> {
    type Target = RareFields<'a>;

    fn deref(&self) -> &RareFields<'a> {
        self.rare.as_deref().unwrap_or(&NO_RARE_FIELDS)
    }
}

impl DerefMut for Item<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.rare.get_or_insert_with(|| Box::new(NO_RARE_FIELDS))
    }
}

/// What the author wrote for `role`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Written {
    Nothing,
    Role(Role),
    Invalid,
    Computed,
}

impl<'a> Item<'a> {
    /// Fills in the fields that do not depend on other elements.
    pub(super) fn read(element: &'a Element) -> Self {
        let mut item = Item {
            element,
            tag: element.tag,
            parent: None,
            end: 0,
            part: 0,
            branch: BranchId::ALWAYS,
            previous: OptionalId::NONE,
            rare: None,
            title: None,
            has_splice: false,
            in_text: matches!(element.tag, Some(Tag::Text)),
            has_aria: false,
            may_hide: false,
            role: Written::Nothing,
            aria_hidden: Match::No,
            is_link: false,
            focus: Focus::None,
            display: Showing::Yes,
            placement: Showing::Yes,
            visibility: None,
            href_varies: false,
            withholds_content: Match::No,
            is_inert: false,
            is_doubtful: false,
            may_scroll: false,
        };
        let (mut tabindex, mut listener) = (None, None);
        for attribute in &element.attributes {
            item.has_aria |= matches!(
                attribute.name.as_bytes(),
                [b'a', b'r', b'i', b'a', b'-', ..]
            );
            match attribute.known {
                Some(Attr::Id) => item.id = Some(attribute),
                Some(Attr::Href) => item.href = Some(attribute),
                Some(Attr::XlinkHref) => item.href = item.href.or(Some(attribute)),
                Some(Attr::AriaLabel) => item.label = Some(attribute),
                Some(Attr::AriaLabelledby) => item.labelledby = Some(attribute),
                Some(Attr::AriaHidden) => item.aria_hidden = hides(&attribute.value),
                Some(Attr::Role) => {
                    item.role = Written::read(&attribute.value);
                    // Chromium passes over a `region` without a name, and takes the next role.
                    item.is_doubtful = item.role == Written::Role(Role::Region);
                }
                Some(Attr::Tabindex) => tabindex = Some(attribute),
                Some(Attr::Display | Attr::Visibility | Attr::Style) => item.may_hide = true,
                Some(Attr::SystemLanguage | Attr::RequiredExtensions) => item.may_hide = true,
                Some(_) => {}
                // An HTML parser puts the name in lower case.
                None if matches!(attribute.name.as_bytes(), [b'o' | b'O', b'n' | b'N', ..]) => {
                    match &attribute.name.to_ascii_lowercase()[2..] {
                        "click" => item.click = Some(attribute),
                        "dblclick" | "mousedown" | "mouseup" | "pointerdown" | "pointerup" => {
                            item.click = item.click.or(Some(attribute));
                        }
                        "focus" | "blur" | "focusin" | "focusout" => listener = Some(attribute),
                        _ => {}
                    }
                }
                None if attribute.name.eq_ignore_ascii_case("tabindex") => {
                    tabindex = tabindex.or(Some(attribute));
                }
                None => {}
            }
        }
        item.is_link = item.href.is_some()
            && (matches!(item.tag, Some(Tag::A))
                || element.is_html("a")
                || element.is_html("area"));
        focus::read(&mut item, tabindex, listener);
        item
    }

    pub fn is_html(&self) -> bool {
        matches!(self.element.namespace, Namespace::Html)
    }

    /// Whether `..attributes` may give it any attribute that neither names nor hides.
    pub(super) fn has_spread(&self) -> bool {
        self.element.attribute_named("..").is_some()
    }

    /// Whether it is HTML or MathML, which use CSS layout.
    pub fn is_embedded(&self) -> bool {
        matches!(self.element.namespace, Namespace::Html | Namespace::MathMl)
    }

    /// Whether it is an SVG element that is drawn, or that holds what is drawn.
    #[rustfmt::skip]
    pub fn is_graphic(&self) -> bool {
        use Tag::*;
        matches!(
            self.tag,
            Some(
                A | Circle | Ellipse | ForeignObject | G | Image | Line | Path | Polygon | Polyline
                    | Rect | Svg | Switch | Text | TextPath | Tspan | Use
            )
        )
    }

    /// Whether text directly inside it is drawn.
    pub fn draws_text(&self) -> bool {
        match self.tag {
            Some(Tag::Text | Tag::Tspan | Tag::TextPath | Tag::ForeignObject) => true,
            Some(Tag::A) => self.in_text,
            _ => self.is_embedded(),
        }
    }

    /// Whether its text joins that of its siblings without a space.
    pub fn is_inline(&self) -> bool {
        match self.tag {
            Some(Tag::Tspan | Tag::TextPath) => true,
            Some(Tag::A) => self.in_text,
            _ => self.is_html() && html::is_inline(self.element),
        }
    }

    /// Whether the author tried to give it a name of its own.
    pub fn has_name_source(&self) -> bool {
        self.title.is_some() || self.label.is_some() || self.labelledby.is_some()
    }

    /// Its explicit role, or else the implicit role of a link or an HTML element.
    pub fn own_role(&self) -> Option<Role> {
        match self.role {
            Written::Role(role) => Some(role),
            Written::Computed => None,
            _ if self.is_link => Some(Role::Link),
            _ if self.is_html() => html::role(self.element),
            _ => None,
        }
    }
}

impl Written {
    fn read(value: &Value) -> Self {
        match value.literal() {
            Some(tokens) if tokens.trim_ascii().is_empty() => Written::Nothing,
            Some(tokens) => Role::parse(tokens).map_or(Written::Invalid, Written::Role),
            None => Written::Computed,
        }
    }
}

fn hides(aria_hidden: &Value) -> Match {
    let is =
        |word: &str| matches!(aria_hidden, Value::Known(text) if text.eq_ignore_ascii_case(word));
    if is("true") {
        Match::Yes
    } else if is("false") || is("undefined") || is("") {
        Match::No
    } else {
        // Chromium hides on any other word, and Firefox does not.
        Match::Maybe
    }
}
