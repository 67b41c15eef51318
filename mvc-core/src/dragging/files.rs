//! Files that another program drags over a window, and drops there.

use std::cell::{Cell, RefCell};
use std::path::PathBuf;

use super::hover::DropHover;
use super::target::{Landing, Payload, show_refusal};
use crate::Ui;
use crate::base::tr;
use crate::control::{Control, VetoReason};
use crate::input::{FileDrag, Position};
use crate::model::Refusal;
use crate::scheduler::TaskId;
use crate::view::{Role, SurfaceId, ViewRef};

/// The payload of a drop from another program, such as a file manager.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DroppedFiles {
    /// The files and folders, in the order in which they were given.
    pub paths: Vec<PathBuf>,
}

impl DroppedFiles {
    /// Returns a payload of these files, as for a drag that begins in your own program.
    pub fn new(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self {
            paths: paths.into_iter().map(Into::into).collect(),
        }
    }

    /// Returns the paths that end in one of `extensions`, which have no dot. Case is ignored.
    pub fn with_extension(&self, extensions: &[&str]) -> Vec<PathBuf> {
        let has_extension = |path: &&PathBuf| {
            let name = path.file_name().unwrap_or_default();
            let name = name.to_string_lossy().to_lowercase();
            let mut endings = extensions.iter().map(|extension| format!(".{extension}"));
            endings.any(|ending| name.ends_with(&ending.to_lowercase()))
        };
        self.paths.iter().filter(has_extension).cloned().collect()
    }

    /// Returns whether any of the paths ends in one of `extensions`.
    pub fn has_extension(&self, extensions: &[&str]) -> bool {
        !self.with_extension(extensions).is_empty()
    }
}

type Follower = fn(&Ui, SurfaceId, FileDrag);

/// What is kept for files that are dragged from other programs.
#[derive(Default)]
pub(super) struct FileDrops {
    /// Set once a view takes files, so that the linker leaves this module out of other programs.
    follower: Cell<Option<Follower>>,
    hovering: RefCell<Option<HoveringFiles>>,
}

impl FileDrops {
    pub(super) fn enable(&self) {
        self.follower.set(Some(follow));
    }
}

/// Files that are over a window.
struct HoveringFiles {
    payloads: Vec<Payload>,
    position: Position,
    hover: DropHover,
    /// The task that waits until something is next due.
    timer: Option<TaskId>,
}

impl Ui {
    /// Applies a stage of a drag of files over `surface`.
    pub(crate) fn follow_file_drag(&self, surface: SurfaceId, drag: FileDrag) {
        if let Some(follow) = self.drops.files.follower.get() {
            follow(self, surface, drag);
        }
    }
}

fn follow(ui: &Ui, surface: SurfaceId, drag: FileDrag) {
    let mut hovering = ui.drops.files.hovering.take();
    // Files that go from one window to another may be reported in the second first.
    let is_elsewhere = |files: &HoveringFiles| files.position.surface != surface;
    if matches!(drag, FileDrag::Move(_) | FileDrag::Leave)
        && hovering.as_ref().is_some_and(is_elsewhere)
    {
        ui.drops.files.hovering.replace(hovering);
        return;
    }
    if let Some(files) = &mut hovering {
        if let Some(timer) = files.timer.take() {
            timer.cancel(ui);
        }
        if !matches!(drag, FileDrag::Move(_)) {
            files.hover.hide_mark(ui);
        }
    }

    let position_of = |point| Position { surface, point };
    match drag {
        FileDrag::Enter(point, paths) => {
            let files = HoveringFiles {
                payloads: payloads_of(paths),
                position: position_of(point),
                hover: DropHover::default(),
                timer: None,
            };
            hover(ui, files);
        }
        FileDrag::Move(point) => {
            if let Some(mut files) = hovering {
                files.position = position_of(point);
                hover(ui, files);
            }
        }
        FileDrag::Leave => {}
        FileDrag::Drop(point, paths) => drop_files(ui, payloads_of(paths), position_of(point)),
    }
}

fn payloads_of(paths: Vec<PathBuf>) -> Vec<Payload> {
    vec![Box::new(DroppedFiles { paths })]
}

/// Marks the target under `files`, and keeps them until the next event or until something is due.
fn hover(ui: &Ui, mut files: HoveringFiles) {
    files.hover.follow(ui, &files.payloads, files.position);
    files.timer = files.hover.timeout(ui).map(|timeout| {
        let timer = ui.fork(async move |ui| {
            ui.delay(timeout).await;
            if let Some(files) = ui.drops.files.hovering.take() {
                hover(ui, files);
            }
        });
        timer.id()
    });
    ui.drops.files.hovering.replace(Some(files));
}

/// Has the files delivered in a turn of their own. Under a dialog that turn is the dialog's, while
/// a menu or a cell's editor is ended first, as by a click elsewhere.
fn drop_files(ui: &Ui, payloads: Vec<Payload>, position: Position) {
    let pop_ups = ui.pop_ups();
    let is_dialog = |pop_up: &ViewRef<'_>| pop_up.own_description().role == Role::Dialog;
    let holder = if Landing::find(ui, &payloads, position).is_some() {
        pop_ups.len().checked_sub(1)
    } else {
        pop_ups.iter().rposition(is_dialog)
    };

    let turn = async move |cx: Control<'_>| deliver(cx, payloads, position).await;
    if let Some(index) = holder {
        pop_ups[index].take_next_turn_among(index + 1, turn);
    } else {
        let take_turn = move |ui: &Ui| {
            if let Some(top) = ui.top_view_on(position.surface) {
                top.take_next_turn(turn);
            }
        };
        ui.dismiss_pop_ups_then(VetoReason::Change, Box::new(take_turn));
    }
}

async fn deliver(cx: Control<'_>, payloads: Vec<Payload>, position: Position) {
    let ui = cx.ui();
    if let Some(landing) = Landing::find(ui, &payloads, position) {
        ui.present_activity(|activity| activity.default_name = Some(tr("Drop")));
        landing.deliver(cx, payloads).await;
    } else if ui.innermost_pop_up().is_some() {
        let reason = tr("Close the dialog first, and then drop the files again.");
        show_refusal(cx, Refusal::new(reason)).await;
    }
}
