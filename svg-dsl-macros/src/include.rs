//! `include_svg!`: a file, checked and scoped at compile time, as a constant.

use crate::diagnostics::{Diagnostics, Site, counted};
use crate::expand;
use crate::runtime::Runtime;
use crate::syntax::{self, Include};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use std::path::{Path, PathBuf};
use svg_check::model::{Level, Rule};
use svg_check::tools::Inlined;
use svg_check::vocabulary::Tag;
use svg_check::xml::{Error, Excerpt, File, Lines, Span, XmlTree};
use svg_runtime::__private::Facts;

/// A plot can repeat one fault thousands of times, and all would point at the same token.
const MOST_FINDINGS: usize = 20;

pub fn include(input: TokenStream) -> TokenStream {
    let (runtime, tokens) = Runtime::split(input);
    let mut diagnostics = Diagnostics::default();
    let mut statements = TokenStream::new();
    let inlined = syntax::parse_include(&tokens, &mut diagnostics).and_then(|include| {
        let variables = &include.variables;
        statements.extend(quote!(#(const _: &str = ::core::env!(#variables);)*));
        read(&include, &mut statements, &mut diagnostics)
    });

    let (markup, has_tab_stop) = inlined
        .map(|inlined| (inlined.markup, inlined.has_tab_stop))
        .unwrap_or_default();
    let value =
        expand::constant_scene(&markup, Facts::of_included(&markup, has_tab_stop), &runtime);
    quote!({ #diagnostics #statements #value })
}

fn read(
    include: &Include,
    statements: &mut TokenStream,
    diagnostics: &mut Diagnostics,
) -> Option<Inlined> {
    let candidates = candidates(include);
    let Some(path) = candidates.iter().find(|path| path.exists()) else {
        report_missing(include, &candidates, statements, diagnostics);
        return None;
    };
    let mut fail = |error: Error| report_unreadable(include.site, path, &error, diagnostics);
    let mut file = File::load(path).map_err(&mut fail).ok()?;
    let inlined = file.inline(&include.inclusion).map_err(fail).ok()?;
    report_findings(include, path, &file, &inlined, diagnostics);

    // This is what makes Cargo rebuild when the file changes. An unused constant takes no space.
    let absolute = std::path::absolute(path).ok()?;
    let absolute = absolute.to_string_lossy();
    statements.extend(quote!(
        const _: &[u8] = ::core::include_bytes!(#absolute);
    ));
    Some(inlined)
}

/// Beside the calling file, as for `include_str!`, and then beside the manifest.
fn candidates(include: &Include) -> Vec<PathBuf> {
    let caller = include
        .site
        .start
        .local_file()
        .and_then(|file| Some(file.parent()?.to_owned()));
    let manifest = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    let mut candidates: Vec<PathBuf> = caller
        .into_iter()
        .chain(manifest)
        .map(|folder| folder.join(&include.path))
        .collect();
    candidates.dedup();
    if candidates.is_empty() {
        candidates.push(include.path.clone().into());
    }
    candidates
}

fn report_missing(
    include: &Include,
    candidates: &[PathBuf],
    statements: &mut TokenStream,
    diagnostics: &mut Diagnostics,
) {
    let message = format!("there is no file `{}`", include.path);
    let help = format!(
        "a path starts at this source file's folder, giving `{}`, or else at the crate's",
        candidates[0].display()
    );
    if include.site.start.local_file().is_some() {
        return diagnostics.error(include.site, message, help);
    }
    // An editor does not say which file is calling, so the path may well be right. It does not
    // evaluate this constant either, while rustc does.
    let text = format!("{message}; {help}");
    statements
        .extend(quote_spanned!(include.site.start=> const _: () = ::core::panic!("{}", #text);));
}

fn report_unreadable(site: Site, path: &Path, error: &Error, diagnostics: &mut Diagnostics) {
    let message = format!(
        "{}\n{}",
        error.message,
        file_excerpt(path, error.excerpt.as_deref())
    );
    diagnostics.error(
        site,
        message,
        error
            .help
            .as_deref()
            .unwrap_or("mend the file, or export it again"),
    );
}

fn report_findings(
    include: &Include,
    path: &Path,
    file: &File,
    inlined: &Inlined,
    diagnostics: &mut Diagnostics,
) {
    let mut lines = Lines::new(&file.tree.text);
    let title = file
        .tree
        .child(XmlTree::ROOT, Tag::Title)
        .filter(|_| include.inclusion.title.is_none());
    let title_start = title.map(|title| file.tree[title].span.range().start);
    for level in [Level::Deny, Level::Warn] {
        let findings: Vec<_> = inlined
            .findings
            .iter()
            .filter(|(finding, _)| finding.level == level)
            .collect();
        for (index, (finding, span)) in findings.iter().take(MOST_FINDINGS).enumerate() {
            let excerpt = (*span != Span::default()).then(|| lines.excerpt(*span));
            let mut finding = finding.clone();
            finding.harm = format!("{}\n{}", file_excerpt(path, excerpt.as_ref()), finding.harm);
            if let Some(help) = help_by_argument(
                finding.rule,
                Some(span.range().start) == title_start,
                include,
            ) {
                finding.help = help.to_owned();
            } else if !finding.rule.is_always_error() {
                finding.help += &format!(
                    "\nto accept it, put `#![allow({})]` before the path",
                    finding.rule.name()
                );
            }
            if index + 1 == MOST_FINDINGS && findings.len() > MOST_FINDINGS {
                let more = counted(findings.len() - MOST_FINDINGS, "more finding");
                finding.help += &format!("\n`svg-dsl check` lists {more}");
            }
            diagnostics.finding(include.site, &finding);
        }
    }
}

/// The help for a finding that is fixed by changing the macro's arguments, not the file.
fn help_by_argument(rule: Rule, is_root_title: bool, include: &Include) -> Option<&'static str> {
    match rule {
        Rule::MissingTitle => Some(
            "add `title = \"What it shows\"` after the path, or `decorative` if it is only decoration",
        ),
        Rule::VagueName if is_root_title => Some(
            "add `title = \"What it shows\"` after the path, or `decorative` if it is only decoration",
        ),
        Rule::HiddenFocusable if include.inclusion.decorative => {
            Some("a picture with something to operate is no decoration: remove `decorative`")
        }
        _ => None,
    }
}

/// The file's line, drawn here since a span cannot point into another file.
fn file_excerpt(path: &Path, excerpt: Option<&Excerpt>) -> String {
    let Some(Excerpt {
        position,
        text,
        marked,
    }) = excerpt
    else {
        return format!("in {}", path.display());
    };
    let indentation = (text.len() - text.trim_start_matches(' ').len()).min(marked.start);
    let padding = " ".repeat(text[indentation..marked.start].chars().count());
    let carets = "^".repeat(text[marked.clone()].chars().count().max(1));
    format!(
        "in {}:{}:{}\n | {}\n | {padding}{carets}",
        path.display(),
        position.line,
        position.column,
        &text[indentation..]
    )
}
