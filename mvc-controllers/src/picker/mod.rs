//! The picker: a field that keeps the keyboard, over a list of what matches its text.

mod controller;
mod list;
mod model;
mod painting;
mod selection;
mod view;

use mvc_core::{Control, Model};

use self::controller::Chooser;
pub use self::model::{PickerModel, PickerRow};
use self::view::{LEAST_ROOM, PickerView};
use crate::room::Room;

const USUAL_WIDTH: f64 = 520.0;

/// A prompt in which the user finds one of many items by typing. It appears near the top of the
/// window, and asks its [`PickerModel`] only for the rows that show.
#[derive(Clone, Debug)]
#[must_use]
pub struct Picker {
    name: String,
    placeholder: String,
    width: f64,
}

impl Picker {
    /// Makes one that a screen reader calls `name`. Its field shows `placeholder` while it is
    /// empty.
    pub fn new(name: impl Into<String>, placeholder: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            placeholder: placeholder.into(),
            width: USUAL_WIDTH,
        }
    }

    /// Sets how wide it is, if its window has the room.
    pub fn width(mut self, width: impl Into<f64>) -> Self {
        self.width = width.into();
        self
    }

    /// Shows it over the window of the view that has control. Returns the item that the user
    /// chooses, or `None` after Escape or a click outside.
    pub async fn start_up<M: PickerModel>(
        self,
        cx: Control<'_>,
        model: Model<M>,
    ) -> Option<M::Item> {
        let window = cx.view().top_view();
        let _room = Room::inside(window, LEAST_ROOM)?;
        model.change(cx, selection::select_first);

        let chooser = Chooser::new(model);
        let pointer = cx.sensor().cursor_point();
        cx.pop_up(PickerView::build(self, window, &chooser, pointer))
            .await;
        chooser.take_chosen()
    }
}
