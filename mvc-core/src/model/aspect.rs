//! Aspects: the named sides of a model, which changes announce and views fetch.

use std::fmt;

/// One side of a model of type `M`: both what a change announces and how a view fetches the `T`
/// that it shows. Like a Smalltalk selector it is known by its name, so give each aspect of a
/// type its own.
///
/// ```
/// # use mvc_core::Aspect;
/// struct Kettle { degrees: f64 }
/// const DEGREES: Aspect<Kettle, f64> = Aspect::new("degrees", |kettle| kettle.degrees);
/// ```
///
/// An aspect of another type of model does not compile:
///
/// ```compile_fail,E0277
/// # use mvc_core::{Aspect, Model, Ui};
/// const LENGTH: Aspect<String, usize> = Aspect::new("length", String::len);
/// fn wrong(ui: &Ui, speed: Model<f64>) {
///     speed.changed_aspect(ui, LENGTH);
/// }
/// ```
pub struct Aspect<M, T> {
    name: &'static str,
    fetch: fn(&M) -> T,
}

/// An aspect that is a list, fetched a row at a time so that a view can ask only for what shows.
pub struct ListAspect<M, T = String> {
    name: &'static str,
    len: fn(&M) -> usize,
    row: fn(&M, usize) -> T,
}

/// An [`Aspect`] or a [`ListAspect`] of a model of type `M`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an aspect of `{M}`")]
pub trait AspectOf<M>: Copy {
    /// What is announced.
    fn name(self) -> &'static str;
}

/// How a pluggable view gets a `T` from its model: an [`Aspect`], or a plain function of `&M`,
/// which is asked again after every change. A closure must name its parameter's type here:
/// `|note: &Note| note.text.clone()`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fetch a `{T}` from a `{M}`",
    note = "pass an `Aspect<{M}, {T}>`, a method, or a closure with its parameter's type: \
            `|model: &{M}| ..`"
)]
pub trait Fetch<M, T>: 'static {
    /// The present value.
    fn fetch(&self, model: &M) -> T;

    /// The one aspect after which the value can differ, if that is known.
    fn aspect_name(&self) -> Option<&'static str>;
}

impl<M, T> Aspect<M, T> {
    /// The aspect `name`, whose value `fetch` returns.
    pub const fn new(name: &'static str, fetch: fn(&M) -> T) -> Self {
        Self { name, fetch }
    }
}

impl<M, T> ListAspect<M, T> {
    /// The aspect `name`, with `len` rows that `row` returns by index.
    pub const fn new(name: &'static str, len: fn(&M) -> usize, row: fn(&M, usize) -> T) -> Self {
        Self { name, len, row }
    }

    /// The number of rows in `model`.
    pub fn len(self, model: &M) -> usize {
        (self.len)(model)
    }

    /// The row at `index`.
    pub fn row(self, model: &M, index: usize) -> T {
        (self.row)(model, index)
    }
}

impl<M: 'static, T: 'static> Fetch<M, T> for Aspect<M, T> {
    fn fetch(&self, model: &M) -> T {
        (self.fetch)(model)
    }

    fn aspect_name(&self) -> Option<&'static str> {
        Some(self.name)
    }
}

impl<M, T, F: Fn(&M) -> T + 'static> Fetch<M, T> for F {
    fn fetch(&self, model: &M) -> T {
        self(model)
    }

    fn aspect_name(&self) -> Option<&'static str> {
        None
    }
}

/// Implements the traits that both kinds of aspect have. Deriving them would ask the same of `M`.
macro_rules! named_and_copied {
    ($aspect:ident) => {
        impl<M, T> AspectOf<M> for $aspect<M, T> {
            fn name(self) -> &'static str {
                self.name
            }
        }

        impl<M, T> Clone for $aspect<M, T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<M, T> Copy for $aspect<M, T> {}

        impl<M, T> fmt::Debug for $aspect<M, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "#{}", self.name)
            }
        }
    };
}

named_and_copied!(Aspect);
named_and_copied!(ListAspect);
