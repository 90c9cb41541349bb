//! A line on the terminal that says how far a long run has come.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use crate::diagnostics::harmless;

/// A run that ends sooner shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const INTERVAL: Duration = Duration::from_millis(100);

/// How much of a file's name is shown. A line that wrapped could not be erased.
const NAME_LENGTH: usize = 24;
const ERASE_LINE: &str = "\r\x1B[K";

pub struct Progress<W = io::Stderr> {
    terminal: Option<W>,
    total: usize,
    due: Instant,
    is_shown: bool,
}

impl Progress {
    /// Shows nothing unless standard error is a terminal that can erase a line.
    pub fn on_terminal(total: usize) -> Self {
        let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
        Self {
            terminal: Some(io::stderr()).filter(|stderr| stderr.is_terminal() && !is_dumb),
            total,
            due: Instant::now() + DELAY,
            is_shown: false,
        }
    }
}

impl<W: Write> Progress<W> {
    /// `done` files are checked, and `name` is next.
    pub fn show(&mut self, done: usize, name: &str, now: Instant) {
        let Some(terminal) = self.terminal.as_mut().filter(|_| now >= self.due) else {
            return;
        };
        let name = name.rsplit(std::path::is_separator).next().unwrap_or(name);
        let name: String = name.replace('\n', " ").chars().take(NAME_LENGTH).collect();
        let line = format!(
            "Checking {} of {}: {}",
            done + 1,
            self.total,
            harmless(&name)
        );
        let _ = terminal.write_all((ERASE_LINE.to_owned() + &line).as_bytes());
        (self.due, self.is_shown) = (now + INTERVAL, true);
    }

    /// Makes room for other output.
    pub fn clear(&mut self) {
        if let Some(terminal) = &mut self.terminal
            && std::mem::take(&mut self.is_shown)
        {
            let _ = terminal.write_all(ERASE_LINE.as_bytes());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_line_comes_late_is_seldom_redrawn_and_is_erased() {
        let start = Instant::now();
        let mut progress = Progress {
            terminal: Some(Vec::new()),
            total: 3,
            due: start + DELAY,
            is_shown: false,
        };
        progress.show(0, "icons/a.svg", start);
        progress.clear();
        progress.show(1, "icons/b.svg", start + DELAY);
        progress.show(2, "icons/c.svg", start + DELAY + INTERVAL / 2);
        progress.clear();
        let written = progress.terminal.unwrap();
        assert_eq!(written, b"\r\x1B[KChecking 2 of 3: b.svg\r\x1B[K");
    }
}
