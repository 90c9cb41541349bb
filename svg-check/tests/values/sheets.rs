use svg_check::css::{Scoping, is_easing, keyframe_names, scope, scope_declarations};
use svg_check::vocabulary::{check_declarations, check_sheet};

/// The scoped sheet, with `$` for the scope's selector and `ROOT` for the root's.
fn scoped(sheet: &str) -> String {
    let ids = [
        ("a".to_owned(), "T_a".to_owned()),
        ("b.c".to_owned(), "T_b.c".to_owned()),
    ];
    let scoping = Scoping {
        token: "T",
        ids: &ids,
        ..Scoping::default()
    };
    let sheet = scope(sheet, &scoping)
        .unwrap()
        .replace("[data-svg-scope=\"T\"]", "$");
    sheet.replace("$:where(svg,*>:not($ *))", "ROOT")
}

#[test]
fn selectors_match_in_the_scope_and_on_it() {
    for (selector, expected) in [
        ("g text", "$ g text,g$ text"),
        ("*, .a>b", "$ *,*$,$ .a>b,.a$>b"),
        ("a:hover::before", "$ a:hover::before,a$:hover::before"),
        (":is(a, b) c", "$ :is(a, b) c,$:is(a, b) c"),
        ("[x='a, b{'] c", "$ [x='a, b{'] c,[x='a, b{']$ c"),
        (".a\\:b", "$ .a\\:b,.a\\:b$"),
        (":root > g", "$ROOT > g"),
        (".a/* , */.b", "$ .a.b,.a.b$"),
    ] {
        assert_eq!(
            scoped(&format!("{selector} {{ x: 1 }}")),
            format!("{expected}{{x:1}}")
        );
    }
}

#[test]
fn an_escaped_space_at_an_end_is_kept() {
    for (sheet, expected) in [
        (r".a\  {x:1}", r"$ .a\ ,.a\ ${x:1}"),
        (r".a\ , b\\ {x:1}", r"$ .a\ ,.a\ $,$ b\\,b\\${x:1}"),
        (
            r"a{x:b\ ;y:c\  !important}",
            r"$ a,a${x:b\ ;y:c\  !important}",
        ),
        (r"@media a\ {b{x:1}}", r"@media a\ {$ b,b${x:1}}"),
    ] {
        assert_eq!(scoped(sheet), expected);
    }
}

#[test]
fn no_selector_reaches_outside() {
    assert_eq!(scoped("svg ~ p{x:1}"), "$ svg ~ p,svg$ ~ p:where($){x:1}");
    assert_eq!(
        scoped("a+b:hover~c d{x:1}"),
        "$ a+b:hover~c d,a$+b:hover~c:where($) d{x:1}"
    );
    for sheet in [
        ":root + p{x:1}",
        "+ p{x:1}",
        "a,{x:1}",
        "} p{x:1}",
        "@page{margin:0}",
    ] {
        assert_eq!(scoped(sheet), "", "{sheet}");
    }
    assert_eq!(
        scoped("svg{x:1; & + p::after{y:2} :has(&){z:3}}"),
        "$ svg,svg${x:1;& + p:where($,$ *)::after{y:2}:where($,$ *):has(&){z:3}}"
    );
    assert_eq!(
        scoped("@scope (body){x:1;p{y:2}}"),
        "@scope (body){:is($,$ *):where(:scope){x:1}p:is($,$ *){y:2}}"
    );
}

#[test]
fn rules_inside_at_rules_are_scoped_and_descriptors_are_kept() {
    assert_eq!(
        scoped(
            "<!-- @import url(a;b.css); @layer x{@media (a:b){g{x:1!important}}} @font-face{src:url(//a/*b)} -->"
        ),
        "@import url(a;b.css);@layer x{@media (a:b){$ g,g${x:1 !important}}}@font-face{src:url(//a/*b)}"
    );
}

#[test]
fn keyframes_are_renamed_wherever_they_are_named() {
    let frames = "@keyframes spin{to{x:1}}@keyframes 'ease'{}";
    assert_eq!(keyframe_names(frames), ["spin", "ease"]);
    assert_eq!(
        scoped(frames),
        "@keyframes T_spin{to{x:1}}@keyframes T_ease{}"
    );
    for (declarations, expected) in [
        ("animation: 1s spin, page 2s", "animation:1s T_spin,page 2s"),
        ("animation: ease 1s ease", "animation:ease 1s T_ease"),
        (
            "animation-name: 'spin', spinner",
            "animation-name:T_spin, spinner",
        ),
        (
            "--a: spin; --b: spin; fill: var(--b); animation: var(--a, spin)",
            "--a:T_spin;--b:spin;fill:var(--b);animation:var(--a, T_spin)",
        ),
        ("--for-another-sheet: spin", "--for-another-sheet:T_spin"),
        ("content: 'spin'", "content:'spin'"),
    ] {
        let sheet = scoped(&format!("{frames}g{{{declarations}}}"));
        assert!(sheet.ends_with(&format!("{{{expected}}}")), "{sheet}");
    }
}

#[test]
fn ids_are_renamed_in_selectors_and_urls_but_not_in_colours() {
    let ids = [("abc".to_owned(), "1.x".to_owned())];
    let scoping = Scoping {
        ids: &ids,
        ..Scoping::default()
    };
    assert_eq!(
        scope(
            "g:not(#abc),[href='#abc']{fill:#abc;mask:url( '#abc' )}",
            &scoping
        )
        .unwrap(),
        r##"g:not(#\000031 \.x),[href="#\000031 \.x"]{fill:#abc;mask:url(#\000031 \.x)}"##
    );
    assert_eq!(scoped("#b\\.c{}"), "$ #T_b\\.c,#T_b\\.c${}");
}

#[test]
fn a_style_attribute_changes_only_when_something_is_renamed() {
    let keyframes = ["spin".to_owned()];
    let scoping = Scoping {
        token: "\u{1}",
        keyframes: &keyframes,
        ..Scoping::default()
    };
    assert_eq!(scope_declarations("fill: red; ", &scoping), "fill: red; ");
    assert_eq!(
        scope_declarations("x: 1; animation: spin 1s", &scoping),
        "x:1;animation:\u{1}_spin 1s"
    );
}

#[test]
fn mistakes_are_reported() {
    for (sheet, expected) in [
        ("g { fill: red", "never closed"),
        ("g { content: 'a }", "never closed"),
        ("/* g {}", "comment is never closed"),
        ("g {} }", "closes nothing"),
        ("g {}; a {}", "voids the next"),
        ("fill: red;", "outside any rule"),
        ("g { fill = red }", "not a declaration"),
        ("g { fill: red\n stroke: blue }", "put `;`"),
        ("g {{ fill: red }}", "single braces"),
        ("// bars\ng { fill: red }", "`/* … */`"),
        ("g { fill: gren }", "`green`"),
        ("g { strokeWidth: 1 }", "`stroke-width`"),
        (".1st { x: 1 }", "not a selector"),
    ] {
        let error = check_sheet(sheet).expect_err(sheet).to_string();
        assert!(error.contains(expected), "{sheet}: {error}");
    }
    assert!(check_declarations("g { fill: red }").is_err());
    assert_eq!(check_declarations("fill:url(data:a;b);; --x:{a:b}"), Ok(()));
    assert_eq!(
        check_sheet("@keyframes a{0%,50.5%{x:1}} a:dir(rtl){& > b{x:1} + c{x:2}}"),
        Ok(())
    );
}

#[test]
fn deep_nesting_is_refused() {
    let sheet = "a{".repeat(100_000);
    assert!(check_sheet(&sheet).unwrap_err().message.contains("deeper"));
    assert!(scope(&sheet, &Scoping::default()).is_err());
}

#[test]
fn easing_functions_are_told_from_other_text() {
    for text in [
        "ease-in",
        "cubic-bezier(.2, -1, .8, 2)",
        "steps(4, jump-none)",
        "linear(0, .3 20% 40%, 1)",
    ] {
        assert!(is_easing(text), "{text}");
    }
    for text in [
        "easein",
        "cubic-bezier(2,0,1,1)",
        "steps(0)",
        "steps(2",
        "steps(2);x:y",
        "linear()",
    ] {
        assert!(!is_easing(text), "{text}");
    }
}

#[test]
fn an_at_rule_named_url_hides_no_comment() {
    assert!(check_sheet("@layer x{@url(//a/*b)}").is_err());
}

#[test]
fn nothing_is_renamed_inside_a_bare_url_in_a_selector() {
    assert!(scoped("a:url(x&y;z){fill:red}").contains(":url(x&y;z)"));
}

#[test]
fn a_function_named_root_is_not_the_root() {
    assert!(scoped(":root(a){fill:red}").contains(":root(a)"));
}

#[test]
fn keyframes_without_a_name_get_none() {
    assert!(scoped("@keyframes {to{opacity:0}}").starts_with("@keyframes{"));
}
