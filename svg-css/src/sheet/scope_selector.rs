//! Rewrites selectors so that they match only within one scene.

use super::scope::Scoping;
use super::selector::{Comparison, attribute, ends_compound};
use super::text::{find, inside, list, name_end, opens_bare_url, piece_end, push_name, unescape};

/// The selector of the elements that carry a scope's token.
pub fn scope_selector(token: &str) -> String {
    format!("[data-svg-scope=\"{token}\"]")
}

/// What encloses a rule, and so what its selectors are relative to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Within {
    Sheet,
    /// An `@scope`, whose root may be anywhere on the page.
    AtScope,
    Rule,
}

/// The scoped form of a selector list. `None` if no browser would accept it, since a prefix could
/// make it valid: `+ p` must not become `[scope] + p`.
pub(super) fn rewrite(selectors: &str, scoping: &Scoping, within: Within) -> Option<String> {
    let scope = scope_selector(scoping.token);
    let mut forms = Vec::new();
    for selector in list(selectors) {
        let (&first, &last) = selector
            .as_bytes()
            .first()
            .zip(selector.as_bytes().last())?;
        if scoping.token.is_empty() {
            forms.push(rename(selector, scoping, within));
            continue;
        }
        if matches!(last, b'>' | b'+' | b'~')
            && find(selector, last_compound(selector), ends_compound).at < selector.len()
        {
            return None;
        }
        match within {
            Within::Sheet if ends_compound(first) => return None,
            Within::Sheet => prefix(selector, scoping, &scope, &mut forms),
            // `&` may be anywhere, as in `& + p` or `:has(&)`, so the scope goes on the last compound.
            _ => {
                let weight = if within == Within::Rule {
                    "where"
                } else {
                    "is"
                };
                let (head, tail) =
                    selector.split_at(before_pseudo(selector, last_compound(selector)));
                let (head, tail) = (rename(head, scoping, within), rename(tail, scoping, within));
                forms.push(format!("{head}:{weight}({scope},{scope} *){tail}"));
            }
        }
    }
    (!forms.is_empty()).then(|| forms.join(","))
}

fn prefix(selector: &str, scoping: &Scoping, scope: &str, forms: &mut Vec<String>) {
    let first_end = find(selector, 0, ends_compound).at;
    let reaches_sideways = selector[first_end..]
        .trim_ascii_start()
        .starts_with(['+', '~']);
    let (head, tail) = selector.split_at(before_pseudo(selector, 0));
    let (head, tail) = (
        rename(head, scoping, Within::Sheet),
        rename(tail, scoping, Within::Sheet),
    );
    if !is_root(&selector[..first_end]) {
        forms.push(format!("{scope} {head}{tail}"));
    }
    if !reaches_sideways {
        forms.push(format!("{head}{scope}{tail}"));
    } else if !is_root(&selector[..first_end]) {
        // The outermost elements of a fragment are siblings. The last of them must carry the scope
        // too, or `a + b` would reach out of it.
        let start = before_pseudo(selector, 0);
        let end = before_pseudo(selector, last_sibling(selector));
        let [between, rest] = [&selector[start..end], &selector[end..]]
            .map(|part| rename(part, scoping, Within::Sheet));
        forms.push(format!("{head}{scope}{between}:where({scope}){rest}"));
    }
}

/// The start of the last compound that only `+` and `~` join to the first.
fn last_sibling(selector: &str) -> usize {
    let mut start = 0;
    loop {
        let end = find(selector, start, ends_compound).at;
        match selector[end..].trim_ascii_start().strip_prefix(['+', '~']) {
            Some(rest) => start = selector.len() - rest.trim_ascii_start().len(),
            None => return start,
        }
    }
}

/// The start of the last compound, or of a combinator that dangles at the end.
fn last_compound(selector: &str) -> usize {
    let mut start = 0;
    loop {
        let end = find(selector, start, ends_compound).at;
        if end + 1 >= selector.len() {
            return start;
        }
        start = end + 1;
    }
}

/// Where to add to the compound at `start`: nothing but pseudo-classes may follow a pseudo-element.
fn before_pseudo(selector: &str, start: usize) -> usize {
    find(selector, start, |byte| byte == b':' || ends_compound(byte)).at
}

/// The end of the `:root`, `:scope` or `&` at `at`, which all mean the root at the top of a sheet.
fn root_end(selector: &str, at: usize, within: Within) -> Option<usize> {
    if selector.as_bytes()[at] == b'&' {
        return (within == Within::Sheet).then_some(at + 1);
    }
    let end = name_end(selector, at + 1);
    let name = &selector[at + 1..end];
    let is_root = name.eq_ignore_ascii_case("root")
        || (within == Within::Sheet && name.eq_ignore_ascii_case("scope"));
    (is_root && !selector[end..].starts_with('(')).then_some(end)
}

fn is_root(compound: &str) -> bool {
    let mut at = 0;
    loop {
        at = find(compound, at, |byte| matches!(byte, b':' | b'&')).at;
        if at == compound.len() || root_end(compound, at, Within::Sheet).is_some() {
            return at < compound.len();
        }
        at += 1;
    }
}

/// Replaces ids and `:root`, also inside functional pseudo-classes such as `:is(…)`.
fn rename(selector: &str, scoping: &Scoping, within: Within) -> String {
    let mut out = String::with_capacity(selector.len());
    let mut at = 0;
    while at < selector.len() {
        let start = at;
        at = match selector.as_bytes()[at] {
            // An unquoted URL is one token, which an inserted bracket would end.
            b'(' if opens_bare_url(selector, at) => piece_end(selector, at).at,
            b'(' => at + 1,
            b'#' => {
                let end = name_end(selector, at + 1);
                if let Some(id) = scoping.renamed_id(&unescape(&selector[at + 1..end])) {
                    out.push('#');
                    push_name(&mut out, id);
                    at = end;
                    continue;
                }
                end
            }
            b'[' => {
                let (test, end) = inside(selector, at);
                if push_renamed_test(&mut out, test, scoping).is_some() {
                    at = end;
                    continue;
                }
                end
            }
            b':' | b'&' if !scoping.token.is_empty() => match root_end(selector, at, within) {
                Some(end) => {
                    // Targets of `use` carry the token too, and must not match `:root`. The original
                    // is excluded as it is inside the scope, and its clone as it has no parent.
                    let scope = scope_selector(scoping.token);
                    out.push_str(&format!("{scope}:where(svg,*>:not({scope} *))"));
                    at = end;
                    continue;
                }
                None => at + 1,
            },
            _ => piece_end(selector, at).at,
        };
        out.push_str(&selector[start..at]);
    }
    out
}

/// Follows a renamed id in `[id="a"]`, `[href="#a"]` and `[fill="url(#a)"]`.
fn push_renamed_test(out: &mut String, written: &str, scoping: &Scoping) -> Option<()> {
    let test = attribute(written).filter(|test| test.comparison == Comparison::Equal)?;
    let (before, after) = match test.name.as_str() {
        "id" => ("", ""),
        "href" | "xlink:href" => ("#", ""),
        _ => ("url(#", ")"),
    };
    let id = scoping.renamed_id(test.value.strip_prefix(before)?.strip_suffix(after)?)?;
    out.push_str(&format!("[{}=\"{before}", written.split('=').next()?));
    push_name(out, id);
    out.push_str(&format!("{after}\"]"));
    Some(())
}
