//! Every parser survives seeded noise made of its own tokens.

use svg_check::css::palette::Palette;
use svg_check::css::{self, Cascade, Environment, Match, Scoping, Selectors};
use svg_check::value::clock;
use svg_check::vocabulary::{Attr, Tag, check_literal, gradient};

use crate::cascade::xml;

const TOKENS: &str = "{ } { } ( ) [ ] \" ' \\ \\41 /* */ ; : :: , & + > ~ | = * # . - -- % ! @ é 😀 \n \
    a g 0 1 .5 1e9 n s M z l() L(0,0,1,1) red #fff url( var(--a) var( rgb( light-dark( :is( :has( \
    :root :nth-child( @media @scope @keyframes animation: fill: font: !important rotate(";

/// `SVG_DSL_NOISE` sets the number of inputs, for a longer run.
fn noise() -> impl Iterator<Item = String> {
    let rounds = std::env::var("SVG_DSL_NOISE").map_or(3000, |rounds| rounds.parse().unwrap());
    let tokens: Vec<_> = TOKENS.split(' ').chain([" "; 4]).collect();
    let mut state = 0x2545_F491_4F6C_DD1D_u64;
    let mut next = move |below: usize| {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        (state >> 11) as usize % below
    };
    (0..rounds).map(move |_: usize| (0..next(14)).map(|_| tokens[next(tokens.len())]).collect())
}

#[test]
fn values_are_read_or_refused_in_one_line() {
    use Attr::*;
    for text in noise() {
        let literals = [
            Fill, D, Transform, X, Filter, ViewBox, Begin, KeySplines, Style, Id, Display,
        ];
        let errors = literals.map(|attr| check_literal(Tag::Path, attr, &text).err());
        let others = [
            gradient::parse(&text).err(),
            gradient::parse(&format!("l(){text}")).err(),
            Palette::default().add("a", &text).err(),
        ];
        for invalid in errors.into_iter().chain(others).flatten() {
            assert!(
                !invalid.message.contains('\n') && !invalid.help.is_empty(),
                "{text:?}"
            );
        }
        assert!(clock::seconds(&text).is_none_or(|seconds| seconds >= 0.0));
    }
}

#[test]
fn every_rule_of_a_scoped_sheet_names_the_scope() {
    let tree = xml("<g class='a'><a/><g id='a'/></g>");
    let mut palette = Palette::default();
    palette.add("a", "red").unwrap();
    let (keyframes, ids) = (["a".to_owned()], [("a".to_owned(), "b".to_owned())]);
    let scoping = Scoping {
        token: "T",
        keyframes: &keyframes,
        ids: &ids,
        palette: Some(&palette),
    };
    for text in noise() {
        for sheet in [
            format!("{text}{{x:1}}"),
            format!("g{{x:{text}}}a{{x:1}}"),
            format!("g{{{text}{{x:1}}}}"),
        ] {
            let _ = (
                svg_check::vocabulary::check_sheet(&sheet),
                css::is_easing(&text),
                css::scope_declarations(&text, &scoping),
            );
            let mut cascade = Cascade::default();
            cascade.add(&css::scope(&sheet, &scoping).unwrap(), "", Match::Yes);
            for rule in cascade.rules() {
                assert!(
                    rule.selectors.contains("data-svg-scope"),
                    "{sheet:?}: {rule:?}"
                );
            }
            cascade.add(&sheet, &text, Match::Yes);
            cascade.matched(&tree, 3).get("x", Environment::DEFAULT);
        }
        let _ = Selectors::parse(&text).map(|selectors| selectors.matches(&tree, 1));
    }
}
