//! Ready-made triads, the desktop that they can open on, and safe ways to read and write files.

mod desktop;
mod file_dialog;
mod file_list;
mod files;
mod form_editors;
mod inspector;
mod notifier;
mod project;
mod scratch;
#[cfg(feature = "tracer")]
mod tracer;
mod transcript;
mod user_folders;
mod workspace;

pub use desktop::Desktop;
pub use file_dialog::FileDialog;
pub use file_list::FileList;
pub use files::{
    FileError, FileSave, Folder, LineEnd, TextEncoding, TextFile, TextFormat, UnencodableChar,
    noted_encoding, read_within, write_atomically,
};
pub use form_editors::{BitEditor, FormEditor, FormTool, FormTools, PaintRule};
pub use inspector::{Inspector, InspectorView};
pub use notifier::NotifierView;
pub(crate) use notifier::Notifiers;
pub use project::{Project, ProjectView};
#[cfg(feature = "tracer")]
pub use tracer::Tracer;
pub use transcript::{TextCollector, TextCollectorView, Transcript};
pub(crate) use user_folders::FolderPolicy;
pub use user_folders::UserFolders;
pub use workspace::{StringHolder, StringHolderView, Workspace};

use mvc_core::{Frame, Ui};
use mvc_views::Theme;

/// Returns `frame` with the theme's gap between panes left around it.
fn pane(ui: &Ui, frame: Frame) -> Frame {
    frame.spaced(Theme::of(ui).pane_gap)
}
