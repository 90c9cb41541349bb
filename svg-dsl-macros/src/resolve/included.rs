//! `include_str!` in a `style` or a `script`. The file is read now, to be checked and scoped like a literal.

use super::Resolver;
use crate::diagnostics::Diagnostics;
use crate::syntax::{self, Expr};
use proc_macro2::TokenTree;
use quote::{quote, quote_spanned};

/// The arguments, if `expr` is a call of `include_str!`.
pub fn arguments(expr: &Expr) -> Option<Vec<TokenTree>> {
    let is_path = |token: &TokenTree| !matches!(token, TokenTree::Group(_) | TokenTree::Literal(_));
    match &*expr.0 {
        [
            path @ ..,
            TokenTree::Ident(name),
            TokenTree::Punct(bang),
            TokenTree::Group(group),
        ] if name == "include_str" && bang.as_char() == '!' && path.iter().all(is_path) => {
            Some(group.stream().into_iter().collect())
        }
        _ => None,
    }
}

impl Resolver<'_> {
    /// `None` if the build will fail.
    pub(super) fn included_text(&mut self, call: &Expr, arguments: &[TokenTree]) -> Option<String> {
        let site = call.site();
        let Some(include) = syntax::parse_include(arguments, &mut Diagnostics::default()) else {
            let help = "write the path as a string literal, or as `concat!(env!(\"OUT_DIR\"), \"/a.css\")`";
            let message = "this path is not known while the scene is checked";
            self.diagnostics.error(site, message, help);
            return None;
        };
        // An editor does not say which file is calling, and does not evaluate this constant.
        let Some(caller) = site.start.local_file() else {
            let panic = quote_spanned!(site.start=> ::core::panic!("the file that holds this path is not known"));
            self.items.extend(quote!(const _: () = #panic;));
            return None;
        };
        let path = caller.with_file_name("").join(&include.path);
        let text = std::fs::read_to_string(&path).map_err(|error| {
            let message = format!("cannot read `{}`: {error}", path.display());
            let help = "the path starts at this source file's folder, and the file must be UTF-8";
            self.diagnostics.error(site, message, help);
        });
        let text = text.ok()?;
        // This is what makes Cargo rebuild when the file changes.
        let call = call.0.iter();
        self.items.extend(quote!(const _: &str = #(#call)*;));
        // As rustc reads a literal, so that a checkout on Windows gives the same bytes.
        Some(text.trim_start_matches('\u{feff}').replace("\r\n", "\n"))
    }
}
