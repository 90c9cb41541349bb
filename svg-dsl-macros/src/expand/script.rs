//! Gives a scene the behaviours' script, unless it leaves that to its page.

use crate::runtime::Runtime;
use crate::tree::{Kind, ResolvedScene};
use proc_macro2::TokenStream;
use quote::quote;
use svg_runtime::__private::insert_script;

fn may_need_script(tree: &ResolvedScene) -> bool {
    tree.kind == Kind::Scene && (tree.styling.has_behaviour || tree.styling.has_splice)
}

pub fn in_constant(markup: String, tree: &ResolvedScene) -> String {
    if !may_need_script(tree) || tree.settings.page_script.is_some() {
        return markup;
    }
    insert_script(markup)
}

/// `program` is statements that end in the scene.
pub fn in_program(program: TokenStream, tree: &ResolvedScene, runtime: &Runtime) -> TokenStream {
    match tree.settings.page_script {
        _ if !may_need_script(tree) => program,
        Some(_) => quote!(({ #program }).with_page_script()),
        None => quote!(#runtime::with_inline_script({ #program })),
    }
}
