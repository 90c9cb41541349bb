//! Tokens to a syntax tree. Nothing here knows SVG's vocabulary.

mod argument;
mod arithmetic;
mod ast;
mod block;
mod control;
mod cursor;
mod inclusion;
pub mod interpolation;
mod item;
mod layout;
mod literal;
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
