//! Finds the end of a Rust expression, pattern or type. It builds no tree, and takes anything in
//! brackets as one token. Where it is more lenient than rustc, rustc reports the mistake later.

use super::is_keyword;
use crate::syntax::cursor::{Cursor, as_group, is_punct};
use proc_macro2::{Delimiter, Spacing, TokenTree};

/// Longest first, since the first match is taken.
const OPERATORS: [&str; 29] = [
    "<<=", ">>=", "&&", "||", "<<", ">>", "==", "!=", "<=", ">=", "+=", "-=", "*=", "/=", "%=",
    "^=", "&=", "|=", "+", "-", "*", "/", "%", "^", "&", "|", "<", ">", "=",
];

/// The outermost part of an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A call of a function or a method.
    Call,
    /// An operator, a cast or a closure, which needs parentheses to be an operand itself.
    Operation,
    Other,
}

/// Whether `Name { … }` is a struct. In the header of an `if`, a `for` or a `match` it is not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Structs {
    Allowed,
    Forbidden,
}

/// Each method passes what it is named after, or returns `None`.
pub struct Scanner<'a>(pub Cursor<'a>);

impl Scanner<'_> {
    /// Without its `;`.
    pub fn statement(&mut self) -> Option<()> {
        if !self.eat_any(&["let"]) {
            return self.expression(Structs::Allowed).map(drop);
        }
        self.pattern()?;
        if self.0.eat_punct(':') {
            self.type_with_bounds()?;
        }
        if self.0.eat_punct('=') {
            self.expression(Structs::Allowed)?;
            if self.0.eat_word("else") {
                self.block()?;
            }
        }
        Some(())
    }

    pub fn expression(&mut self, structs: Structs) -> Option<Form> {
        let (mut has_operator, mut has_comparison) = (false, false);
        loop {
            while self.eat_prefix() {
                has_operator = true;
            }
            let mut form = Form::Operation;
            if !self.0.has_pair('.', '.') {
                form = self.operand(structs)?;
                form = self.suffixes(form)?;
            }
            while self.0.eat_word("as") {
                has_operator = true;
                self.simple_type()?;
            }
            let goes_on = if self.eat_symbol("..=") || self.eat_symbol("..") {
                (has_operator, has_comparison) = (true, false);
                self.starts_operand(structs)
            } else {
                let operator = self.eat_operator();
                match operator {
                    // Comparisons do not chain, so the type `Vec<u8>::Item` is no expression.
                    Some("<" | ">" | "<=" | ">=" | "==" | "!=") if has_comparison => return None,
                    Some("<" | ">" | "<=" | ">=" | "==" | "!=") => has_comparison = true,
                    Some(looser) if looser.ends_with('=') || matches!(looser, "&&" | "||") => {
                        has_comparison = false;
                    }
                    _ => {}
                }
                operator.is_some()
            };
            if !goes_on {
                return Some(if has_operator { Form::Operation } else { form });
            }
            has_operator = true;
        }
    }

    fn eat_prefix(&mut self) -> bool {
        if !self.0.eat_punct('&') {
            return self.0.eat_punct('-') || self.0.eat_punct('!') || self.0.eat_punct('*');
        }
        let start = self.0;
        if !(self.0.eat_word("raw") && self.eat_any(&["const", "mut"])) {
            self.0 = start;
            self.0.eat_word("mut");
        }
        true
    }

    fn eat_operator(&mut self) -> Option<&'static str> {
        if !matches!(self.0.peek()?, TokenTree::Punct(_)) || self.0.has_pair('=', '>') {
            return None;
        }
        OPERATORS
            .into_iter()
            .find(|operator| self.eat_symbol(operator))
    }

    /// Whether something follows a `..` or a `return`, which may also stand alone.
    fn starts_operand(&self, structs: Structs) -> bool {
        match self.0.peek() {
            None => false,
            Some(TokenTree::Punct(punct)) => "-!*&|<:'".contains(punct.as_char()),
            Some(TokenTree::Group(group)) => {
                group.delimiter() != Delimiter::Brace || structs == Structs::Allowed
            }
            Some(_) => !self.0.has_word("else") && !self.0.has_word("as"),
        }
    }

    fn operand(&mut self, structs: Structs) -> Option<Form> {
        while self.0.eat_punct('#') {
            self.0.eat_group(Delimiter::Bracket)?;
        }
        if self.0.eat_label().is_some() {
            self.0.eat_punct(':').then_some(())?;
        }
        match self.0.peek()? {
            TokenTree::Literal(_) => self.skip(),
            TokenTree::Group(group) if group.delimiter() != Delimiter::None => self.skip(),
            TokenTree::Punct(bar) if bar.as_char() == '|' => return self.closure(structs),
            TokenTree::Ident(word) if !is_path_segment(&word.to_string()) => {
                self.0.take(1);
                return self.after_keyword(&word.to_string(), structs);
            }
            _ => {
                self.path(false)?;
                if !self.eat_macro_arguments() && structs == Structs::Allowed {
                    self.0.eat_group(Delimiter::Brace);
                }
            }
        }
        Some(Form::Other)
    }

    fn after_keyword(&mut self, keyword: &str, structs: Structs) -> Option<Form> {
        match keyword {
            "true" | "false" | "_" => {}
            "if" => {
                self.header()?;
                let before_else = self.0;
                if self.0.eat_word("else") {
                    if self.0.eat_word("if") {
                        return self.after_keyword("if", structs);
                    }
                    // Without braces it is a scene's fallback, `if … { … } else "none"`.
                    if self.block().is_none() {
                        self.0 = before_else;
                    }
                }
            }
            "match" | "while" => self.header()?,
            "for" if self.0.has_punct(0, '<') => {
                self.generics()?;
                return self.operand(structs);
            }
            "for" => {
                self.pattern()?;
                self.0.eat_word("in").then_some(())?;
                self.header()?;
            }
            "loop" | "unsafe" | "const" | "try" => self.block()?,
            "async" | "move" => {
                self.0.eat_word("move");
                if self.block().is_none() {
                    return self.closure(structs);
                }
            }
            "let" => {
                self.pattern()?;
                self.0.eat_punct('=').then_some(())?;
                self.expression(structs)?;
            }
            "break" | "continue" | "return" => {
                if !self.0.has_punct(2, ':') {
                    self.0.eat_label();
                }
                if keyword != "continue" && self.starts_operand(structs) {
                    self.expression(structs)?;
                }
            }
            _ => return None,
        }
        Some(Form::Other)
    }

    /// An expression and the block behind it.
    fn header(&mut self) -> Option<()> {
        self.expression(Structs::Forbidden)?;
        self.block()
    }

    fn block(&mut self) -> Option<()> {
        self.0.eat_group(Delimiter::Brace).map(drop)
    }

    fn closure(&mut self, structs: Structs) -> Option<Form> {
        self.0.eat_punct('|').then_some(())?;
        self.0.take(self.0.distance_to('|'));
        self.0.eat_punct('|').then_some(())?;
        if self.eat_symbol("->") {
            self.type_with_bounds()?;
            self.block()?;
        } else {
            self.expression(structs)?;
        }
        Some(Form::Operation)
    }

    /// Calls, indices, fields and `?`.
    fn suffixes(&mut self, mut form: Form) -> Option<Form> {
        loop {
            if self.0.eat_group(Delimiter::Parenthesis).is_some() {
                form = Form::Call;
                continue;
            }
            if !self.0.has_pair('.', '.') && self.0.eat_punct('.') {
                match self.0.take(1) {
                    [TokenTree::Ident(_) | TokenTree::Literal(_)] => {}
                    [token] if as_group(token, Delimiter::None).is_some() => {}
                    _ => return None,
                }
                if self.eat_symbol("::") {
                    self.generics()?;
                }
            } else if self.0.eat_group(Delimiter::Bracket).is_none() && !self.0.eat_punct('?') {
                return Some(form);
            }
            form = Form::Other;
        }
    }

    /// In a type, `<` needs no `::` before it.
    fn path(&mut self, is_type: bool) -> Option<()> {
        self.eat_symbol("::");
        loop {
            match self.0.peek()? {
                TokenTree::Ident(word) if is_path_segment(&word.to_string()) => self.skip(),
                token if as_group(token, Delimiter::None).is_some() => self.skip(),
                _ => self.generics()?,
            }
            if is_type && self.0.has_punct(0, '<') && !self.0.has_pair('<', '=') {
                self.generics()?;
            }
            if !self.eat_symbol("::") {
                return Some(());
            }
        }
    }

    /// From a `<` to its `>`.
    fn generics(&mut self) -> Option<()> {
        self.0.eat_punct('<').then_some(())?;
        let mut depth = 1;
        while depth > 0 {
            if !self.eat_symbol("->") {
                let token = self.0.take(1).first()?;
                depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>'));
            }
        }
        Some(())
    }

    fn type_with_bounds(&mut self) -> Option<()> {
        self.simple_type()?;
        while self.0.eat_punct('+') && self.0.peek().is_some() && !self.0.has_punct(0, '=') {
            if self.0.eat_label().is_none() {
                self.simple_type()?;
            }
        }
        Some(())
    }

    fn simple_type(&mut self) -> Option<()> {
        const MODIFIERS: [&str; 6] = ["mut", "const", "dyn", "impl", "unsafe", "extern"];
        loop {
            if self.0.eat_word("for") {
                self.generics()?;
            } else if matches!(self.0.peek()?, TokenTree::Literal(_)) && self.0.ahead(1).is_some() {
                // The "C" of `extern "C" fn()`.
                self.0.take(1);
            } else if !(self.0.eat_punct('&')
                || self.0.eat_punct('*')
                || self.0.eat_label().is_some()
                || self.eat_any(&MODIFIERS))
            {
                break;
            }
        }
        if self.0.eat_group(Delimiter::Parenthesis).is_some()
            || self.0.eat_group(Delimiter::Bracket).is_some()
            || self.0.eat_punct('!')
            || self.0.eat_word("_")
        {
            return Some(());
        }
        if !self.0.eat_word("fn") {
            self.path(true)?;
        }
        // Only a function has parameters. After `as f64`, parentheses start a splice.
        let is_function = self.0.previous().is_some_and(|name| {
            matches!(
                name.to_string().trim_start_matches("Async"),
                "fn" | "Fn" | "FnMut" | "FnOnce"
            )
        });
        if is_function
            && self.0.eat_group(Delimiter::Parenthesis).is_some()
            && self.eat_symbol("->")
        {
            return self.simple_type();
        }
        self.eat_macro_arguments();
        Some(())
    }

    fn pattern(&mut self) -> Option<()> {
        self.0.eat_punct('|');
        loop {
            while self.0.eat_punct('&') || self.0.eat_punct('-') || self.eat_any(&["ref", "mut"]) {}
            match self.0.peek()? {
                _ if self.0.has_pair('.', '.') || self.eat_any(&["_", "true", "false"]) => {}
                TokenTree::Literal(_) => self.skip(),
                TokenTree::Group(group) if group.delimiter() != Delimiter::None => self.skip(),
                _ => {
                    self.path(false)?;
                    if !self.eat_macro_arguments() && self.block().is_none() {
                        self.0.eat_group(Delimiter::Parenthesis);
                    }
                }
            }
            let goes_on = if self.eat_symbol("..=") || self.eat_symbol("..") {
                let is_open = self.0.has_punct(0, '=') || self.0.has_punct(0, ':');
                !(is_open || self.0.has_word("in") || self.0.peek().is_none())
            } else {
                self.0.has_punct(0, '|') || self.0.has_punct(0, '@')
            };
            if !goes_on {
                return Some(());
            }
            let _ = self.0.eat_punct('|') || self.0.eat_punct('@');
        }
    }

    fn eat_macro_arguments(&mut self) -> bool {
        let found =
            self.0.has_punct(0, '!') && matches!(self.0.ahead(1), Some(TokenTree::Group(_)));
        self.0.take(2 * usize::from(found));
        found
    }

    fn skip(&mut self) {
        self.0.take(1);
    }

    fn eat_any(&mut self, words: &[&str]) -> bool {
        words.iter().any(|word| self.0.eat_word(word))
    }

    /// Punctuation with no spaces in it.
    fn eat_symbol(&mut self, symbol: &str) -> bool {
        for (index, &byte) in symbol.as_bytes().iter().enumerate() {
            let is_last = index + 1 == symbol.len();
            match self.0.ahead(index) {
                Some(TokenTree::Punct(punct))
                    if punct.as_char() == char::from(byte)
                        && (is_last || punct.spacing() == Spacing::Joint) => {}
                _ => return false,
            }
        }
        self.0.take(symbol.len());
        true
    }
}

fn is_path_segment(word: &str) -> bool {
    matches!(word, "self" | "Self" | "super" | "crate") || !is_keyword(word)
}
