//! The result of `fragment!`.

use crate::problem::Problem;
use crate::write::builder::Builder;
use crate::write::capacity::SizeHint;
use crate::write::carried::{Carried, Facts};
use crate::write::placeholder::Placeholders;
use crate::write::resource::Resource;
use crate::write::{pool, scope};
use alloc::boxed::Box;
use alloc::string::String;
use core::fmt;
use core::mem::ManuallyDrop;

/// Checked nodes without a root, made by `fragment!`.
///
/// Put one into a scene by writing it in parentheses on a line of its own. Its generated ids are
/// fresh each time, its style sheet and its defs are written once, and its problems become the
/// scene's. The default is empty, and fragments can be collected into one, or extend one.
///
/// ```
/// use svg_dsl::{Fragment, fragment, svg};
///
/// fn tick(hour: u32) -> Fragment {
///     fragment! { line(0, -45, 0, -40).rotate(30 * hour) }
/// }
///
/// let ticks: Fragment = (0..12).map(tick).collect();
/// let clock = svg! {
///     svg(100, 100)
///         title("A clock without hands")
///         g(stroke = "black").translate(50, 50)
///             (ticks)
/// };
/// assert_eq!(clock.as_str().matches("<line").count(), 12);
/// ```
#[must_use = "a fragment shows only when it is spliced into a scene"]
pub struct Fragment {
    /// What counts if nothing is computed.
    constant: &'static ConstantFragment,
    /// The builder that wrote it. Two pointers move in registers, which a string and all that it
    /// carries would not, and that is most of what a small component costs.
    computed: ManuallyDrop<Option<Box<Builder>>>,
}

/// A fragment that was written at compile time.
#[derive(Debug)]
pub struct ConstantFragment {
    markup: &'static str,
    carried: Carried,
}

impl ConstantFragment {
    /// With the bits of its `Facts` and `Placeholders`.
    pub const fn new(
        markup: &'static str,
        facts: u8,
        placeholders: u8,
        sheet: Option<&'static Resource>,
    ) -> Self {
        let carried = Carried::constant(Facts(facts), Placeholders(placeholders), sheet);
        Self { markup, carried }
    }
}

/// No nodes.
pub static EMPTY_FRAGMENT: ConstantFragment = ConstantFragment::new("", 0, 0, None);

impl Fragment {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn computed(builder: Box<Builder>) -> Self {
        Self {
            constant: &EMPTY_FRAGMENT,
            computed: ManuallyDrop::new(Some(builder)),
        }
    }

    /// With placeholders for what depends on the scene.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn markup(&self) -> &str {
        match &*self.computed {
            Some(builder) => &builder.out.text,
            None => self.constant.markup,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn carried(&self) -> &Carried {
        match &*self.computed {
            Some(builder) => &builder.carried,
            None => &self.constant.carried,
        }
    }

    pub(crate) fn carried_mut(&mut self) -> Option<&mut Carried> {
        Some(&mut self.computed.as_mut()?.carried)
    }

    /// The run-time values that could not be written as they were, in order of evaluation.
    pub fn problems(&self) -> &[Problem] {
        self.carried().problems()
    }

    /// As it would be in a scene that has nothing else.
    pub(crate) fn to_markup(&self) -> String {
        let mut builder = Builder::default();
        builder.write_fragment(self, true);
        builder.write_remaining_resources();
        scope::resolve(&mut builder.out);
        builder.into_markup()
    }
}

impl Drop for Fragment {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn drop(&mut self) {
        if let Some(builder) = self.computed.take() {
            pool::keep(builder);
        }
    }
}

impl Default for Fragment {
    #[inline]
    fn default() -> Self {
        constant_fragment(&EMPTY_FRAGMENT)
    }
}

impl Clone for Fragment {
    fn clone(&self) -> Self {
        if self.computed.is_none() {
            return constant_fragment(self.constant);
        }
        let mut builder = Builder::for_fragment(&SizeHint::new(self.markup().len()));
        builder.markup(self.markup());
        builder.carried = self.carried().clone();
        Self::computed(builder)
    }
}

/// Writes its nodes, and then the defs and style sheets that they need. To put a fragment into a
/// scene, splice it instead: as text, it would be escaped.
impl fmt::Display for Fragment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.to_markup())
    }
}

impl fmt::Debug for Fragment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Fragment")
            .field("markup", &self.to_markup())
            .field("problems", &self.problems())
            .finish()
    }
}

impl PartialEq for Fragment {
    fn eq(&self, other: &Self) -> bool {
        self.problems() == other.problems() && self.to_markup() == other.to_markup()
    }
}

impl Eq for Fragment {}

impl Extend<Fragment> for Fragment {
    fn extend<I: IntoIterator<Item = Fragment>>(&mut self, fragments: I) {
        let hint = SizeHint::new(self.markup().len());
        let mut builder = Builder::for_fragment(&hint);
        // They are moved, so that extending in a loop does not copy them again and again.
        if let Some(own) = self.carried_mut().filter(|own| !own.problems().is_empty()) {
            *builder.carried.problems_mut() = own.take_problems();
        }
        builder.write_fragment(self, false);
        for fragment in fragments {
            builder.write_fragment(&fragment, false);
        }
        *self = builder.finish_fragment(&hint);
    }
}

impl FromIterator<Fragment> for Fragment {
    fn from_iter<I: IntoIterator<Item = Fragment>>(fragments: I) -> Self {
        let mut all = Self::default();
        all.extend(fragments);
        all
    }
}

/// The value of a `fragment!` that has nothing computed.
#[inline]
pub const fn constant_fragment(constant: &'static ConstantFragment) -> Fragment {
    Fragment {
        constant,
        computed: ManuallyDrop::new(None),
    }
}
