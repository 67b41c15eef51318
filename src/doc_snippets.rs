//! Makes doc tests of the snippets in `docs/`. Each page is on an item of its own, so that a
//! failure names the right page and line.
//!
//! A snippet must not include a file by a relative path. Rustdoc could then not build them all as
//! one program, and would build each by itself, which is slow.

#[doc = include_str!("../docs/accessibility.md")]
struct Accessibility;

#[doc = include_str!("../docs/background-work.md")]
struct BackgroundWork;

#[doc = include_str!("../docs/collections.md")]
struct Collections;

#[doc = include_str!("../docs/commands.md")]
struct Commands;

#[doc = include_str!("../docs/controllers.md")]
struct Controllers;

#[doc = include_str!("../docs/desktop.md")]
struct Desktop;

#[doc = include_str!("../docs/documents.md")]
struct Documents;

#[doc = include_str!("../docs/dragging.md")]
struct Dragging;

#[doc = include_str!("../docs/drawing.md")]
struct Drawing;

#[doc = include_str!("../docs/edits.md")]
struct Edits;

#[doc = include_str!("../docs/fields.md")]
struct Fields;

#[doc = include_str!("../docs/forms.md")]
struct Forms;

#[doc = include_str!("../docs/icons.md")]
struct Icons;

#[cfg_attr(feature = "markdown", doc = include_str!("../docs/labels.md"))]
struct Labels;

#[doc = include_str!("../docs/languages.md")]
struct Languages;

#[doc = include_str!("../docs/looks.md")]
struct Looks;

#[doc = include_str!("../docs/models.md")]
struct Models;

#[doc = include_str!("../docs/modes.md")]
struct Modes;

#[doc = include_str!("../docs/pictures.md")]
struct Pictures;

#[doc = include_str!("../docs/platforms.md")]
struct Platforms;

#[doc = include_str!("../docs/recipes.md")]
struct Recipes;

#[doc = include_str!("../docs/recording.md")]
struct Recording;

#[doc = include_str!("../docs/remembering.md")]
struct Remembering;

#[doc = include_str!("../docs/saving.md")]
struct Saving;

#[cfg_attr(feature = "share", doc = include_str!("../docs/sharing.md"))]
struct Sharing;

#[doc = include_str!("../docs/smalltalk.md")]
struct Smalltalk;

#[doc = include_str!("../docs/stock-views.md")]
struct StockViews;

#[doc = include_str!("../docs/tables.md")]
struct Tables;

#[doc = include_str!("../docs/testing.md")]
struct Testing;

#[doc = include_str!("../docs/tools.md")]
struct Tools;

#[doc = include_str!("../docs/tracer.md")]
struct Tracer;

#[doc = include_str!("../docs/undo.md")]
struct Undo;

#[doc = include_str!("../docs/views.md")]
struct Views;
