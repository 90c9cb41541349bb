//! Chooses a face for each character, from the scene's own fonts, the caller's and the system's.
//!
//! The flattened markup names a [`Stack`] by its number, so resvg never matches a family itself.

mod faces;
mod families;

pub(super) use faces::FaceStyle;

use super::error::Result;
use super::job::{Job, shortened};
use super::{Omission, PngError, PngOptions};
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use faces::{Face, SYSTEM};
use resvg::usvg::{Font, FontData, FontFamily, FontKey, FontResolver};
use std::collections::HashMap;
use svg_css::sheet::{Declaration, list, unescape};

/// A bound on what one entry of a cache takes.
const BYTES_PER_ENTRY: usize = 200;

/// An index into the caller's faces, then the embedded ones, then the system's.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct FaceId(usize);

/// The faces that one `font-family` gives in one style. It displays as a family name for resvg.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Stack(usize);

impl fmt::Display for Stack {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "stack{}", self.0)
    }
}

pub(super) struct Fonts {
    given: Vec<Face>,
    embedded: Vec<Face>,
    has_system_fonts: bool,
    stacks: Vec<(Vec<FaceId>, FaceStyle)>,
    by_families: HashMap<(String, FaceStyle), Stack>,
    by_face: HashMap<FaceId, Stack>,
    by_character: HashMap<(Stack, char, bool), Option<FaceId>>,
    loaded: HashMap<FaceId, Option<FontData>>,
}

impl Fonts {
    pub fn new(options: &PngOptions) -> Result<Self> {
        let files: Vec<_> = options.fonts.iter().map(Face::all_in).collect();
        if files.iter().any(Vec::is_empty) {
            return Err(PngError::InvalidFont);
        }
        Ok(Self {
            given: files.into_iter().flatten().collect(),
            embedded: Vec::new(),
            has_system_fonts: options.has_system_fonts,
            stacks: Vec::new(),
            by_families: HashMap::new(),
            by_face: HashMap::new(),
            by_character: HashMap::new(),
            loaded: HashMap::new(),
        })
    }

    /// Adds the `@font-face` rules. This must come before any face is chosen.
    pub fn embed(&mut self, rules: &[Vec<Declaration>]) {
        // Of two rules for the same face, the later one wins.
        self.embedded = rules
            .iter()
            .rev()
            .filter_map(|rule| Face::embedded(rule))
            .collect();
    }

    /// The system's fonts are listed only if the iterator gets that far.
    fn faces(&self) -> impl Iterator<Item = (FaceId, &Face)> {
        let system = self
            .has_system_fonts
            .then_some(())
            .into_iter()
            .flat_map(|()| SYSTEM.iter());
        let all = self.given.iter().chain(&self.embedded).chain(system);
        all.enumerate().map(|(index, face)| (FaceId(index), face))
    }

    fn face(&self, id: FaceId) -> &Face {
        let (given, embedded) = (self.given.len(), self.embedded.len());
        match id.0 {
            index if index < given => &self.given[index],
            index if index < given + embedded => &self.embedded[index - given],
            index => &SYSTEM[index - given - embedded],
        }
    }

    /// The faces of a family that suit `style` best: several, if `unicode-range` divides it.
    fn family(&self, name: &str, style: FaceStyle) -> Vec<FaceId> {
        let (given, embedded) = (self.given.len(), self.embedded.len());
        let sources = [
            (given, embedded),
            (0, given),
            (given + embedded, usize::MAX),
        ];
        let mut found = sources.into_iter().map(|(start, count)| {
            let faces = self.faces().skip(start).take(count);
            faces
                .filter(|(_, face)| face.is_of(name))
                .collect::<Vec<_>>()
        });
        let mut faces = found.find(|faces| !faces.is_empty()).unwrap_or_default();
        let best = faces.iter().map(|(_, face)| face.distance(style)).min();
        faces.retain(|(_, face)| Some(face.distance(style)) == best);
        faces.into_iter().map(|(id, _)| id).collect()
    }

    fn first_family(&self, names: &[&str], style: FaceStyle) -> Vec<FaceId> {
        let mut each = names.iter().map(|name| self.family(name, style));
        each.find(|faces| !faces.is_empty()).unwrap_or_default()
    }

    /// The stack for a value of `font-family`, which is empty if the text has none.
    pub fn stack(&mut self, value: &str, style: FaceStyle, job: &Job) -> Result<Stack> {
        let key = (String::from(value), style);
        if let Some(&stack) = self.by_families.get(&key) {
            return Ok(stack);
        }
        let (mut faces, mut missing) = (Vec::new(), None);
        for written in list(value).into_iter().filter(|name| !name.is_empty()) {
            let (name, generic) = (unescape(written), families::generic(written));
            let found = match generic {
                Some(names) => self.first_family(names, style),
                None => self.first_family(&[&[&*name], families::twins(&name)].concat(), style),
            };
            // A list names alternatives, so a family counts as missing only if no other named one
            // takes its place.
            if faces.is_empty() && generic.is_none() {
                missing = found
                    .is_empty()
                    .then(|| missing.unwrap_or_else(|| shortened(&name)));
            }
            job.budget.spend(BYTES_PER_ENTRY * (found.len() + 1))?;
            faces.extend(found);
        }
        if let Some(family) = missing {
            job.omit(Omission::Font(family));
        }
        if faces.is_empty() {
            faces = self.first_family(families::SERIF, style);
        }
        if faces.is_empty() {
            let (_, any) = self.faces().next().ok_or(PngError::NoFont)?;
            faces = self.family(any.families.first().ok_or(PngError::NoFont)?, style);
        }
        job.budget.spend(BYTES_PER_ENTRY + value.len())?;
        self.stacks.push((faces, style));
        Ok(*self
            .by_families
            .entry(key)
            .or_insert(Stack(self.stacks.len() - 1)))
    }

    /// The stack of one face alone.
    pub fn only(&mut self, face: FaceId, like: Stack) -> Stack {
        *self.by_face.entry(face).or_insert_with(|| {
            self.stacks.push((vec![face], self.stacks[like.0].1));
            Stack(self.stacks.len() - 1)
        })
    }

    pub fn primary(&self, stack: Stack) -> FaceId {
        self.stacks[stack.0].0[0]
    }

    pub fn has(&self, face: FaceId, character: char) -> bool {
        self.face(face).has(character)
    }

    /// The first face of the stack that has `character`, or else any other that has it.
    pub fn face_for(&mut self, stack: Stack, character: char, is_emoji: bool) -> Option<FaceId> {
        if let Some(&known) = self.by_character.get(&(stack, character, is_emoji)) {
            return known;
        }
        let (faces, style) = &self.stacks[stack.0];
        let has_it = |id: &FaceId| self.has(*id, character);
        let among = |names: &[&str]| {
            names
                .iter()
                .find_map(|name| self.family(name, *style).into_iter().find(has_it))
        };
        // The face of the right weight, in the family of the first face that has the character.
        let first_of = |count: usize| {
            let (id, face) = self.faces().take(count).find(|(id, _)| has_it(id))?;
            among(&[face.families.first()?]).or(Some(id))
        };
        let found = (faces.iter().copied().find(has_it))
            .or_else(|| first_of(self.given.len()))
            .or_else(|| is_emoji.then(|| among(families::EMOJI))?)
            .or_else(|| among(families::FALLBACK))
            .or_else(|| first_of(usize::MAX));
        self.by_character
            .insert((stack, character, is_emoji), found);
        found
    }

    pub fn data(&mut self, face: FaceId, job: &Job) -> Option<FontData> {
        if !self.loaded.contains_key(&face) {
            let data = self
                .face(face)
                .load(|bytes| job.budget.spend(bytes).is_ok());
            self.loaded.insert(face, data);
        }
        self.loaded[&face].clone()
    }

    fn stack_of(&self, font: &Font) -> Option<Stack> {
        let FontFamily::Named(name) = font.families().first()? else {
            return None;
        };
        let index = name.strip_prefix("stack")?.parse().ok()?;
        (index < self.stacks.len()).then_some(Stack(index))
    }
}

/// Whether a character is drawn in colour even without a variation selector after it.
pub(super) fn is_emoji(character: char) -> bool {
    matches!(
        character,
        '\u{1f1e6}'
            ..='\u{1faff}'
                | '\u{231a}'
                | '\u{231b}'
                | '\u{26a1}'
                | '\u{2705}'
                | '\u{2728}'
                | '\u{274c}'
                | '\u{2b50}'
    )
}

impl FontResolver for Job {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        let fonts = self.fonts();
        Some(FontKey(fonts.primary(fonts.stack_of(font)?).0 as u64))
    }

    fn select_fallback(&self, character: char, font: &Font, _: &[FontKey]) -> Option<FontKey> {
        let mut fonts = self.fonts();
        let stack = fonts.stack_of(font)?;
        let face = fonts.face_for(stack, character, is_emoji(character))?;
        Some(FontKey(face.0 as u64))
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        self.fonts().data(FaceId(key.0 as usize), self)
    }
}
