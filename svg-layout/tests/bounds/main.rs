//! `bounds`, `crop`, and the audit's rules for text. tests/browser holds them to Chromium.

mod auditing;
mod cropping;
mod measuring;
