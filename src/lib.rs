//! Compiles the Rust in the manual as doctests.

macro_rules! pages {
    ($($(#[$condition:meta])? $name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        $(#[$condition])?
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

// tests/rules compiles docs/rules.md, half of whose examples must fail.
pages! {
    readme: "../README.md",
    accessibility: "../docs/accessibility.md",
    architecture: "../docs/architecture.md",
    audit: "../docs/audit.md",
    bounds: "../docs/bounds.md",
    behaviours: "../docs/behaviours.md",
    charts: "../docs/charts.md",
    components: "../docs/components.md",
    existing_files: "../docs/existing-files.md",
    #[cfg(feature = "integrations")]
    integrations: "../docs/integrations.md",
    language: "../docs/language.md",
    paint_and_motion: "../docs/paint-and-motion.md",
    #[cfg(feature = "png")]
    png: "../docs/png.md",
    snap: "../docs/snap.md",
    text: "../docs/text.md",
    transforms: "../docs/transforms.md",
    #[cfg(feature = "integrations")]
    tutorial: "../docs/tutorial.md",
}
