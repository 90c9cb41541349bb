//! What the steps of one rendering share. resvg's callbacks need it to be `Sync`.

use super::error::Result;
use super::fonts::Fonts;
use super::memory::Budget;
use super::{Omission, PngOptions};
use alloc::string::String;
use alloc::vec::Vec;
use std::sync::{Mutex, MutexGuard, PoisonError};
use svg_css::value::color::Scheme;

const MAX_OMISSIONS: usize = 100;
const MAX_QUOTED_CHARACTERS: usize = 120;

pub(super) struct Job {
    pub scheme: Scheme,
    pub budget: Budget,
    fonts: Mutex<Fonts>,
    omissions: Mutex<Vec<Omission>>,
}

impl Job {
    pub fn new(options: &PngOptions) -> Result<Self> {
        Ok(Self {
            scheme: if options.is_dark {
                Scheme::Dark
            } else {
                Scheme::Light
            },
            budget: Budget::new(options.memory_limit),
            fonts: Mutex::new(Fonts::new(options)?),
            omissions: Mutex::default(),
        })
    }

    pub fn fonts(&self) -> MutexGuard<'_, Fonts> {
        lock(&self.fonts)
    }

    pub fn omit(&self, omission: Omission) {
        let mut omissions = lock(&self.omissions);
        if omissions.len() < MAX_OMISSIONS && !omissions.contains(&omission) {
            omissions.push(omission);
        }
    }

    pub fn omissions(&self) -> Vec<Omission> {
        lock(&self.omissions).clone()
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// `text` for an [`Omission`].
pub(super) fn shortened(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED_CHARACTERS) {
        Some((end, _)) => [&text[..end], "…"].concat(),
        None => text.into(),
    }
}
