//! The views inside a field, before and after its text, such as a unit or a button.

use mvc_core::{Frame, Insets, IntoView, Ui, ViewId, ViewRef};

use super::TextView;

/// Which end of a field an accessory is at.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Leading,
    Trailing,
}

/// An accessory whose view is yet to be made.
pub(super) struct NewAccessory {
    side: Side,
    make_view: Box<dyn FnOnce(&Ui) -> ViewId>,
}

impl NewAccessory {
    pub(super) fn new(side: Side, view: impl IntoView + 'static) -> Self {
        Self {
            side,
            make_view: Box::new(|ui| ui.view(view).as_any().id()),
        }
    }

    pub(super) fn add_to(self, field: ViewRef<'_, TextView>) {
        let view = (self.make_view)(field.ui());
        field.change_quietly(|field| field.accessories.views.push((self.side, view)));
        field.add_sub_view(view, Frame::FULL);
        field.perform(|field, view| field.accessories.arrange(view));
    }
}

/// The accessories of one field.
#[derive(Default)]
pub(super) struct Accessories {
    views: Vec<(Side, ViewId)>,
    /// What they take of the field's inside, as last arranged.
    margins: Insets,
}

impl Accessories {
    pub(super) fn margins(&self) -> Insets {
        self.margins
    }

    pub(super) fn preferred_width(&self, ui: &Ui) -> f64 {
        let all = self
            .at(ui, Side::Leading)
            .chain(self.at(ui, Side::Trailing));
        all.map(preferred_width).sum()
    }

    /// Places each at its preferred width, from the ends of `field` inwards.
    pub(super) fn arrange(&mut self, field: ViewRef<'_>) {
        let mut margins = Insets::ZERO;
        for view in self.at(field.ui(), Side::Leading) {
            let width = preferred_width(view);
            view.set_frame(Frame::FULL.inset(margins).left_strip(width));
            margins.left += width;
        }
        for view in self.at(field.ui(), Side::Trailing).rev() {
            let width = preferred_width(view);
            view.set_frame(Frame::FULL.inset(margins).right_strip(width));
            margins.right += width;
        }
        if self.margins != margins {
            self.margins = margins;
            field.invalidate();
        }
    }

    /// Has them repainted, since one may show the field's value.
    pub(super) fn invalidate(&self, ui: &Ui) {
        for &(_, view) in &self.views {
            ui.view(view).invalidate();
        }
    }

    /// Returns those that show at `side`, from left to right.
    fn at<'ui>(&self, ui: &'ui Ui, side: Side) -> impl DoubleEndedIterator<Item = ViewRef<'ui>> {
        self.views
            .iter()
            .filter(move |(own_side, _)| *own_side == side)
            .map(|&(_, view)| ui.view(view))
            .filter(|view| !view.is_released() && view.is_visible())
    }
}

fn preferred_width(view: ViewRef<'_>) -> f64 {
    view.preferred_size().x.ceil()
}
