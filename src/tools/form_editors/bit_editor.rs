//! The bit editor: edits a small picture pixel by pixel.

use mvc_core::{
    AnyModel, Color, Control, Controller, Cursor, Form, Frame, Keystroke, Model, Place, PlainView,
    Point, Rect, Refusal, Ui, ViewId, ViewRef, tr,
};
use mvc_views::{BooleanView, FormHolderView, FormMenuView, FormView, TopView, TopViews};

use super::edited_form::{EditedForm, pixel_at_pointer};
use super::painting::{block, line};
use super::palette::swatch;
use super::png_files::check_size;

const MAGNIFICATION: f64 = 8.0;
const MARGIN: f64 = 10.0;
const PALETTE_SIZE: Point = Point::new(72.0, 32.0);

/// The controller that edits a small form pixel by pixel. Red paints, and the yellow menu accepts,
/// cancels, and reads and writes PNG files in the program's [`Folder`](crate::tools::Folder).
#[derive(Debug)]
pub struct BitEditor {
    form: EditedForm,
    color: Model<Color>,
}

impl BitEditor {
    /// The most pixels that a side of its form can have.
    pub const MAX_SIDE: u32 = 80;

    /// The controller for `holder`, which paints with the value that `color` has at each press.
    pub fn new(holder: ViewId<FormHolderView>, color: Model<Color>) -> Self {
        Self {
            form: EditedForm {
                view: holder,
                longest_side: Self::MAX_SIDE,
            },
            color,
        }
    }

    /// Opens a window with `form` magnified 8 times, a life-size view of it, and switches for white
    /// (the key `x`) and black (`n`). It refuses a form that is too large.
    pub fn open(ui: &Ui, form: Model<Form>) -> Result<TopView<'_>, Refusal> {
        form.read(ui, |form| check_size(form, Self::MAX_SIDE))
            .map_err(Refusal::new)?;
        let top = ui.top_view(form, tr("Bit Editor"));
        let color = ui.model(Color::BLACK);

        // The frames of the rim and the life-size view are set by `fit_to`.
        let rim = top
            .add_sub_view(PlainView, Frame::FULL)
            .set_border(1)
            .set_border_color(Color::hex(0x404040));
        let holder = rim
            .add_sub_view(FormHolderView::on(ui, form), Place::AS_IT_IS)
            .set_cursor(Cursor::CrossHair);
        holder
            .set_controller(Self::new(holder.id(), color))
            .scale_by((MAGNIFICATION, MAGNIFICATION))
            .translate_by((1, 1));

        let working = holder.read(FormHolderView::working_form);
        let life_size = top
            .add_sub_view(FormView::on(working), Frame::FULL)
            .set_inside_color(Color::WHITE);

        let palette_frame = Frame::FULL
            .inset(MARGIN)
            .bottom_strip(PALETTE_SIZE.y)
            .right_strip(PALETTE_SIZE.x);
        top.add_sub_view(palette(color), palette_frame);

        let rim = rim.id().as_any();
        let life_size = life_size.id().as_any();
        let fit = move |ui: &Ui| {
            let form_size = working.read(ui, |form| form.bounds().extent());
            fit_to(form_size, ui.view(rim), ui.view(life_size));
        };
        fit(ui);
        working.on_change(ui, move |ui, update| {
            // Painting announces an aspect. A change with none can be a form of another size.
            if update.aspect_name().is_none() {
                fit(ui);
            }
        });
        Ok(top.open())
    }
}

/// Returns the switches that set `color` to white or black.
fn palette(color: Model<Color>) -> FormMenuView {
    let switch = |key, name, choice| {
        let set = |color: &mut Color, chosen| *color = chosen;
        BooleanView::on(color, name, choice, Color::clone, set)
            .picture(swatch(choice))
            .key(key)
    };
    FormMenuView::new().row([
        switch('x', tr("white"), Color::WHITE),
        switch('n', tr("black"), Color::BLACK),
    ])
}

/// Places the two views of a form of `form_size`, and fixes the window's size to hold them.
fn fit_to(form_size: Point, rim: ViewRef<'_>, life_size: ViewRef<'_>) {
    let magnified = Rect::from_extent((MARGIN, MARGIN), form_size * MAGNIFICATION).expanded(1);
    let beside = Rect::from_extent((magnified.right + MARGIN, MARGIN), form_size);
    rim.set_frame(Frame::fixed(magnified));
    life_size.set_frame(Frame::fixed(beside));

    // The column on the right has the life-size view above the palette.
    let column_width = form_size.x.max(PALETTE_SIZE.x);
    let column_bottom = form_size.y + PALETTE_SIZE.y + 2.0 * MARGIN;
    let width = magnified.right + column_width + 2.0 * MARGIN;
    let height = magnified.bottom.max(column_bottom) + MARGIN;
    if let Some(top) = TopView::of(rim) {
        top.minimum_size(width, height)
            .maximum_size(width, height)
            .size(width, height);
    }
}

impl Controller for BitEditor {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let color = self.color.get(cx);
        let mut last = pixel_at_pointer(cx);
        while cx.sensor().red_button_pressed() {
            let next = pixel_at_pointer(cx);
            self.form.edit(cx, block(last, next), |form| {
                for pixel in line(last, next) {
                    // A negative coordinate would become 0 in the cast, and paint the edge.
                    if pixel.x >= 0.0 && pixel.y >= 0.0 {
                        form.set_color_at(pixel.x as u32, pixel.y as u32, color);
                    }
                }
            });
            last = next;
            cx.yield_now().await;
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.form.offer_menu(cx).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        self.form.key_activity(cx, key).await;
    }

    async fn update_request(&self, cx: Control<'_>) -> bool {
        self.form.may_discard(cx).await
    }

    async fn accept_pending_input(&self, cx: Control<'_>) -> bool {
        self.form.accept_edits(cx);
        true
    }

    fn model_in_use(&self) -> Option<AnyModel> {
        Some(self.color.into())
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
