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
pub struct Runs {
    runs: Vec<String>,
    /// All markup that is written exactly once, however short.
    all: Vec<String>,
}

impl Runs {
    /// The statement that notes where `markup` starts, if it is a run.
    pub fn note(&mut self, markup: &str) -> Option<TokenStream> {
        self.all.push(markup.to_owned());
        // An attribute without a value is taken back, name and all.
        let kept = match markup.ends_with("=\"") {
            true => &markup[..markup.rfind(' ')?],
            false => markup,
        };
        let is_long = kept.len() >= SHORTEST && self.runs.len() < MOST;
        if !(is_long || kept.contains(SCOPE) && self.runs.len() < 2 * MOST) {
            return None;
        }
        let (starts, builder) = (private("run_starts"), private("builder"));
        let index = Literal::usize_unsuffixed(self.runs.len());
        self.runs.push(kept.to_owned());
        Some(quote!(#starts[#index] = #builder.mark();))
    }

    pub fn declaration(&self) -> Option<TokenStream> {
        let (starts, builder, count) = (private("run_starts"), private("builder"), self.runs.len());
        (count > 0).then(|| quote!(let mut #starts = [#builder.mark(); #count];))
    }

    /// Whether the runs hold all `id_count` placeholders of the scene's constant markup.
    pub fn hold_ids(&self, id_count: usize) -> bool {
        let noted = self.runs.iter().map(|run| run.matches(SCOPE).count());
        id_count > 0 && noted.sum::<usize>() == id_count
    }

    /// Whether all `length` bytes of the scene's constant markup were noted. Those in a branch, a
    /// loop or a fallback are not.
    pub fn saw_all_markup(&self, length: usize) -> bool {
        self.all.iter().map(String::len).sum::<usize>() == length
    }

    /// The call that ends a scene whose ids the runs hold.
    pub fn finish(&self) -> TokenStream {
        let (hint, starts) = (private("hint"), private("run_starts"));
        let offsets = |run: &str| Vec::from_iter(run.match_indices(SCOPE).map(|(at, _)| at));
        let source = resource_key(&self.all.join("\0"));
        let runs = self.runs.iter().map(|run| {
            let (length, offsets) = (run.len(), offsets(run));
            quote!((#length, &[#(#offsets),*]))
        });
        quote!(finish_with_runs(#hint, #source, #starts, &[#(#runs),*]))
    }
}
