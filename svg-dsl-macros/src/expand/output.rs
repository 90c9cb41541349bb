//! The statements of one Rust block. Neighbouring markup merges into one call.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use svg_runtime::__private::{Builder, Streams};

/// A name that the user's code cannot see or shadow.
pub fn private(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

#[derive(Clone, Copy)]
pub enum StreamCall {
    Anchor(usize),
    Divert(usize),
    Place(usize),
}

enum Operation {
    Markup(String),
    Stream(StreamCall),
    Code(TokenStream),
    /// A call that starts by writing this markup.
    Call(String, TokenStream),
    /// Statements that are run exactly once, and what puts them into their Rust block.
    Block(Output, Box<dyn FnOnce(TokenStream) -> TokenStream>),
}

#[derive(Default)]
pub struct Output {
    operations: Vec<Operation>,
    has_code: bool,
}

impl Output {
    pub fn markup(&mut self, markup: &str) {
        match &mut *self.operations {
            [.., Operation::Markup(pending)] => pending.push_str(markup),
            _ if markup.is_empty() => {}
            _ => self.operations.push(Operation::Markup(markup.to_owned())),
        }
    }

    /// Takes the pending markup, for a call that writes it together with a value.
    pub fn take_markup(&mut self) -> String {
        match self
            .operations
            .pop_if(|last| matches!(last, Operation::Markup(_)))
        {
            Some(Operation::Markup(markup)) => markup,
            _ => String::new(),
        }
    }

    pub fn stream(&mut self, call: StreamCall) {
        self.operations.push(Operation::Stream(call));
    }

    pub fn code(&mut self, code: TokenStream) {
        self.has_code = true;
        self.operations.push(Operation::Code(code));
    }

    /// Adds code that never runs. It goes before the pending markup, so that it does not split that.
    pub fn dead_code(&mut self, code: &TokenStream) {
        if !code.is_empty() {
            let pending = self.take_markup();
            self.code(code.clone());
            self.markup(&pending);
        }
    }

    /// `call` gets the pending markup, and must write that first.
    pub fn call(&mut self, call: impl FnOnce(&str) -> TokenStream) {
        let markup = self.take_markup();
        let code = call(&markup);
        self.has_code = true;
        self.operations.push(Operation::Call(markup, code));
    }

    /// Appends `inner` through `wrap`, which must run it exactly once.
    pub fn block(&mut self, inner: Self, wrap: impl FnOnce(TokenStream) -> TokenStream + 'static) {
        self.has_code = true;
        self.operations
            .push(Operation::Block(inner, Box::new(wrap)));
    }

    /// Appends `inner`, through `wrap` if it has any code.
    pub fn append(&mut self, inner: Self, wrap: impl FnOnce(TokenStream) -> TokenStream) {
        if inner.has_code {
            return self.code(wrap(inner.into_tokens()));
        }
        for operation in inner.operations {
            match operation {
                Operation::Markup(markup) => self.markup(&markup),
                other => self.operations.push(other),
            }
        }
    }

    /// Runs the calls now, if none depends on a run-time value.
    pub fn to_constant(&self, anchors: usize) -> Option<String> {
        let (mut builder, mut streams) =
            (!self.has_code).then(|| (Builder::default(), Streams::new(anchors)))?;
        for operation in &self.operations {
            match *operation {
                Operation::Markup(ref markup) => builder.markup(markup),
                Operation::Stream(StreamCall::Anchor(stream)) => streams.anchor(&builder, stream),
                Operation::Stream(StreamCall::Divert(stream)) => {
                    streams.divert(&mut builder, stream)
                }
                Operation::Stream(StreamCall::Place(stream)) => streams.place(&mut builder, stream),
                _ => return None,
            }
        }
        Some(builder.into_markup())
    }

    pub fn into_tokens(self) -> TokenStream {
        self.into_tokens_with(&mut |_| None)
    }

    /// `before` may give a statement to put before each piece of markup that is written exactly once.
    pub fn into_tokens_with(
        self,
        before: &mut dyn FnMut(&str) -> Option<TokenStream>,
    ) -> TokenStream {
        let (builder, streams) = (private("builder"), private("streams"));
        let mut tokens = Vec::with_capacity(self.operations.len());
        for operation in self.operations {
            if let Operation::Markup(markup) | Operation::Call(markup, _) = &operation {
                tokens.extend(before(markup));
            }
            tokens.push(match operation {
                Operation::Markup(markup) => quote!(#builder.markup(#markup);),
                Operation::Stream(StreamCall::Anchor(stream)) => {
                    quote!(#streams.anchor(&#builder, #stream);)
                }
                Operation::Stream(StreamCall::Divert(stream)) => {
                    quote!(#streams.divert(&mut #builder, #stream);)
                }
                Operation::Stream(StreamCall::Place(stream)) => {
                    quote!(#streams.place(&mut #builder, #stream);)
                }
                Operation::Code(code) | Operation::Call(_, code) => code,
                Operation::Block(inner, wrap) => wrap(inner.into_tokens_with(before)),
            });
        }
        tokens.into_iter().collect()
    }
}
