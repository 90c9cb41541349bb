//! The long pieces of constant markup that a scene writes exactly once. If they hold all of its
//! generated ids, the scene's hash can skip them, and the ids need no search.

use super::output::private;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use svg_runtime::__private::{SCOPE, resource_key};

/// Shorter markup is hashed sooner than skipped.
const SHORTEST: usize = 40;
/// Each run costs the build a statement, so later ones are noted only if they have ids.
const MOST: usize = 8;

#[derive(Default)]
pub struct Runs(Vec<String>);

impl Runs {
    /// The statement that notes where `markup` starts, if it is a run.
    pub fn note(&mut self, markup: &str) -> Option<TokenStream> {
        // An attribute without a value is taken back, name and all.
        let kept = match markup.ends_with("=\"") {
            true => &markup[..markup.rfind(' ')?],
            false => markup,
        };
        let is_long = kept.len() >= SHORTEST && self.0.len() < MOST;
        if !(is_long || kept.contains(SCOPE) && self.0.len() < 2 * MOST) {
            return None;
        }
        let (starts, builder) = (private("run_starts"), private("builder"));
        let index = Literal::usize_unsuffixed(self.0.len());
        self.0.push(kept.to_owned());
        Some(quote!(#starts[#index] = #builder.mark();))
    }

    pub fn declaration(&self) -> Option<TokenStream> {
        let (starts, builder, count) = (private("run_starts"), private("builder"), self.0.len());
        (count > 0).then(|| quote!(let mut #starts = [#builder.mark(); #count];))
    }

    /// The call that ends a scene with `id_count` placeholders in all of its constant markup.
    pub fn finish(&self, id_count: usize) -> TokenStream {
        let (hint, starts) = (private("hint"), private("run_starts"));
        let offsets = |run: &str| Vec::from_iter(run.match_indices(SCOPE).map(|(at, _)| at));
        let noted: usize = self.0.iter().map(|run| offsets(run).len()).sum();
        if id_count == 0 || noted != id_count {
            return quote!(finish(#hint));
        }
        let source = resource_key(&self.0.join("\0"));
        let runs = self.0.iter().map(|run| {
            let (length, offsets) = (run.len(), offsets(run));
            quote!((#length, &[#(#offsets),*]))
        });
        quote!(finish_with_runs(#hint, #source, #starts, &[#(#runs),*]))
    }
}
