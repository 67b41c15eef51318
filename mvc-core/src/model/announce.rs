//! How a model's method says what it changed, or why it would not.

use std::fmt::{self, Display};
use std::marker::PhantomData;

use smallvec::{SmallVec, smallvec};

use super::{Aspect, AspectOf, ListAspect, Refusal};

/// What a model's method returns to say what it changed: Smalltalk's `self changed: #aspect`.
/// The model stays a plain value that knows nothing of the UI.
///
/// | Returned | Announced |
/// |---|---|
/// | `()` | that anything may have changed |
/// | an aspect | that aspect |
/// | a [`Changed`] | its aspects in order, or nothing |
/// | `Ok` of one of these | the same |
/// | `Err` of anything with `Display` | nothing; a stock controller shows the message |
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not say what changed in a `{M}`",
    note = "return `()` (end the closure with `;`), an aspect of `{M}`, a `Changed<{M}>`, or \
            a `Result` of one"
)]
pub trait Announce<M> {
    /// What changed, or why nothing did.
    fn into_changed(self) -> Result<Changed<M>, Refusal>;
}

/// The aspects of an `M` that a method changed.
///
/// ```
/// # use mvc_core::{Aspect, Changed};
/// struct Range { low: i32, high: i32 }
/// const LOW: Aspect<Range, i32> = Aspect::new("low", |range| range.low);
/// const HIGH: Aspect<Range, i32> = Aspect::new("high", |range| range.high);
///
/// fn widen(range: &mut Range) -> Changed<Range> {
///     range.low -= 1;
///     range.high += 1;
///     Changed::aspect(LOW).and(HIGH)
/// }
/// ```
#[must_use = "run the method with `Model::perform`, which announces this"]
pub struct Changed<M> {
    /// `None` stands for everything.
    aspects: SmallVec<[Option<&'static str>; 4]>,
    model_type: PhantomData<fn(M)>,
}

impl<M> Changed<M> {
    /// No dependent is updated.
    pub fn nothing() -> Self {
        Self {
            aspects: SmallVec::new(),
            model_type: PhantomData,
        }
    }

    /// Anything may have changed.
    pub fn everything() -> Self {
        Self {
            aspects: smallvec![None],
            model_type: PhantomData,
        }
    }

    /// One aspect changed.
    pub fn aspect(aspect: impl AspectOf<M>) -> Self {
        Self::nothing().and(aspect)
    }

    /// Another changed too.
    pub fn and(mut self, aspect: impl AspectOf<M>) -> Self {
        self.aspects.push(Some(aspect.name()));
        self
    }

    pub(super) fn into_aspects(self) -> impl Iterator<Item = Option<&'static str>> {
        self.aspects.into_iter()
    }
}

impl<M> PartialEq for Changed<M> {
    fn eq(&self, other: &Self) -> bool {
        self.aspects == other.aspects
    }
}

impl<M> fmt::Debug for Changed<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list()
            .entries(self.aspects.iter().map(|name| name.unwrap_or("everything")))
            .finish()
    }
}

impl<M> Announce<M> for Changed<M> {
    fn into_changed(self) -> Result<Self, Refusal> {
        Ok(self)
    }
}

impl<M> Announce<M> for () {
    fn into_changed(self) -> Result<Changed<M>, Refusal> {
        Ok(Changed::everything())
    }
}

impl<M, T> Announce<M> for Aspect<M, T> {
    fn into_changed(self) -> Result<Changed<M>, Refusal> {
        Ok(Changed::aspect(self))
    }
}

impl<M, T> Announce<M> for ListAspect<M, T> {
    fn into_changed(self) -> Result<Changed<M>, Refusal> {
        Ok(Changed::aspect(self))
    }
}

impl<M, A: Announce<M>, E: Display> Announce<M> for Result<A, E> {
    fn into_changed(self) -> Result<Changed<M>, Refusal> {
        self.map_err(Refusal::new)?.into_changed()
    }
}
