//! Adds to a finished scene the CSS that its font files need: an `@font-face` for each embedded one.

use super::file::{FontFile, hash};
use super::stack::Stack;
use super::subset::{self, Usage};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use core::any::Any;
use svg_runtime::__private::{Builder, EmbeddedFont};

/// The elements whose text is not drawn.
const UNDRAWN: [&str; 5] = ["title", "desc", "metadata", "style", "script"];

/// The name of an embedded file in `font-family`.
pub(super) fn css_name(hash: u64) -> String {
    format!("svg-font-{hash:016x}")
}

impl Stack {
    /// Makes the scene that `builder` ends up in carry the CSS for these files.
    pub(in crate::text) fn attach_to(&self, builder: &mut Builder) {
        if self
            .files()
            .any(|file| file.is_embedded || file.trims_punctuation)
        {
            let key = hash(self.family().bytes().chain(self.weight().to_be_bytes()));
            builder.embed_font(key, || Arc::new(self.clone()));
        }
    }
}

impl EmbeddedFont for Stack {
    fn embed_all(&self, fonts: &[&dyn Any], scene: &mut String) {
        // CSS and `use` decide which text gets which font, so each is ready for all the text.
        let texts = drawn_texts(scene);
        let mut usages: BTreeMap<u64, (&FontFile, Usage)> = BTreeMap::new();
        let stacks = fonts.iter().filter_map(|font| font.downcast_ref::<Self>());
        for stack in stacks
            .clone()
            .filter(|stack| stack.files().any(|file| file.is_embedded))
        {
            // The first font places the baseline, even if it draws nothing.
            if let Some(file) = stack.typefaces[0].file().filter(|file| file.is_embedded) {
                usages.entry(file.id).or_insert((file, Usage::default()));
            }
            for text in &texts {
                stack.shape(text, &mut |part| {
                    if let Some((file, glyph)) = part.glyph.filter(|(file, _)| file.is_embedded) {
                        let (_, usage) = usages.entry(file.id).or_insert((file, Usage::default()));
                        usage.characters.extend(text[part.range].chars());
                        usage.glyphs.insert(glyph);
                    }
                });
            }
        }
        let installed = stacks
            .flat_map(Self::files)
            .filter(|file| !file.is_embedded && file.trims_punctuation);
        let rules: BTreeSet<String> = installed
            .map(|file| full_width_punctuation(file.name()))
            .collect();
        let mut sheet = String::from_iter(rules);
        for (file, mut usage) in usages.into_values() {
            // A browser takes the height of a line from the first font that has a space.
            usage.characters.insert(' ');
            let bytes = subset::for_usage(file, &usage);
            // An `@font-face` holds for the whole page, where another scene may have other glyphs
            // of the same file. So the name must follow from the glyphs.
            let name = css_name(hash(bytes.iter().copied()));
            *scene = renamed_in_tags(scene, &css_name(file.id), &name);
            sheet += &font_face(&name, file, &bytes);
            sheet.extend(
                file.trims_punctuation
                    .then(|| full_width_punctuation(&name)),
            );
        }
        if let Some(end) = scene.rfind("</").filter(|_| !sheet.is_empty()) {
            scene.insert_str(end, &format!("<style>{sheet}</style>"));
        }
    }
}

/// Keeps "、「" as wide as it was measured. There is no attribute for this property.
fn full_width_punctuation(family: &str) -> String {
    format!("[text-rendering][font-family*='{family}']{{text-spacing-trim:space-all}}")
}

/// It claims every weight, so that a browser does not thicken the glyphs that were measured.
fn font_face(name: &str, file: &FontFile, bytes: &[u8]) -> String {
    let style = if file.is_italic { "italic" } else { "normal" };
    format!(
        "@font-face{{font-family:{name};font-weight:1 1000;font-style:{style};\
         src:url(data:font/ttf;base64,{})}}",
        STANDARD.encode(bytes)
    )
}

/// The fonts that `font_face` wrote into a style sheet, each with its name.
#[cfg(feature = "document")]
pub(in crate::text) fn embedded_in(sheet: &str) -> impl Iterator<Item = (String, crate::Font)> {
    let faces = sheet.split("@font-face{font-family:").skip(1);
    faces.filter_map(|face| {
        let (name, rest) = face.split_once(";font-weight:1 1000;")?;
        let (data, _) = rest.split_once(";base64,")?.1.split_once(')')?;
        let font = crate::Font::from_bytes(STANDARD.decode(data).ok()?, 1).ok()?;
        Some((name.into(), font))
    })
}

/// Each tag with the text behind it. In a scene, `<` only ever starts a tag and `>` ends it.
fn tags_and_texts(scene: &str) -> impl Iterator<Item = (&str, &str)> {
    let pieces = scene.split('<').skip(1);
    pieces.map(|piece| piece.split_once('>').unwrap_or((piece, "")))
}

fn drawn_texts(scene: &str) -> BTreeSet<String> {
    let is_drawn = |tag: &str| !UNDRAWN.contains(&tag.split(' ').next().unwrap_or(tag));
    let mut texts: BTreeSet<String> = tags_and_texts(scene)
        .filter(|(tag, text)| !text.is_empty() && (is_drawn(tag) || tag.ends_with('/')))
        .map(|(_, text)| {
            let text = text.replace("&lt;", "<").replace("&gt;", ">");
            let text = text.replace("&#13;", " ").replace("&amp;", "&");
            text.replace(['\n', '\t'], " ")
        })
        .collect();
    if scene.contains("text-transform") {
        let cases = texts
            .iter()
            .flat_map(|text| [text.to_uppercase(), text.to_lowercase()]);
        texts.extend(cases.collect::<Vec<_>>());
    }
    texts
}

fn renamed_in_tags(scene: &str, old: &str, new: &str) -> String {
    let pieces: Vec<String> = tags_and_texts(scene)
        .map(|(tag, text)| format!("<{}>{text}", tag.replace(old, new)))
        .collect();
    pieces.concat()
}
