use mvc_core::{
    AnyModel, Color, Control, Controller, Cursor, Form, Frame, Keystroke, Model, Place, PlainView,
    Point, Rect, Refusal, Ui, ViewId, ViewRef,
};
use mvc_views::{BooleanView, FormHolderView, FormMenuView, FormView, TopView, TopViews};

use super::commands::{Held, check_size, pixel_at_pointer};
use super::painting::line;
use super::palette::swatch;

const MAGNIFICATION: f64 = 8.0;
const MARGIN: f64 = 10.0;
const PALETTE: Point = Point::new(72.0, 32.0);

/// The controller that edits a small form pixel by pixel. Red paints, and the yellow menu accepts,
/// cancels, and reads and writes PNG files in the program's [`Folder`](crate::tools::Folder).
#[derive(Debug)]
pub struct BitEditor {
    held: Held,
    color: Model<Color>,
}

impl BitEditor {
    /// The most pixels that a side of its form can have.
    pub const MAX_SIDE: u32 = 80;

    /// The controller for `holder`, painting whatever `color` is then.
    pub fn new(holder: ViewId<FormHolderView>, color: Model<Color>) -> Self {
        Self {
            held: Held {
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
        let (top, color) = (ui.top_view(form, "Bit Editor"), ui.model(Color::BLACK));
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
        let switch = |key, name, it| {
            BooleanView::on(color, name, it, Color::clone, |color, it| *color = it)
                .picture(swatch(it))
                .key(key)
        };
        let palette = FormMenuView::new().row([
            switch('x', "white", Color::WHITE),
            switch('n', "black", Color::BLACK),
        ]);
        top.add_sub_view(
            palette,
            Frame::FULL
                .inset(MARGIN)
                .bottom_strip(PALETTE.y)
                .right_strip(PALETTE.x),
        );

        let (rim, life_size) = (rim.id(), life_size.id());
        let fit = move |ui: &Ui| {
            fit_to(
                working.read(ui, |form| form.bounds().extent()),
                ui.view(rim).as_any(),
                ui.view(life_size).as_any(),
            )
        };
        fit(ui);
        working.on_change(ui, move |ui, update| {
            if update.aspect_name().is_none() {
                fit(ui)
            }
        });
        Ok(top.open())
    }
}

/// The window's size is fixed by the form's.
fn fit_to(form: Point, rim: ViewRef<'_>, life_size: ViewRef<'_>) {
    let magnified = Rect::from_extent((MARGIN, MARGIN), form * MAGNIFICATION).expanded(1);
    rim.set_frame(Frame::fixed(magnified));
    life_size.set_frame(Frame::fixed(Rect::from_extent(
        (magnified.right + MARGIN, MARGIN),
        form,
    )));
    let width = magnified.right + form.x.max(PALETTE.x) + 2.0 * MARGIN;
    let height = magnified.bottom.max(form.y + PALETTE.y + 2.0 * MARGIN) + MARGIN;
    TopView::of(rim).map(|top| {
        top.minimum_size(width, height)
            .maximum_size(width, height)
            .size(width, height)
    });
}

impl Controller for BitEditor {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let (color, mut last) = (self.color.get(cx), pixel_at_pointer(cx));
        while cx.sensor().red_button_pressed() {
            let (from, to) = (last, pixel_at_pointer(cx));
            let pixels = line(from, to)
                .into_iter()
                .filter(|at| at.x >= 0.0 && at.y >= 0.0);
            let area = Rect::from_corners(from, to)
                .normalized()
                .expanded((0, 0, 1, 1));
            let paint = |form: &mut Form| {
                pixels.for_each(|at| form.set_color_at(at.x as u32, at.y as u32, color))
            };
            self.held
                .with(cx, |holder, view| holder.edit(view, area, paint));
            last = to;
            cx.yield_now().await;
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.held.offer_menu(cx).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        self.held.key_activity(cx, key).await;
    }

    async fn update_request(&self, cx: Control<'_>) -> bool {
        self.held.may_discard(cx).await
    }

    async fn accept_pending_input(&self, cx: Control<'_>) -> bool {
        self.held.accept_edits(cx);
        true
    }

    fn model_in_use(&self) -> Option<AnyModel> {
        Some(self.color.into())
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
