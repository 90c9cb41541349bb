//! The result of `def!`, and the attributes that take one.

use crate::write::builder::{Builder, Context};
use crate::write::capacity::SizeHint;
use crate::write::convert::{Converted, Own};
use crate::write::resource::{Handle, Resource, ResourceKind};
use crate::{AsValue, Problem, value::Value};
use alloc::boxed::Box;
use alloc::rc::Rc;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

/// The kinds of [`Def`].
pub mod def {
    /// A gradient or a `pattern`, for `fill` and `stroke`.
    #[derive(Debug)]
    pub enum Paint {}

    /// A `marker`, for `marker-start`, `marker-mid` and `marker-end`.
    #[derive(Debug)]
    pub enum Marker {}

    /// A `clipPath`, for `clip-path`.
    #[derive(Debug)]
    pub enum Clip {}

    /// A `mask`, for `mask`.
    #[derive(Debug)]
    pub enum Mask {}

    /// A `filter`, for `filter`.
    #[derive(Debug)]
    pub enum Filter {}

    /// A `symbol`, for the `href` of `use`.
    #[derive(Debug)]
    pub enum Symbol {}
}

/// A gradient, pattern, marker, clip path, mask, filter or symbol as a value, made by `def!`.
///
/// It goes wherever a label goes, through any depth of functions. A scene writes each def that it
/// uses once, under an id of its own. `Kind` is one of the types in [`def`].
///
/// ```
/// use svg_dsl::{Def, Fragment, def, fragment, svg};
///
/// const SKY: Def<def::Paint> = def! { gradient("l(0,0,0,1)#14396b-#3b76ef") };
///
/// fn dot(x: u32, paint: &Def<def::Paint>) -> Fragment {
///     fragment! { circle(x, 5, 4, fill = paint) }
/// }
///
/// let dots = svg! {
///     svg(20, 10)
///         title("Two dots")
///         (dot(5, &SKY))
///         (dot(15, &SKY))
/// };
/// assert_eq!(dots.as_str().matches("<linearGradient").count(), 1);
/// ```
#[must_use = "a def shows only when an attribute uses it"]
pub struct Def<Kind> {
    resource: Handle,
    kind: PhantomData<fn() -> Kind>,
}

impl<Kind> Def<Kind> {
    /// The run-time values in it that could not be written as they were. They become problems of
    /// each scene that uses it.
    pub fn problems(&self) -> &[Problem] {
        self.resource.body.problems()
    }
}

impl<Kind> Clone for Def<Kind> {
    fn clone(&self) -> Self {
        Self {
            resource: self.resource.clone(),
            kind: PhantomData,
        }
    }
}

impl<Kind> PartialEq for Def<Kind> {
    fn eq(&self, other: &Self) -> bool {
        self.resource.key == other.resource.key
    }
}

impl<Kind> Eq for Def<Kind> {}

impl<Kind> Hash for Def<Kind> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.resource.key.hash(state);
    }
}

impl<Kind> fmt::Debug for Def<Kind> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let markup = self.resource.body.to_markup();
        formatter.debug_tuple("Def").field(&markup).finish()
    }
}

/// A def that was written at compile time.
pub const fn constant_def<Kind>(resource: &'static Resource) -> Def<Kind> {
    Def {
        resource: Handle::Constant(resource),
        kind: PhantomData,
    }
}

/// An attribute that may point at a def of this kind.
pub struct Slot<Kind> {
    /// It takes `url(#id)`, and not `#id`.
    is_url: bool,
    kind: PhantomData<Kind>,
}

impl<Kind> Slot<Kind> {
    /// Such as `fill`.
    pub const URL: Self = Self {
        is_url: true,
        kind: PhantomData,
    };
    /// Such as `href`.
    pub const HASH: Self = Self {
        is_url: false,
        kind: PhantomData,
    };
}

/// A def, perhaps behind a reference or in an `Option`.
pub trait MaybeDef<Kind> {
    fn def(&self) -> Option<&Def<Kind>>;
}

impl<Kind> MaybeDef<Kind> for Def<Kind> {
    #[inline]
    fn def(&self) -> Option<&Self> {
        Some(self)
    }
}

impl<Kind, T: MaybeDef<Kind>> MaybeDef<Kind> for Option<T> {
    #[inline]
    fn def(&self) -> Option<&Def<Kind>> {
        self.as_ref()?.def()
    }
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<Kind, T: MaybeDef<Kind>> MaybeDef<Kind> for $pointer {
            #[inline]
            fn def(&self) -> Option<&Def<Kind>> {
                T::def(self)
            }
        }
    )*};
}

pointers!(&T, &mut T, Box<T>, Rc<T>);
#[cfg(target_has_atomic = "ptr")]
pointers!(alloc::sync::Arc<T>);
#[cfg(feature = "std")]
pointers!(std::sync::LazyLock<T>);

/// As `Own` and `Converted`, for a def.
pub struct Defined<Via>(PhantomData<Via>);

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a value of this attribute",
    label = "expected a string, a `Color` for a paint, a `Def<{Kind}>`, or an `Option` of one",
    note = "each kind of def has its attributes: `Paint` has `fill` and `stroke`, `Clip` has `clip-path`, `Marker` has `marker-end`, `Mask` has `mask`, `Filter` has `filter`, and `Symbol` has `use`",
    note = "any `Display` type goes in through a string: `\"{{value}}\"`; a type of yours can also implement `AsValue`"
)]
pub trait ValueOrDef<Kind, Via> {
    fn write_in(&self, builder: &mut Builder, slot: Slot<Kind>) -> bool;

    /// False if it is never `var(--name)`.
    const MAY_BE_VARIABLE: bool = true;
}

#[diagnostic::do_not_recommend]
impl<Kind, T: Value + ?Sized> ValueOrDef<Kind, Own> for T {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_in(&self, builder: &mut Builder, _: Slot<Kind>) -> bool {
        self.write(builder, Context::Attribute)
    }
}

#[diagnostic::do_not_recommend]
impl<Kind, T: AsValue<Value: Value> + ?Sized> ValueOrDef<Kind, Converted> for T {
    #[inline]
    fn write_in(&self, builder: &mut Builder, _: Slot<Kind>) -> bool {
        self.as_value().write(builder, Context::Attribute)
    }
}

#[diagnostic::do_not_recommend]
impl<Kind, T: MaybeDef<Kind>> ValueOrDef<Kind, Defined<Own>> for T {
    const MAY_BE_VARIABLE: bool = false;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_in(&self, builder: &mut Builder, slot: Slot<Kind>) -> bool {
        let def = self.def();
        if let Some(def) = def {
            builder.point_at(&def.resource, slot.is_url);
        }
        def.is_some()
    }
}

#[diagnostic::do_not_recommend]
impl<Kind, T: AsValue<Value: MaybeDef<Kind>>> ValueOrDef<Kind, Defined<Converted>> for T {
    fn write_in(&self, builder: &mut Builder, slot: Slot<Kind>) -> bool {
        ValueOrDef::<Kind, Defined<Own>>::write_in(&self.as_value(), builder, slot)
    }
}

impl Builder {
    /// Writes the value of an attribute that may point at a def, and tells whether there was one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value_or_def<Kind, Via, T: ValueOrDef<Kind, Via> + ?Sized>(
        &mut self,
        slot: Slot<Kind>,
        value: &T,
    ) -> bool {
        value.write_in(self, slot)
    }

    /// Like [`attribute`](Self::attribute), for `fill` or `stroke`, which is `PAINTS[paint]`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn paint<Via, T: ValueOrDef<def::Paint, Via> + ?Sized>(
        &mut self,
        markup: &str,
        value: &T,
        paint: u8,
    ) {
        self.markup(markup);
        let start = self.mark();
        let present = value.write_in(self, Slot::URL);
        if T::MAY_BE_VARIABLE {
            self.look_up_paint(start, paint);
        }
        self.close(present);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn point_at(&mut self, def: &Handle, is_url: bool) {
        let Resource { key, ref body, .. } = **def;
        self.carried.report(body.carried());
        match *def {
            Handle::Constant(resource) => self.require(resource),
            Handle::Computed(_) => self.carried.require(def),
        }
        self.markup(if is_url { "url(#" } else { "#" });
        self.write_shared_id(key, (u64::from(b')'), usize::from(is_url)));
    }

    /// Ends a `def!`.
    pub fn finish_def<Kind>(self: Box<Self>, hint: &SizeHint) -> Def<Kind> {
        Def {
            resource: Resource::computed(ResourceKind::Def, self.finish_whole(hint)),
            kind: PhantomData,
        }
    }
}
