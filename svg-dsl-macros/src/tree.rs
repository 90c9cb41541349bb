//! A scene with its names resolved, its literals checked and its transforms folded.
//! Nodes are still in source order: `after 'label` has not moved any.

use crate::diagnostics::Site;
use crate::fold::Chain;
use crate::runtime::Runtime;
use crate::syntax::interpolation::Hole;
use crate::syntax::{Control, Expr, Levels, Settings};
use proc_macro2::TokenStream;
use svg_check::css::palette::Palette;
use svg_check::model::{Animation, Location, Namespace};
use svg_check::vocabulary::{Attr, ReferenceForm, Tag};
use svg_runtime::__private::{Context, SCOPE, UrlUse};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Scene,
    Fragment,
    Def,
    Theme,
    /// The tree is one element, of which only the attributes are written.
    Attrs,
}

/// The types in `svg_dsl::def`.
#[derive(Clone, Copy, Debug)]
pub enum DefKind {
    Paint,
    Marker,
    Clip,
    Mask,
    Filter,
    Symbol,
}

impl DefKind {
    /// The kind of an element, by its name in a scene.
    pub fn of(element: &str) -> Option<Self> {
        Some(match element {
            "gradient" | "linearGradient" | "radialGradient" | "pattern" => Self::Paint,
            "marker" => Self::Marker,
            "clipPath" => Self::Clip,
            "mask" => Self::Mask,
            "filter" => Self::Filter,
            "symbol" => Self::Symbol,
            _ => return None,
        })
    }

    pub fn to_type(self, runtime: &Runtime) -> TokenStream {
        let name = quote::format_ident!("{}", format!("{self:?}"));
        quote::quote!(#runtime::kinds::#name)
    }

    /// The kind of a def that starts with `element`, or `_` if that has been reported as wrong.
    pub fn type_of(element: Option<&str>, runtime: &Runtime) -> TokenStream {
        let kind = element.and_then(Self::of);
        kind.map_or(quote::quote!(_), |kind| kind.to_type(runtime))
    }
}

pub struct ResolvedScene {
    pub kind: Kind,
    /// False for a fragment, and for a scene whose root is missing.
    pub has_root: bool,
    pub settings: Settings,
    pub nodes: Vec<ResolvedNode>,
    /// The tokens of each location.
    pub sites: Vec<Site>,
    pub labels: Vec<Label>,
    /// Stream `n` is `anchors[n - 1]`; stream 0 is the main text.
    pub anchors: Vec<Anchor>,
    pub styling: Styling,
    /// Elements that hold an error. Findings on them are dropped, since what they seem to lack may
    /// be in the part that could not be read.
    pub damaged: Vec<Location>,
    /// Rust items that the expansion needs, such as what ties it to an included file.
    pub items: TokenStream,
}

/// What the generated style sheet, and the scoping of the author's, depend on.
#[derive(Default)]
pub struct Styling {
    pub palette: Palette,
    /// The palette as it was written.
    pub colors: Vec<(String, String)>,
    /// The names of the palette's colours that are known only at run time.
    pub computed_colors: Vec<String>,
    /// Only its type tells whether such a splice is a theme.
    pub has_splice_under_root: bool,
    /// The keyframes of all scoped sheets.
    pub keyframes: Vec<String>,
    /// The rules of `.animate(…)` and `.pauses()`.
    pub motion: String,
    pub has_scoped_sheet: bool,
    pub has_use: bool,
    pub has_xlink: bool,
    pub has_behaviour: bool,
    /// A splice may bring a behaviour.
    pub has_splice: bool,
}

pub enum ResolvedNode {
    Element(Box<ResolvedElement>),
    Text(Value),
    /// The text of a `style` element.
    Sheet {
        css: String,
        is_scoped: bool,
        location: Location,
    },
    Splice(Value, SpliceKind),
    Control(Control<ResolvedNode>, Location),
    Statement(Statement),
    /// `after 'label`.
    Moved(Moved),
    /// The rest of a loop's body, which a `break` or a `continue` before it may skip.
    Skippable(Vec<ResolvedNode>, Location),
}

impl ResolvedNode {
    /// The lists of nodes that are directly in this one.
    pub fn lists(&self) -> impl Iterator<Item = &[ResolvedNode]> {
        let (list, arms) = match self {
            Self::Element(element) => (Some(&element.children), &[][..]),
            Self::Moved(Moved { nodes, .. }) | Self::Skippable(nodes, _) => (Some(nodes), &[][..]),
            Self::Control(control, _) => (None, &control.arms[..]),
            _ => (None, &[][..]),
        };
        let lists = list.into_iter().chain(arms.iter().map(|arm| &arm.body));
        lists.map(Vec::as_slice)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SpliceKind {
    /// Fragments.
    Elements,
    /// A value, or fragments.
    InText,
    /// A value, or a whole scene.
    InHtml,
}

pub struct Statement {
    pub tokens: TokenStream,
    /// It may declare a variable, so its siblings need a Rust block of their own.
    pub binds: bool,
}

/// The nodes of an `after 'label`, which are written to the side stream of their anchor.
pub struct Moved {
    pub stream: usize,
    pub location: Location,
    pub nodes: Vec<ResolvedNode>,
}

pub struct Label {
    pub name: String,
    pub tag: Option<Tag>,
    pub own_id: OwnId,
    /// The enclosing `for`, if any. The label then has another id in each iteration.
    pub enclosing_loop: Option<Location>,
    pub is_referred_to: bool,
    pub stream: Option<usize>,
}

/// The `id` that the author gave a labelled element.
pub enum OwnId {
    None,
    Literal(String),
    Computed,
}

impl Label {
    /// The id. In a loop, the iteration's number is still to be appended.
    pub fn id(&self, index: usize) -> String {
        match &self.own_id {
            OwnId::Literal(id) => id.clone(),
            _ => format!("{SCOPE}_{index}"),
        }
    }
}

pub struct Anchor {
    /// The element behind which the stream is inserted. For an `after 'a` nested in another
    /// `after 'a`, it is that outer `after`.
    pub follows: Location,
    /// The enclosing `for`, if any. The anchor is then a different element in each iteration.
    pub enclosing_loop: Option<Location>,
}

pub struct ResolvedElement {
    pub name: String,
    pub namespace: Namespace,
    pub tag: Option<Tag>,
    pub location: Location,
    pub label: Option<usize>,
    pub levels: Levels,
    /// It has no parent in this macro call, also after `after 'label` has moved it.
    pub is_outermost: bool,
    /// Its namespace is not its parent's.
    pub enters_namespace: bool,
    pub attributes: Vec<ResolvedAttribute>,
    /// Each `..extra`.
    pub spreads: Vec<Value>,
    /// The positional content.
    pub content: Option<ResolvedNode>,
    pub children: Vec<ResolvedNode>,
    /// Its expressions in source order, if the markup uses them in another order or more than once.
    /// They are then evaluated before the start tag is written.
    pub hoisted: Vec<Expr>,
    /// Statements that never run, and make rustc warn of an argument of the wrong type.
    pub type_checks: TokenStream,
    pub animations: Vec<Animation>,
}

impl ResolvedElement {
    pub fn attribute(&self, attr: Attr) -> Option<&ResolvedAttribute> {
        self.attributes
            .iter()
            .find(|attribute| attribute.known == Some(attr))
    }

    pub fn nodes(&self) -> impl Iterator<Item = &ResolvedNode> {
        self.content.iter().chain(&self.children)
    }
}

pub struct ResolvedAttribute {
    pub name: String,
    pub known: Option<Attr>,
    pub name_location: Location,
    pub value: Value,
    pub guard: Option<Guard>,
    /// The kind of def that it may point at, and how it spells the id.
    pub slot: Option<(DefKind, ReferenceForm)>,
}

/// What keeps a run-time value from becoming code.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Guard {
    Url(UrlUse),
    Style,
    /// A computed transform list that follows steps in one attribute, where `none` is invalid.
    BehindChain,
    /// The first attribute of `font = …`, whose value must be a `Font` and writes all of them.
    Font,
    /// One of the others, which is here only for the checker.
    WrittenByFont,
}

#[derive(Clone)]
pub struct Value {
    /// The first that is not blank is written, or else the last. Empty for `None`.
    pub alternatives: Vec<Vec<Part>>,
    pub context: Context,
    pub location: Location,
}

#[derive(Clone)]
pub enum Part {
    /// Not yet escaped. It may hold `SCOPE`.
    Text(String),
    /// The id of a label.
    Id(usize),
    Expr(Expr),
    /// An expression that must be a number.
    Number(Expr),
    Hole(Hole),
    /// As in a `transform` attribute.
    Chain(Chain),
    /// As in CSS.
    CssMatrix(Chain),
    Slider(crate::resolve::SliderPart),
    /// Replaces a value whose error has been reported.
    Invalid,
}

impl Value {
    pub fn parts(&self) -> impl Iterator<Item = &Part> {
        self.alternatives.iter().flatten()
    }

    pub fn constant(&self) -> Option<&str> {
        match &self.alternatives[..] {
            [parts] => match &parts[..] {
                [Part::Text(text)] => Some(text),
                _ => None,
            },
            _ => None,
        }
    }

    pub fn is_computed(&self) -> bool {
        self.constant().is_none()
            && self
                .parts()
                .any(|part| !matches!(part, Part::Text(_) | Part::Id(_) | Part::Invalid))
    }

    pub fn exprs(&self) -> Vec<Expr> {
        let mut exprs = Vec::new();
        for part in self.parts() {
            match part {
                Part::Expr(expr) | Part::Number(expr) => exprs.push(expr.clone()),
                Part::Slider(slider) => exprs.extend(slider.exprs().cloned()),
                Part::Hole(hole) => exprs.push(hole.value.clone()),
                Part::Chain(chain) | Part::CssMatrix(chain) => exprs.extend(chain.exprs().cloned()),
                Part::Text(_) | Part::Id(_) | Part::Invalid => {}
            }
        }
        exprs
    }
}
