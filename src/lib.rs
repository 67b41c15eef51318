//! Smalltalk-80's Model-View-Controller as a GUI framework. Interaction is written as straight-line
//! loops, and an idle program uses no CPU.
//!
//! ```no_run
#![doc = include_str!("../examples/counter.rs")]
//! ```
//!
//! A *model* holds the data, a *view* draws it, and a *controller* turns the mouse and the keyboard
//! into changes to it. One [`Ui`] owns them all, and a program holds `Copy` handles to them. The
//! repository's `docs` folder has a tutorial, recipes and a glossary.
//!
//! | To | Start at |
//! |---|---|
//! | hold data and announce its changes | [`models`] |
//! | open a window | [`App`], [`windows`] |
//! | show a model with buttons, fields, lists, tables and texts | [`stock`], [`layout`] |
//! | show many items, filtered and sorted | [`collections`] |
//! | check what the user fills in | [`forms`] |
//! | draw it yourself | [`views`], [`graphics`], [`kit`] |
//! | handle the mouse and keys | [`controllers`], [`input`] |
//! | drag and drop | [`dragging`] |
//! | serve a screen reader | [`accessibility`] |
//! | speak the user's language | [`language`] |
//! | offer one action in menus, buttons and a palette | [`commands`] |
//! | put icons on buttons, menus and rows | [`icons`] |
//! | ask the user | [`prompts`] |
//! | open, save and recover the user's files | [`documents`] |
//! | move or fade something | [`animation`] |
//! | do long work | [`tasks`] |
//! | save a file safely, open a desktop, or watch the triads work | [`tools`] |
//! | handle events rather than poll | [`modes`] |
//! | record a run, and play it back | [`recording`] |
//! | test it all with no display | [`testing`] |

// So that tests inside the crate can run the gallery, which is written against the public API.
#[cfg(all(test, feature = "accessibility"))]
extern crate self as smalltalk_mvc;

#[cfg(all(test, feature = "accessibility"))]
#[path = "../examples/gallery/window.rs"]
mod gallery;

mod app;
#[cfg(feature = "plotters")]
pub mod chart;
mod clicks;
#[cfg(doctest)]
mod doc_snippets;
pub mod documents;
mod facade;
mod host;
mod links;
#[cfg(feature = "markdown")]
mod markdown;
pub mod recording;
mod remembering;
#[cfg(feature = "share")]
pub mod share;
mod system;
pub mod testing;
pub mod tools;
mod trace;

pub use app::{App, AppError};
pub use facade::{
    accessibility, animation, collections, commands, controllers, dragging, forms, graphics, icons,
    input, kit, language, layout, models, modes, prelude, prompts, stock, tasks, views, windows,
};
pub use mvc_core::{Census, Fault, Ui, defaults};
