//! What a node's parent can hold.

use crate::diagnostics::one_of;
use svg_check::model::{Location, Namespace};
use svg_check::value::Invalid;
use svg_check::vocabulary::{Tag, html};

/// An HTML parser leaves MathML when it meets one of these.
const LEAVES_MATHML: &str = "b big blockquote body br center code dd div dl dt em embed font h1 h2 h3 h4 \
    h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup \
    table tt u ul var";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holder {
    /// The top of a fragment, or something with an error in it. It may hold anything.
    Unknown,
    Svg(Tag),
    Html,
    MathMl,
}

#[derive(Clone)]
pub struct Parent {
    pub holder: Holder,
    pub location: Option<Location>,
    /// How many elements, loops and branches are around its children.
    pub depth: usize,
    pub is_outside_root: bool,
    /// It is a `style` with `global = true`.
    pub is_global_style: bool,
    /// The nearest ancestor that is not an `a`, since a link may hold whatever its parent may.
    pub beyond_links: Holder,
    /// The HTML or MathML elements since the last SVG one, outermost first.
    pub foreign: Vec<String>,
    /// The declared namespace prefixes.
    pub prefixes: Vec<String>,
}

impl Parent {
    pub fn top() -> Self {
        Self {
            holder: Holder::Unknown,
            location: None,
            depth: 0,
            is_outside_root: false,
            is_global_style: false,
            beyond_links: Holder::Unknown,
            foreign: Vec::new(),
            prefixes: Vec::new(),
        }
    }

    pub fn unknown(&self) -> Self {
        let is_foreign = self.holds_html() || self.holder == Holder::MathMl;
        let holder = if is_foreign {
            self.holder
        } else {
            Holder::Unknown
        };
        Self {
            holder,
            beyond_links: holder,
            depth: self.depth + 1,
            ..self.clone()
        }
    }

    /// Describes a child of this element as a parent in turn.
    pub fn child(&self, holder: Holder, name: &str, location: Location) -> Self {
        let foreign = match holder {
            Holder::Html | Holder::MathMl => [&self.foreign[..], &[name.to_owned()]].concat(),
            Holder::Svg(_) | Holder::Unknown => Vec::new(),
        };
        Self {
            holder,
            location: Some(location),
            depth: self.depth + 1,
            is_outside_root: false,
            is_global_style: false,
            beyond_links: if holder == Holder::Svg(Tag::A) {
                self.beyond_links
            } else {
                holder
            },
            foreign,
            prefixes: self.prefixes.clone(),
        }
    }

    pub fn name(&self) -> &str {
        match self.holder {
            Holder::Svg(tag) => tag.name(),
            Holder::Html | Holder::MathMl => self.foreign.last().map_or("", String::as_str),
            Holder::Unknown => "g",
        }
    }

    pub fn holds_html(&self) -> bool {
        matches!(self.holder, Holder::Html | Holder::Svg(Tag::ForeignObject))
    }

    pub fn namespace(&self) -> Namespace {
        match self.holder {
            Holder::Html => Namespace::Html,
            Holder::MathMl => Namespace::MathMl,
            Holder::Svg(_) | Holder::Unknown => Namespace::Svg,
        }
    }

    pub fn namespace_of(&self, child: &str) -> Namespace {
        match child {
            _ if self.holder == Holder::MathMl => Namespace::MathMl,
            "math" if self.holds_html() || self.holder == Holder::Svg(Tag::Desc) => {
                Namespace::MathMl
            }
            _ if self.holds_html() && child != "svg" => Namespace::Html,
            _ => Namespace::Svg,
        }
    }

    pub fn holds_text(&self) -> bool {
        match self.beyond_links {
            Holder::Svg(tag) => tag.holds_text(),
            Holder::Html => !html::rejects_text(self.name()),
            Holder::MathMl | Holder::Unknown => true,
        }
    }

    /// The error, if this element cannot hold the child.
    pub fn refusal(&self, child: Holder, name: &str) -> Option<Invalid> {
        match (self.holder, child) {
            (_, Holder::Unknown) => None,
            (Holder::MathMl, _) => self.mathml_refusal(name),
            _ if self.holds_html() => html::misplacement(
                &self.foreign.iter().map(String::as_str).collect::<Vec<_>>(),
                name,
            ),
            (Holder::Svg(holder), Holder::Svg(child)) => {
                let outer = match self.beyond_links {
                    Holder::Svg(outer) => outer,
                    _ => holder,
                };
                // `nested_focusable` explains a link in a link.
                let fits = (holder.can_hold(child) || (holder, child) == (Tag::A, Tag::A))
                    && (holder != Tag::A || outer == Tag::A || outer.can_hold(child));
                (!fits).then(|| {
                    svg_refusal(
                        if holder.can_hold(child) {
                            outer
                        } else {
                            holder
                        },
                        child,
                        holder,
                    )
                })
            }
            _ => None,
        }
    }

    fn mathml_refusal(&self, name: &str) -> Option<Invalid> {
        let parent = self.name();
        if matches!(parent, "mi" | "mn" | "mo" | "ms" | "mtext")
            && !matches!(name, "mglyph" | "malignmark")
        {
            return Some(Invalid::new(
                format!("`{parent}` holds only text"),
                format!("put `{name}` next to it, in an `mrow()`"),
            ));
        }
        let is_changed = LEAVES_MATHML.split_whitespace().any(|known| known == name)
            || name.contains(char::is_uppercase);
        is_changed.then(|| {
            let help = "MathML's names are in lower case, and its text goes in `mtext(\"…\")`";
            Invalid::new(
                format!("in a web page, `{name}` cannot stand in MathML"),
                help,
            )
        })
    }
}

/// `holder` is the `parent` itself, or a link in it.
fn svg_refusal(parent: Tag, child: Tag, holder: Tag) -> Invalid {
    let (parent_name, child_name) = (parent.name(), child.name());
    let homes: Vec<_> = Tag::ALL
        .iter()
        .filter(|home| home.can_hold(child) && **home != Tag::A)
        .collect();
    let help = if Tag::G.can_hold(child) {
        format!(
            "line it up with the `{parent_name}` to make them siblings; to keep them together, put both under a `g()`"
        )
    } else {
        format!(
            "it belongs under {}",
            one_of(
                homes
                    .iter()
                    .take(4)
                    .map(|home| format!("`{}`", home.name()))
            )
        )
    };
    let through = if holder == parent {
        ""
    } else {
        ", also not through a link"
    };
    Invalid::new(
        format!("`{parent_name}` cannot hold `{child_name}`{through}"),
        help,
    )
}
