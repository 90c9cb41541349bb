//! The text of the user's file. Spans count a tab as one column, and do not say what is between them.

use proc_macro2::{LineColumn, Span};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::SystemTime;

pub struct Source {
    /// The path, length and time of the file, by which a long-lived process notices an edit.
    stamp: (PathBuf, u64, Option<SystemTime>),
    text: String,
    line_starts: Vec<usize>,
    is_ascii: bool,
    has_tabs: bool,
}

/// A file's scenes are expanded one after another, so remembering one file is enough.
static LAST: Mutex<Option<Arc<Source>>> = Mutex::new(None);

impl Source {
    pub fn of(span: Span) -> Option<Arc<Self>> {
        let path = span.local_file()?;
        let metadata = std::fs::metadata(&path)
            .ok()
            .filter(std::fs::Metadata::is_file)?;
        let stamp = (path, metadata.len(), metadata.modified().ok());
        let mut last = LAST.lock().ok()?;
        if last.as_ref().is_none_or(|source| source.stamp != stamp) {
            let text = std::fs::read_to_string(&stamp.0).ok()?;
            let first = if text.starts_with('\u{feff}') {
                '\u{feff}'.len_utf8()
            } else {
                0
            };
            let later = text.match_indices('\n').map(|(at, _)| at + 1);
            let line_starts = std::iter::once(first).chain(later).collect();
            let (is_ascii, has_tabs) = (text.is_ascii(), text.contains('\t'));
            *last = Some(Arc::new(Self {
                stamp,
                text,
                line_starts,
                is_ascii,
                has_tabs,
            }));
        }
        last.clone()
    }

    fn offset(&self, LineColumn { line, column }: LineColumn) -> Option<usize> {
        let start = *self.line_starts.get(line.checked_sub(1)?)?;
        if self.is_ascii
            || self
                .text
                .get(start..start + column)
                .is_some_and(str::is_ascii)
        {
            return Some(start + column);
        }
        Some(start + self.text[start..].char_indices().nth(column)?.0)
    }

    pub fn after(&self, position: LineColumn) -> &str {
        self.offset(position)
            .and_then(|offset| self.text.get(offset..))
            .unwrap_or_default()
    }

    fn between(&self, start: LineColumn, end: LineColumn) -> Option<&str> {
        self.text.get(self.offset(start)?..self.offset(end)?)
    }

    pub fn tabs_before(&self, position: LineColumn) -> Vec<usize> {
        if !self.has_tabs {
            return Vec::new();
        }
        let before = self
            .between(
                LineColumn {
                    column: 0,
                    ..position
                },
                position,
            )
            .unwrap_or_default();
        before
            .chars()
            .enumerate()
            .filter(|(_, character)| *character == '\t')
            .map(|(column, _)| column)
            .collect()
    }

    /// Whether there is only white space and comments from `start` to `end`.
    pub fn has_no_code(&self, start: LineColumn, end: LineColumn) -> bool {
        let Some(text) = self.between(start, end) else {
            return false;
        };
        let (mut rest, mut comments) = (text.as_bytes(), 0usize);
        loop {
            rest = match rest {
                [] => return true,
                [b' ' | b'\t'..=b'\r' | 0x80.., after @ ..] => after,
                [b'/', b'*', after @ ..] => {
                    comments += 1;
                    after
                }
                [b'*', b'/', after @ ..] if comments > 0 => {
                    comments -= 1;
                    after
                }
                [_, after @ ..] if comments > 0 => after,
                [b'/', b'/', ..] => {
                    &rest[rest
                        .iter()
                        .position(|&byte| byte == b'\n')
                        .unwrap_or(rest.len())..]
                }
                _ => return false,
            };
        }
    }
}
