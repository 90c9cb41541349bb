//! The tree as builder calls, or as a constant if nothing in it is computed.

mod constant;
mod element;
mod flow;
mod names;
mod output;
mod palette;
mod parts;
mod result;
mod runs;
mod script;
mod spread;
mod style;
mod value;

pub use result::constant_scene;

use crate::additions::Additions;
use crate::runtime::Runtime;
use crate::syntax::Expr;
use crate::tree::ResolvedScene;
use output::{Output, private};
use proc_macro2::{Ident, TokenStream};
use svg_runtime::__private::{Facts, Placeholders};

struct Expander<'a> {
    tree: &'a ResolvedScene,
    additions: &'a Additions<'a>,
    runtime: &'a Runtime,
    builder: Ident,
    /// The build fails anyway, so rustc need not report a misplaced `break` a second time.
    has_errors: bool,
    /// The names of the open elements.
    ancestors: Vec<&'a str>,
    /// The current element's expressions that are already evaluated.
    bound: Vec<(Expr, Ident)>,
    flow: flow::Flow,
    names: names::Names,
    palette: palette::OwnPalette,
    sheets: style::Sheets,
    /// What is rendered whatever the values are.
    facts: Facts,
    placeholders: Placeholders,
    /// How often the constant markup has `SCOPE`.
    id_count: usize,
    /// Some call may move markup that is already written, or may write ids of its own.
    moves_markup: bool,
    /// For `attrs!`, the bits of its attributes' names.
    attribute_names: u64,
    markup_length: usize,
    computed_values: usize,
}

pub fn expand(
    tree: &ResolvedScene,
    additions: &Additions<'_>,
    runtime: &Runtime,
    has_errors: bool,
) -> TokenStream {
    let mut expander = Expander {
        tree,
        additions,
        runtime,
        builder: private("builder"),
        has_errors,
        ancestors: Vec::new(),
        bound: Vec::new(),
        flow: flow::Flow::new(tree),
        names: names::Names::default(),
        palette: palette::OwnPalette::new(&tree.styling, tree.kind),
        sheets: style::Sheets::new(tree),
        facts: additions.facts,
        placeholders: Placeholders::default(),
        id_count: 0,
        moves_markup: !tree.anchors.is_empty(),
        attribute_names: 0,
        markup_length: 0,
        computed_values: 0,
    };
    let mut out = Output::default();
    expander.nodes(&tree.nodes, &mut out);
    expander
        .place_streams(None)
        .into_iter()
        .for_each(|call| out.stream(call));
    if !tree.has_root {
        expander.generated_sheet(&mut out);
    }
    if tree.styling.has_behaviour {
        expander.facts.add(Facts::BEHAVIOUR);
    }
    match out.to_constant(tree.anchors.len()) {
        Some(markup) => expander.constant(&script::in_constant(markup, tree)),
        None => script::in_program(expander.program(out), tree, runtime),
    }
}
