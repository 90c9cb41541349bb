//! Carries embedded fonts from where they are used, through any fragments, to the finished scene.
//! Only there is it known which glyphs are needed.

#[cfg(feature = "fonts")]
pub use with_fonts::{EmbeddedFont, EmbeddedFonts};

/// Without the feature `fonts` there are none, at no cost.
#[cfg(not(feature = "fonts"))]
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct EmbeddedFonts;

#[cfg(not(feature = "fonts"))]
impl EmbeddedFonts {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn extend(&mut self, _: &Self) {}

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn add_to(&self, _: &mut alloc::string::String) {}
}

#[cfg(feature = "fonts")]
mod with_fonts {
    use crate::write::builder::Builder;
    use alloc::collections::BTreeMap;
    use alloc::string::String;
    use alloc::sync::Arc;
    use alloc::vec::Vec;
    use core::any::Any;
    use core::fmt::Debug;
    use core::hash::{Hash, Hasher};
    use core::panic::RefUnwindSafe;

    /// A `Font` of `svg-layout` that has embedded files.
    pub trait EmbeddedFont: Any + Debug + Send + Sync + RefUnwindSafe {
        /// Adds all of `fonts` to a scene. This is called on just one of them, as they may share files.
        fn embed_all(&self, fonts: &[&dyn Any], scene: &mut String);
    }

    /// Equal fonts have equal keys.
    #[derive(Clone, Debug, Default)]
    pub struct EmbeddedFonts(BTreeMap<u64, Arc<dyn EmbeddedFont>>);

    impl EmbeddedFonts {
        pub(crate) fn extend(&mut self, other: &Self) {
            for (&key, font) in &other.0 {
                self.0.insert(key, font.clone());
            }
        }

        pub(crate) fn add_to(&self, scene: &mut String) {
            if let Some(first) = self.0.values().next() {
                let fonts: Vec<&dyn Any> = self.0.values().map(|font| &**font as _).collect();
                first.embed_all(&fonts, scene);
            }
        }
    }

    impl PartialEq for EmbeddedFonts {
        fn eq(&self, other: &Self) -> bool {
            self.0.keys().eq(other.0.keys())
        }
    }

    impl Eq for EmbeddedFonts {}

    impl Hash for EmbeddedFonts {
        fn hash<H: Hasher>(&self, hasher: &mut H) {
            self.0.keys().for_each(|key| key.hash(hasher));
        }
    }

    impl Builder {
        /// Notes that the text uses an embedded font.
        pub fn embed_font(&mut self, key: u64, font: impl FnOnce() -> Arc<dyn EmbeddedFont>) {
            self.carried.fonts_mut().0.entry(key).or_insert_with(font);
        }
    }
}
