//! The scanner and the reader of literals agree with `syn`.

use super::scanner::Form;
use super::{expression_length, is_expression, is_statement, scan};
use crate::syntax::literal;
use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const CODE: &str = r#"
    -a.b(c)[0]?.0.1 as f64 * !&mut *d + &raw const e >> 2 != raw && f < g || h >= i
    Vec::<Vec<u8>>::new().iter().sum::<Box<dyn Fn(u8) -> u8>>().await
    <T as Into<u8>>::into(::core::cmp::max(a, b)) + self.x + Self::Y + crate::z!["a"]
    Point { x, ..origin }.x..=limit
    if let Some(Point { x, .. }) | None = p && x > 0 { 1 } else if a == B { 2 } else { 3 }.max(1)
    if let 1..=5 | 7.. = n { 1 } else { 2 }
    for (i, &ref x) in ..{ 9 }
    for n @ -1..4 in 0.. { f(n) }
    for Bar { x } in bars.iter().map(|bar| bar.x) { f(x) }
    'outer: while match a { _ => true } { break 'outer }
    move |a: &'static [u8; 2], b| -> Option<u8> { None }
    async move || unsafe { f() } + const { 1 } + loop { break 1 }
    x as *const u8 as extern "C" fn(u8) -> ! as usize <= y
    return a..b
    total[0].y <<= continue
    let mut f: &'a mut (dyn for<'b> Fn(&'b u8) -> u8 + Send) = &mut |x| *x
    let [first, ..]: <A as B>::C<D, Vec<_>>= list else { return }
    let Some::<u8>(x): m!() = #[allow(unused)] y
    let later: impl Fn() -> u8 + 'static
"#;

fn tokens(code: &str) -> Vec<TokenTree> {
    code.parse::<TokenStream>().unwrap().into_iter().collect()
}

/// Whatever `syn` accepts, the scanner accepts, with the same form.
fn assert_accepted_as_by_syn(tokens: &[TokenTree]) {
    use syn::Expr::*;
    let code: TokenStream = tokens.iter().cloned().collect();
    if let Ok(expression) = syn::parse2(code.clone()) {
        let form = match expression {
            Call(_) | MethodCall(_) => Form::Call,
            Assign(_) | Binary(_) | Cast(_) | Closure(_) | Range(_) | RawAddr(_) | Reference(_)
            | Unary(_) => Form::Operation,
            _ => Form::Other,
        };
        assert!(is_expression(tokens), "{code}");
        // `let` is an expression only in a condition, whose form does not matter.
        if tokens[0].to_string() != "let" {
            assert_eq!(scan(tokens), Some((tokens.len(), form)), "{code}");
        }
    }
    if let Ok(syn::Stmt::Local(_)) = syn::parse2(quote::quote!(#code;)) {
        assert!(is_statement(tokens), "{code}");
    }
}

#[test]
fn every_part_of_odd_code_is_read_as_syn_reads_it() {
    for line in CODE.lines().map(tokens) {
        for start in 0..line.len() {
            for end in start + 1..=line.len() {
                assert_accepted_as_by_syn(&line[start..end]);
            }
        }
    }
}

#[test]
fn every_statement_and_argument_of_our_own_code_is_read_as_syn_reads_it() {
    let sources = [
        include_str!("scanner.rs"),
        include_str!("../item.rs"),
        include_str!("../../lower.rs"),
    ];
    let mut pending = Vec::from(sources.map(tokens));
    while let Some(list) = pending.pop() {
        let is_separator = |token: &TokenTree| matches!(token.to_string().as_str(), ";" | ",");
        let pieces =
            list.split(|token| matches!(token, TokenTree::Punct(_)) && is_separator(token));
        pieces.for_each(assert_accepted_as_by_syn);
        pending.extend(list.iter().filter_map(|token| match token {
            TokenTree::Group(group) if group.delimiter() != Delimiter::None => {
                Some(group.stream().into_iter().collect())
            }
            _ => None,
        }));
    }
}

#[test]
fn an_expression_ends_where_the_scene_goes_on() {
    for (expression, rest) in [
        ("a + 1", "b = 2"),
        ("name.as_str()", "else \"None\""),
        ("if a { b } else { c }", "else d"),
        ("x as f64", "(splice)"),
        ("0..", "else 1"),
        ("a", "=> b"),
    ] {
        let length = expression_length(&tokens(&format!("{expression} {rest}")));
        assert_eq!(length, Some(tokens(expression).len()), "{expression}");
    }
    for unfinished in [
        "f::<A",
        "|a",
        "a +",
        "a.",
        "if a",
        "if let P {}",
        "for x y {}",
        "#fff",
        "Vec<u8>::new",
    ] {
        assert!(!is_expression(&tokens(unfinished)), "{unfinished}");
    }
}

fn assert_literal_as_by_syn(source: &str) {
    let Ok(token) = source.parse::<Literal>() else {
        return;
    };
    let (mut string, mut number) = (None, None);
    match syn::Lit::new(token.clone()) {
        syn::Lit::Str(text) => string = Some(text.value()),
        syn::Lit::Int(int) => number = Some((int.base10_digits().into(), int.suffix().into())),
        syn::Lit::Float(float) => {
            number = Some((float.base10_digits().into(), float.suffix().into()))
        }
        _ => {}
    }
    assert_eq!(literal::string(&token), string, "{source}");
    assert_eq!(literal::number(&token), number, "{source}");
}

const STRING_PIECES: &[&str] = &[
    "a",
    "é",
    " ",
    "\n",
    "#",
    "\\n",
    "\\r",
    "\\t",
    "\\0",
    "\\\\",
    "\\\"",
    "\\'",
    "\\x41",
    "\\u{1_F980}",
    "\\\n",
];
const NUMBER_PIECES: &[&str] = &[
    "0", "7", "10", "_", ".", "e", "E", "e-", "e+", "0x", "0b", "0o", "f", "f32", "u8", "px",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_string_has_the_value_that_syn_gives(
        pieces in prop::collection::vec(select(STRING_PIECES), 0..6),
        (open, close) in select(&[("\"", "\""), ("\"", "\"px"), ("r\"", "\""), ("r##\"", "\"##"), ("b\"", "\"")][..]),
    ) {
        assert_literal_as_by_syn(&format!("{open}{}{close}", pieces.concat()));
    }

    #[test]
    fn a_number_has_the_digits_that_syn_gives(
        start in select(&["0", "1", "-2", "0x", "0b1"][..]),
        pieces in prop::collection::vec(select(NUMBER_PIECES), 0..5),
    ) {
        assert_literal_as_by_syn(&format!("{start}{}", pieces.concat()));
    }
}
