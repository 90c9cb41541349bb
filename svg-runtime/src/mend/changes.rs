//! What animations, `aria-owns` and `use` do to each element of a finished scene.

use super::markup::{Element, Markup};
use alloc::vec::Vec;

#[derive(Clone, Copy, Default)]
pub(super) struct Changes {
    /// It may leave the name of an ancestor.
    pub may_leave: bool,
    /// These three tell what an animation certainly gives it at some time.
    pub gains_display: bool,
    pub gains_visibility: bool,
    pub gains_href: bool,
    /// An animation waits for its focus, which makes it a Tab stop.
    pub is_listened_to: bool,
    pub is_cloned: bool,
}

impl Changes {
    /// For each element.
    pub fn read(markup: &Markup<'_>) -> Vec<Self> {
        let mut changes = alloc::vec![Changes::default(); markup.elements.len()];
        let used = markup.used();
        for (nth, element) in markup.elements.iter().enumerate() {
            changes[nth].is_cloned = used[nth]
                || element
                    .parent
                    .is_some_and(|parent| changes[parent].is_cloned);
            for id in element
                .get("aria-owns")
                .unwrap_or_default()
                .split_whitespace()
            {
                if let Some(&owned) = markup.with_id(id).first() {
                    changes[owned].may_leave = true;
                }
            }
            let target = match element.href() {
                Some(_) => markup.targets(nth).first().copied(),
                None => element.parent,
            };
            if let Some(target) =
                target.filter(|_| element.name == "set" || element.name.starts_with("animate"))
            {
                changes[target].add(element);
            }
        }
        changes
    }

    fn add(&mut self, animation: &Element<'_>) {
        let begin = animation.get("begin").unwrap_or_default();
        self.is_listened_to |= begin.starts_with("focus") || begin.starts_with("blur");
        let values = animation
            .get("to")
            .or(animation.get("values"))
            .unwrap_or_default();
        let sets = |wanted: &[&str]| {
            begin != "indefinite"
                && values
                    .split(';')
                    .any(|value| wanted.contains(&value.trim()))
        };
        match animation.get("attributeName").unwrap_or_default().trim() {
            "href" | "xlink:href" => self.gains_href |= begin != "indefinite",
            "display" => self.gains_display |= sets(&["block", "inline"]),
            "visibility" => self.gains_visibility |= sets(&["visible"]),
            "class" => {}
            _ => return,
        }
        self.may_leave = true;
    }
}
