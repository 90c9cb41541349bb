//! The cascade for one known screen. [`Cascade`] leaves open whatever depends on the reader's
//! browser; this decides `@media`, `@supports` and `@layer`, as a renderer must.

use super::cascade::{Cascade, Keyframe};
use super::matching::{Match, Selectable};
use super::media::{Condition, Environment};
use super::parse::{AtRule, Declaration, Sheet, SheetItem};
use super::text::{inside, list, words};
use crate::value::Scanner;

/// Conditions nested deeper than this are false.
const MAX_NESTING: usize = 8;

/// Bounds on the memory that a byte of a sheet takes once it is parsed, and on the length of a
/// nested rule's selectors once `&` is replaced.
const BYTES_PER_BYTE: usize = 160;
const NESTED_SELECTOR: usize = 2048;

/// A screen with one device pixel to a CSS pixel and no pointer.
#[derive(Clone, Copy, Debug)]
pub struct Screen {
    pub environment: Environment,
    pub width: f64,
    pub height: f64,
}

/// The place of a layer among its siblings, from the outermost layer inward. A final `usize::MAX`
/// puts a layer's own rules after its sublayers.
type LayerOrder = Vec<usize>;

/// The style sheets of one document, as they apply on one [`Screen`].
#[derive(Debug)]
pub struct DecidedCascade {
    screen: Screen,
    cascade: Cascade,
    /// For each of the cascade's rules, an index into `layers`.
    rule_layers: Vec<usize>,
    /// Each layer's parent, name and order. The first stands for the rules outside any layer.
    layers: Vec<(usize, String, LayerOrder)>,
    /// The descriptors of each `@font-face`.
    pub font_faces: Vec<Vec<Declaration>>,
    /// The name and `initial-value` of each `@property`.
    pub initial_values: Vec<(String, String)>,
    /// The at-rules that were skipped although a browser might apply them.
    pub skipped: Vec<String>,
}

/// What applies to one element.
#[derive(Debug, Default)]
pub struct Applied<'a> {
    /// A later one overrides an earlier one.
    pub declarations: Vec<Declaration>,
    /// The selectors that were taken not to match because they are not understood.
    pub skipped: Vec<&'a str>,
}

impl DecidedCascade {
    pub fn new(screen: Screen) -> Self {
        Self {
            screen,
            cascade: Cascade::default(),
            rule_layers: Vec::new(),
            layers: vec![(0, String::new(), vec![usize::MAX])],
            font_faces: Vec::new(),
            initial_values: Vec::new(),
            skipped: Vec::new(),
        }
    }

    /// Adds a sheet with its `media` attribute. Before each step, `reserve` is told how many bytes
    /// it may take, and can refuse.
    pub fn add<E>(
        &mut self,
        sheet: &str,
        media: &str,
        reserve: impl Fn(usize) -> Result<(), E>,
    ) -> Result<(), E> {
        if media.trim_ascii().is_empty() || self.screen.matches(media) {
            reserve(Self::bytes_for(sheet))?;
            let items = Sheet::parse(sheet).items;
            reserve(repeated_bytes(&items, 0).saturating_mul(BYTES_PER_BYTE))?;
            self.add_to_layer(items, 0);
        }
        Ok(())
    }

    /// A bound on the memory that it takes to parse and apply a sheet or a `style` attribute.
    pub fn bytes_for(css: &str) -> usize {
        let each = css.bytes().map(|byte| match byte {
            // A shorthand becomes up to nine declarations.
            b':' => 20 * BYTES_PER_BYTE,
            b' ' | b'\t' | b'\n' | b',' | b'{' | b'.' | b'#' | b'[' | b'>' | b'~' | b'*' | b'&'
            | b'@' => 2 * BYTES_PER_BYTE,
            // The bytes of a name or a `data:` URL are only copied.
            _ => 6,
        });
        each.fold(0, usize::saturating_add)
    }

    pub fn applied(&self, tree: &dyn Selectable, element: usize) -> Applied<'_> {
        let mut matched = self.cascade.matched_within(tree, element, usize::MAX);
        let mut applied = Applied::default();
        matched.rules.retain(|(rule, .., found)| {
            let found = rule.condition.within(self.screen.environment).min(*found);
            if found == Match::Maybe {
                applied.skipped.push(&rule.selectors);
            }
            found == Match::Yes
        });
        let layer = |rule: usize| &self.layers[self.rule_layers[rule]].2;
        // Of a rule's selectors, the most specific one that matches counts.
        matched
            .rules
            .sort_by_key(|&(_, specificity, rule, _)| (rule, std::cmp::Reverse(specificity)));
        matched.rules.dedup_by_key(|&mut (_, _, rule, _)| rule);
        for important in [false, true] {
            matched.rules.sort_by(|a, b| {
                let layers = layer(a.2).cmp(layer(b.2));
                let layers = if important { layers.reverse() } else { layers };
                layers.then((a.1, a.2).cmp(&(b.1, b.2)))
            });
            let rules = matched
                .rules
                .iter()
                .flat_map(|(rule, ..)| &rule.declarations);
            let all = rules.chain(&matched.inline);
            let wanted = all.filter(|declaration| declaration.important == important);
            applied.declarations.extend(wanted.cloned());
        }
        applied
    }

    pub fn keyframes(&self, name: &str) -> Option<&[Keyframe]> {
        self.cascade.keyframes(name, self.screen.environment)
    }

    fn add_to_layer(&mut self, items: Vec<SheetItem>, layer: usize) {
        for item in self.decide(items) {
            match item {
                SheetItem::At(rule) if rule.name == "layer" => {
                    let names = list(&rule.prelude).into_iter();
                    let declared = names.map(|name| {
                        let parts = name.split('.').take(MAX_NESTING);
                        parts.fold(layer, |parent, part| self.sublayer(parent, part))
                    });
                    if let (Some(inner), Some(body)) = (declared.reduce(|_, last| last), rule.body)
                    {
                        self.add_to_layer(body, inner);
                    }
                }
                item => {
                    self.cascade
                        .add_under(vec![item], Condition::everywhere(Match::Yes));
                    self.rule_layers.resize(self.cascade.rules().len(), layer);
                }
            }
        }
    }

    fn sublayer(&mut self, parent: usize, name: &str) -> usize {
        let is_it = |(outer, known, _): &(usize, String, _)| *outer == parent && known == name;
        let known = self.layers.iter().position(is_it);
        known.filter(|_| !name.is_empty()).unwrap_or_else(|| {
            let mut order = self.layers[parent].2.clone();
            order.insert(order.len() - 1, self.layers.len());
            self.layers.push((parent, name.to_owned(), order));
            self.layers.len() - 1
        })
    }

    /// Replaces each conditional rule by its content or by nothing.
    fn decide(&mut self, items: Vec<SheetItem>) -> Vec<SheetItem> {
        let mut kept = Vec::new();
        for item in items {
            match item {
                SheetItem::Style { selectors, body } => {
                    let body = self.decide(body);
                    kept.push(SheetItem::Style { selectors, body });
                }
                SheetItem::At(rule) if rule.name != "layer" && !rule.is_keyframes() => {
                    kept.extend(self.decide_at_rule(rule));
                }
                item => kept.push(item),
            }
        }
        kept
    }

    fn decide_at_rule(&mut self, rule: AtRule) -> Vec<SheetItem> {
        let AtRule {
            name,
            prelude,
            body,
        } = rule;
        let body = body.unwrap_or_default();
        match name.as_str() {
            "media" if self.screen.matches(&prelude) => return self.decide(body),
            // A renderer of today supports what a sheet of today asks about.
            "supports" if holds(&prelude, &|_| true, 0) => return self.decide(body),
            "font-face" => self.font_faces.push(descriptors(body).collect()),
            "property" => {
                let initial = descriptors(body).find(|found| found.property == "initial-value");
                self.initial_values
                    .extend(initial.map(|found| (prelude, found.value)));
            }
            "import" | "container" | "scope" => self.skipped.push(format!("@{name} {prelude}")),
            _ => {}
        }
        Vec::new()
    }
}

fn descriptors(body: Vec<SheetItem>) -> impl Iterator<Item = Declaration> {
    body.into_iter().filter_map(|item| match item {
        SheetItem::Declaration(declaration) => Some(declaration),
        _ => None,
    })
}

/// How much text the cascade repeats: a parent's selectors for each run of declarations in a
/// nested rule, and a keyframe's declarations for each of its offsets.
fn repeated_bytes(items: &[SheetItem], parent: usize) -> usize {
    let each = items.iter().map(|item| match item {
        SheetItem::Declaration(_) => 0,
        SheetItem::Style { selectors, body } => {
            let copies = selectors.matches(['&', ',']).count() + 1;
            let repeated = if parent == 0 {
                0
            } else {
                copies * (parent + ":is() ".len())
            };
            let length = selectors.len() + repeated.min(4 * NESTED_SELECTOR);
            parent + repeated.min(4 * NESTED_SELECTOR) + repeated_bytes(body, length)
        }
        SheetItem::At(rule) if rule.is_keyframes() => {
            let frames = rule.body.iter().flatten().map(|frame| match frame {
                SheetItem::Style { selectors, body } => {
                    let bytes = body.iter().map(|item| match item {
                        SheetItem::Declaration(found) => found.property.len() + found.value.len(),
                        _ => 0,
                    });
                    selectors.matches(',').count().saturating_mul(bytes.sum())
                }
                _ => 0,
            });
            frames.fold(parent, usize::saturating_add)
        }
        SheetItem::At(rule) => {
            2 * parent + repeated_bytes(rule.body.as_deref().unwrap_or(&[]), parent)
        }
    });
    each.fold(0, usize::saturating_add)
}

/// Evaluates `not`, `and`, `or` and parentheses. `test` decides the rest.
fn holds(condition: &str, test: &dyn Fn(&str) -> bool, depth: usize) -> bool {
    let words = words(condition);
    let mut terms = words.iter().filter_map(|&word| {
        if matches!(word, "not" | "only" | "and" | "or") {
            return None;
        }
        let inner = word
            .starts_with('(')
            .then(|| inside(word, 0).0.trim_ascii());
        Some(match inner {
            Some(inner) if inner.starts_with('(') || inner.starts_with("not ") => {
                depth < MAX_NESTING && holds(inner, test, depth + 1)
            }
            _ => test(word),
        })
    });
    let result = match words.contains(&"or") {
        true => terms.any(|term| term),
        false => terms.all(|term| term),
    };
    result != (words.first() == Some(&"not"))
}

impl Screen {
    fn matches(self, queries: &str) -> bool {
        let test = |term: &str| match Condition::everywhere(Match::Yes)
            .and_media(term)
            .within(self.environment)
        {
            Match::Maybe => self.has(term.trim_matches(['(', ')'])).unwrap_or(false),
            known => known == Match::Yes,
        };
        let queries = queries.to_ascii_lowercase();
        list(&queries).iter().any(|query| holds(query, &test, 0))
    }

    /// Decides `min-width: 30em`, `400px <= width < 800px` and the like.
    fn has(self, feature: &str) -> Option<bool> {
        let Some((name, value)) = feature.split_once(':') else {
            return self.is_in_range(feature);
        };
        let (name, value) = (name.trim_ascii(), value.trim_ascii());
        match (name, name.split_at_checked(4)) {
            ("orientation", _) => Some((value == "portrait") == (self.height >= self.width)),
            ("hover" | "any-hover" | "pointer" | "any-pointer" | "scripting", _) => {
                Some(value == "none")
            }
            (_, Some(("min-", name))) => Some(self.number(name)? >= self.number(value)?),
            (_, Some(("max-", name))) => Some(self.number(name)? <= self.number(value)?),
            _ => Some(self.number(name)? == self.number(value)?),
        }
    }

    fn is_in_range(self, range: &str) -> Option<bool> {
        const SIGNS: [char; 3] = ['<', '>', '='];
        let operands = range.split(SIGNS).filter(|operand| !operand.is_empty());
        let numbers: Vec<f64> = operands
            .map(|text| self.number(text))
            .collect::<Option<_>>()?;
        let operators = range
            .split(|c| !SIGNS.contains(&c))
            .filter(|sign| !sign.is_empty());
        Some(operators.zip(numbers.windows(2)).all(|(operator, pair)| {
            operator.contains('<') && pair[0] < pair[1]
                || operator.contains('>') && pair[0] > pair[1]
                || operator.contains('=') && pair[0] == pair[1]
        }))
    }

    /// The value of a feature, or of a length or ratio.
    fn number(self, text: &str) -> Option<f64> {
        match text.trim_ascii() {
            "width" => return Some(self.width),
            "height" => return Some(self.height),
            "aspect-ratio" => return Some(self.width / self.height),
            "resolution" => return Some(1.0),
            "color" => return Some(8.0),
            _ => {}
        }
        let mut scanner = Scanner::new(text);
        let number = scanner.number()?;
        match scanner.rest().trim_ascii() {
            "" | "px" | "x" | "dppx" => Some(number),
            "em" | "rem" => Some(number * 16.0),
            rest => Some(number / Scanner::new(rest.strip_prefix('/')?).number()?),
        }
    }
}
