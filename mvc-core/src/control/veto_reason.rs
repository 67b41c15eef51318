//! Why a veto is asked for, and which windows are closing.

use super::Control;
use crate::Ui;
use crate::base::ViewKey;
use crate::view::ViewRef;

/// Why a controller or a dependent is being sent `update_request`.
///
/// ```
/// # use mvc_core::*;
/// /// Lets the model change, and keeps the program running.
/// struct Recorder;
///
/// impl Controller for Recorder {
///     async fn update_request(&self, cx: Control<'_>) -> bool {
///         cx.veto_reason() != VetoReason::Quit
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum VetoReason {
    /// A model is to change, as after a `change_request`.
    #[default]
    Change,
    /// One window or several are to close.
    Closing,
    /// The program is to [quit](Ui::quit).
    Quit,
}

/// What a round of questions is about.
#[derive(Clone, Default)]
pub(super) struct Occasion {
    pub reason: VetoReason,
    /// The top views of the windows that are to close, in the order in which they are asked.
    pub windows: Vec<ViewKey>,
}

impl Occasion {
    pub(super) fn closing(reason: VetoReason, tops: &[ViewRef<'_>]) -> Self {
        Self {
            reason,
            windows: tops.iter().map(|top| top.key).collect(),
        }
    }
}

/// The veto.
impl Ui {
    /// Returns why `update_request` is being sent. At any other time it returns
    /// [`Change`](VetoReason::Change).
    pub fn veto_reason(&self) -> VetoReason {
        self.present_occasion().reason
    }

    /// Returns the top views of the windows that are being asked to close together, in the order in
    /// which they are asked. It returns none unless a closing or a quit is under way.
    pub fn closing_windows(&self) -> Vec<ViewRef<'_>> {
        let windows = self.present_occasion().windows.into_iter();
        windows
            .map(|key| ViewRef::at(self, key))
            .filter(|top| !top.is_released())
            .collect()
    }
}

/// The veto.
impl Control<'_> {
    /// Returns why [`update_request`](super::Controller::update_request) is being sent.
    pub fn veto_reason(self) -> VetoReason {
        self.ui().veto_reason()
    }
}
