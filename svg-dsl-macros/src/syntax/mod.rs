//! Tokens to a syntax tree. Nothing here knows SVG's vocabulary.

mod argument;
mod arithmetic;
mod ast;
mod block;
mod control;
pub mod cursor;
pub mod habits;
mod inclusion;
pub mod interpolation;
mod item;
mod layout;
pub mod literal;
mod position;
mod rust;
mod settings;
mod source;

pub use ast::*;
pub use inclusion::{Include, parse_include};

use crate::diagnostics::{Diagnostics, Site};
use cursor::Cursor;
use proc_macro2::TokenTree;

struct Parser<'a> {
    diagnostics: &'a mut Diagnostics,
    unplaced: Option<Site>,
    is_too_deep: bool,
    lacks_braces: bool,
}

impl<'a> Parser<'a> {
    fn new(diagnostics: &'a mut Diagnostics) -> Self {
        Self {
            diagnostics,
            unplaced: None,
            is_too_deep: false,
            lacks_braces: false,
        }
    }
}

pub fn parse_scene(tokens: &[TokenTree], diagnostics: &mut Diagnostics) -> Scene {
    let mut parser = Parser::new(diagnostics);
    let mut cursor = Cursor::new(tokens);
    let settings = parser.settings(&mut cursor);
    let nodes = parser.block(cursor, None, 1);
    Scene {
        settings,
        nodes,
        unplaced: parser.unplaced,
    }
}

/// Arguments and steps, separated by commas.
pub fn parse_attributes(
    tokens: &[TokenTree],
    diagnostics: &mut Diagnostics,
) -> (Vec<Argument>, Vec<Step>) {
    let mut steps = Vec::new();
    let arguments = Parser::new(diagnostics).argument_list(tokens, Some(&mut steps));
    (arguments, steps)
}

/// The input of `attrs!`, as a scene of one element.
pub fn parse_attrs(tokens: &[TokenTree], diagnostics: &mut Diagnostics) -> Scene {
    let mut cursor = Cursor::new(tokens);
    let settings = Parser::new(diagnostics).settings(&mut cursor);
    let (arguments, steps) = parse_attributes(cursor.rest(), diagnostics);
    let element = SyntaxElement {
        label: None,
        name: "rect".to_owned(),
        arguments: Some(arguments),
        steps,
        children: Vec::new(),
    };
    Scene {
        settings,
        nodes: vec![SyntaxNode {
            levels: Levels::new(),
            after: None,
            site: Site::of(tokens),
            kind: NodeKind::Element(Box::new(element)),
        }],
        unplaced: None,
    }
}

/// The input of `transform!`.
pub fn parse_steps(tokens: &[TokenTree], diagnostics: &mut Diagnostics) -> Vec<Step> {
    let mut cursor = Cursor::new(tokens);
    let steps = Parser::new(diagnostics).steps(&mut cursor);
    if let Some(token) = cursor.peek() {
        let help = "each step starts with a dot: `transform!(.translate(1, 2).rotate(30))`";
        diagnostics.error(token.span(), "expected a transform step", help);
    }
    steps
}
