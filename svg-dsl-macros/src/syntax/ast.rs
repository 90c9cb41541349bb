//! The syntax tree.

use super::rust;
use crate::diagnostics::Site;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::rc::Rc;
use svg_check::model::Labelling;
use svg_check::model::{Level, Rule};

pub type Levels = Vec<(Rule, Level)>;

pub struct Scene {
    pub settings: Settings,
    pub nodes: Vec<SyntaxNode>,
    /// A node whose parent is unknown because tokens lack positions. Its block is left flat.
    pub unplaced: Option<Site>,
}

/// The `#![…]` at the top.
#[derive(Clone, Default)]
pub struct Settings {
    pub levels: Levels,
    pub decimals: Option<u8>,
    pub digits: Option<u8>,
    pub labelling: Option<Labelling>,
    pub backdrop: Option<String>,
    /// Where `#![scripts(page)]` is, if anywhere.
    pub page_script: Option<Site>,
    /// The nodes are the children of a splice, and inherit these settings from their scene.
    pub is_inherited: bool,
}

pub struct SyntaxNode {
    pub levels: Levels,
    pub after: Option<After>,
    pub site: Site,
    pub kind: NodeKind,
}

pub struct After {
    pub span: Span,
    pub anchor: Option<Label>,
}

pub enum NodeKind {
    Element(Box<SyntaxElement>),
    Text(Value),
    Splice(Box<Splice>),
    Control(Control<SyntaxNode>),
    /// A `let` or an assignment.
    Statement(TokenStream),
    /// `break` or `continue`.
    Jump(TokenStream),
    /// Already reported. The lines under it are dropped, as they may use what it would have bound.
    Invalid,
}

pub struct SyntaxElement {
    pub label: Option<Label>,
    pub name: String,
    /// `None` if the parentheses were missing, which is reported with what the name turns out to be.
    pub arguments: Option<Vec<Argument>>,
    pub steps: Vec<Step>,
    pub children: Vec<SyntaxNode>,
}

/// `(value).steps`, and the nodes indented under it. The pipeline moves those into the value.
pub struct Splice {
    pub value: Value,
    pub steps: Vec<Step>,
    pub children: Vec<SyntaxNode>,
}

impl Splice {
    /// The value, if it is a call of a function or a method, and so can take children.
    pub fn call(&self) -> Option<&Expr> {
        match &self.value.first {
            Term::Expr(expr) if self.value.fallbacks.is_empty() && rust::is_call(&expr.0) => {
                Some(expr)
            }
            _ => None,
        }
    }
}

pub struct Step {
    pub name: String,
    pub span: Span,
    pub arguments: Vec<Argument>,
}

/// The name of an argument that is `..extra`.
pub const SPREAD: &str = "..";

pub struct Argument {
    pub name: Option<Name>,
    pub value: Value,
}

pub struct Name {
    pub text: String,
    pub site: Site,
    pub is_quoted: bool,
}

#[derive(Clone)]
pub struct Label {
    pub name: String,
    pub site: Site,
}

pub struct Value {
    pub first: Term,
    /// Each `else`.
    pub fallbacks: Vec<(Term, Site)>,
    pub site: Site,
}

pub enum Term {
    /// A string literal, not yet interpolated.
    String(String, Span),
    /// A literal, or arithmetic on literals.
    Number {
        text: String,
        value: f64,
        /// For arithmetic on floats, which is written as if computed: what `format!` prints.
        printed: Option<String>,
    },
    /// A `bool` or a `char`.
    Word(String),
    None,
    Labels(Vec<Label>),
    Expr(Expr),
    /// Already reported.
    Invalid,
}

/// The user's Rust. Clones share one `Rc`, by which a value that is used twice is evaluated once.
#[derive(Clone)]
pub struct Expr(pub Rc<[TokenTree]>);

impl Expr {
    pub fn site(&self) -> Site {
        Site::of(&self.0)
    }

    /// `&(expr)`, spanned like the expression, so that a type error shows there.
    pub fn borrowed(&self) -> TokenStream {
        let Site { start, end } = self.site();
        if let [token] = &*self.0 {
            return quote_spanned!(start=> &#token);
        }
        let mut group = Group::new(Delimiter::Parenthesis, self.0.iter().cloned().collect());
        group.set_span(end);
        quote_spanned!(start=> &#group)
    }

    /// A variable or a field, which may be mentioned more than once.
    pub fn is_place(&self) -> bool {
        self.0.iter().enumerate().all(|(index, token)| match token {
            TokenTree::Punct(dot) => index % 2 == 1 && dot.as_char() == '.',
            TokenTree::Ident(word) => index % 2 == 0 && word != "await",
            TokenTree::Literal(_) => index % 2 == 0,
            TokenTree::Group(_) => false,
        })
    }

    /// Only names, fields, literals and operators: evaluating it out of order changes nothing.
    pub fn is_pure(&self) -> bool {
        self.0.iter().all(|token| match token {
            TokenTree::Group(_) => false,
            TokenTree::Punct(punct) => !matches!(punct.as_char(), '?' | '='),
            TokenTree::Ident(word) => word != "await",
            TokenTree::Literal(_) => true,
        })
    }
}

/// `for`, `if` or `match`, whose Rust is kept as it was written.
pub struct Control<N> {
    pub kind: ControlKind,
    /// `match value`; empty for the others.
    pub head: TokenStream,
    pub arms: Vec<Arm<N>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ControlKind {
    Loop,
    /// An `if` without a last `else`.
    Optional,
    IfElse,
    Match,
}

pub struct Arm<N> {
    /// All before the braces: `for x in y`, `else if c`, `pattern =>`.
    pub head: TokenStream,
    pub body: Vec<N>,
}

impl<N> Control<N> {
    /// The Rust, with `body` for what is in each arm's braces.
    pub fn to_tokens<'a>(&'a self, mut body: impl FnMut(&'a [N]) -> TokenStream) -> TokenStream {
        let arms = self.arms.iter().map(|arm| {
            let (head, body) = (&arm.head, body(&arm.body));
            quote!(#head { #body })
        });
        let head = &self.head;
        if self.kind == ControlKind::Match {
            quote!(#head { #(#arms)* })
        } else {
            arms.collect()
        }
    }
}
