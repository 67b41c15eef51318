//! Documents: values that the user opens, edits and saves as files.
//!
//! A [`DocumentKind`] says how a value is read and written, and what its window holds. Each
//! [`Document`] then has a File menu, a title, undo and a question before it closes. It notices
//! when its file changes, and its unsaved work outlasts a crash.
//!
//! ```no_run
//! use smalltalk_mvc::documents::{Document, DocumentKind};
//! use smalltalk_mvc::prelude::*;
//!
//! fn window(top: TopView<'_>, document: Document<String>) {
//!     let bar = MenuBarView::new().commands("File", document.file_menu());
//!     let field = FieldView::on(document.value());
//!     top.content(Column::new().with(bar).with(field));
//! }
//!
//! fn main() -> Result<(), AppError> {
//!     let kind = DocumentKind::text("Motto", "txt", str::parse, String::clone).window(window);
//!     App::new().id("motto").run(|ui| kind.start(ui))
//! }
//! ```

mod chore;
mod closing;
mod codec;
mod disk;
mod disk_changes;
mod document;
mod error;
mod kind;
mod menu;
mod opening;
pub(crate) mod path_text;
mod recent;
mod recovery;
mod registry;
mod saving;
mod status;
mod watcher;
mod windows;

pub use codec::Written;
pub use document::{Document, DocumentValue};
pub use error::DocumentError;
pub use kind::DocumentKind;
pub use recent::RecentFiles;
pub use status::DocumentStatus;
