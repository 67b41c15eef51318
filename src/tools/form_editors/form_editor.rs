//! The form editor: paints on a picture with a palette of tools.

use mvc_core::{
    AnyModel, Color, Control, Controller, Cursor, Form, Frame, Key, Keystroke, Model, Modifiers,
    Place, PlainView, Point, Rect, Ui, ViewId, ViewRef, Wheel, WindowingTransformation, tr,
};
use mvc_views::{FormHolderView, Theme, TopView, TopViews};

use super::edited_form::{EditedForm, pixel_at_pointer};
use super::painting::{Brush, PaintRule, block, curve, line, restore};
use super::palette::palette;
use super::{FormTool, FormTools};
use crate::tools::pane;

/// How much *zoom* enlarges the picture.
const MAGNIFICATION: f64 = 4.0;
const PALETTE_HEIGHT: f64 = 96.0;
/// The most room that the picture gets when its window opens.
const LARGEST_OPENING_SIZE: Point = Point::new(1000.0, 600.0);

/// The controller that paints on a form with the tools of a palette. The wheel moves a picture that
/// does not fit, and with Shift moves it sideways. The yellow menu accepts, cancels, and reads and
/// writes PNG files in the program's [`Folder`](crate::tools::Folder).
#[derive(Debug)]
pub struct FormEditor {
    form: EditedForm,
    tools: Model<FormTools>,
}

impl FormEditor {
    /// The most pixels that a side can have, in a file that it reads.
    pub const MAX_SIDE: u32 = 4096;

    /// The controller for `holder`, painting as `tools` say.
    pub fn new(holder: ViewId<FormHolderView>, tools: Model<FormTools>) -> Self {
        Self {
            form: EditedForm {
                view: holder,
                longest_side: Self::MAX_SIDE,
            },
            tools,
        }
    }

    /// Opens a window with `form` above a palette. Each switch there shows its key, except for the
    /// five shades, whose keys are `x` to `n`.
    pub fn open(ui: &Ui, form: Model<Form>) -> TopView<'_> {
        let tools = ui.model(FormTools::default());
        let theme = Theme::of(ui);
        let top = ui
            .top_view(form, tr("Form Editor"))
            .minimum_size(620, PALETTE_HEIGHT + 60.0);

        // The holder has the picture's size, and moves about inside this view, which clips it.
        let above_palette = Frame::FULL.inset((0, 0, 0, PALETTE_HEIGHT));
        let picture_pane = top
            .add_sub_view(PlainView, pane(ui, above_palette))
            .set_border(1)
            .set_border_color(theme.border)
            .set_inside_color(theme.desktop);
        let holder = picture_pane
            .add_sub_view(FormHolderView::on(ui, form), Place::AS_IT_IS)
            .set_cursor(Cursor::CrossHair);
        holder.set_controller(Self::new(holder.id(), tools));

        let palette_frame = Frame::FULL.bottom_strip(PALETTE_HEIGHT).inset((4, 0, 4, 4));
        top.add_sub_view(palette(tools), palette_frame);
        keep_in_place(holder, tools);

        let with_margins = form.read(ui, Form::bounds).expanded(theme.pane_gap + 1.0);
        let width = with_margins.width().min(LARGEST_OPENING_SIZE.x);
        let height = with_margins.height().min(LARGEST_OPENING_SIZE.y) + PALETTE_HEIGHT;
        top.size(width, height).open()
    }

    /// Returns the pixel that the pointer is over, moved to the grid.
    fn point(&self, cx: Control<'_>) -> Point {
        self.tools
            .read(cx, |tools| tools.on_grid(pixel_at_pointer(cx)))
    }

    /// Stamps the brush at each of `pixels`. Returns the area that this covered.
    fn stamp_along(&self, cx: Control<'_>, brush: &Brush, pixels: &[Point]) -> Rect {
        let area = pixels
            .iter()
            .map(|&pixel| brush.area_at(pixel))
            .reduce(Rect::union)
            .unwrap_or_default();
        self.form.edit(cx, area, |form| {
            for &pixel in pixels {
                brush.stamp(form, pixel);
            }
        });
        area
    }

    /// Fills `area` with the brush's shade. Returns `area`, as a preview needs.
    fn fill(&self, cx: Control<'_>, brush: &Brush, area: Rect) -> Rect {
        self.form.edit(cx, area, |form| brush.fill(form, area));
        area
    }

    /// Stamps the brush all along the drag, with no gaps however fast the pointer moves.
    async fn repeat_copy(&self, cx: Control<'_>, brush: &Brush) {
        let mut last = self.point(cx);
        self.stamp_along(cx, brush, &[last]);

        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            let next = self.point(cx);
            let mut pixels: Vec<_> = self.tools.read(cx, |tools| {
                line(last, next)
                    .into_iter()
                    .map(|pixel| tools.on_grid(pixel))
                    .collect()
            });
            pixels.dedup();
            // The first pixel is `last`, which has its stamp already.
            self.stamp_along(cx, brush, &pixels[1..]);
            last = next;
        }
    }

    /// Shows a figure that follows the pointer for as long as `goes_on`, and leaves the form as it
    /// was. `draw` paints the figure for a point, and returns the area that it covered.
    ///
    /// Returns the last point, or `None` if Escape or a loss of focus ended the preview.
    async fn preview(
        &self,
        cx: Control<'_>,
        goes_on: impl Fn() -> bool,
        draw: impl Fn(Point) -> Rect,
    ) -> Option<Point> {
        let before = self.form.working_form(cx).get(cx);
        loop {
            let point = self.point(cx);
            let area = draw(point);
            cx.yield_now().await;
            self.form
                .edit(cx, area, |form| restore(form, &before, area));

            let typed = cx.sensor().take_key();
            let is_escape = typed.is_some_and(|keystroke| keystroke.key == Key::Escape);
            if is_escape || !cx.sensor().is_cursor_in_window() {
                return None;
            }
            if !goes_on() {
                return Some(point);
            }
        }
    }

    /// Previews a figure until the red button comes up.
    async fn preview_drag(&self, cx: Control<'_>, draw: impl Fn(Point) -> Rect) -> Option<Point> {
        self.preview(cx, || cx.sensor().red_button_pressed(), draw)
            .await
    }

    /// Previews a figure until the red button comes up, and then draws it for good.
    async fn drag(&self, cx: Control<'_>, draw: impl Fn(Point) -> Rect) {
        if let Some(end) = self.preview_drag(cx, &draw).await {
            draw(end);
        }
    }

    /// Takes a curve's ends from a drag, and then bends it towards the pointer until a click.
    async fn draw_curve(&self, cx: Control<'_>, brush: &Brush, start: Point) {
        let draw_chord = |end| self.stamp_along(cx, brush, &line(start, end));
        let Some(end) = self.preview_drag(cx, draw_chord).await else {
            return;
        };

        let draw_bent = |through| self.stamp_along(cx, brush, &curve(start, through, end));
        let is_bending = || cx.view_has_cursor() && cx.sensor().take_press().is_none();
        if let Some(through) = self.preview(cx, is_bending, draw_bent).await {
            draw_bent(through);
        }
    }

    /// Makes the part of the picture that is dragged out the source, and switches to painting.
    async fn pick_source(&self, cx: Control<'_>, start: Point) {
        let reach = f64::from(FormTools::LONGEST_SOURCE_SIDE - 1);
        let limits = block(start, start).expanded(reach);
        let area_to = |end| block(start, end).intersection(limits);

        let marker = Brush {
            source: Form::default(),
            shade: Color::hex(0x808080),
            rule: PaintRule::Reverse,
        };
        let draw_marker = |end| self.fill(cx, &marker, area_to(end));
        let Some(end) = self.preview_drag(cx, draw_marker).await else {
            return;
        };

        let working = self.form.working_form(cx);
        let source = working.read(cx, |form| form.part(area_to(end)));
        if !source.pixels().is_empty() {
            self.tools.change(cx, |tools| {
                tools.source = source;
                tools.tool = FormTool::RepeatedCopy;
            });
        }
    }
}

/// Places the picture now, and again whenever its magnification or its size may have changed.
fn keep_in_place(holder: ViewRef<'_, FormHolderView>, tools: Model<FormTools>) {
    let ui = holder.ui();
    let id = holder.id().as_any();
    let place = move |ui: &Ui| {
        if let Ok(magnification) = tools.try_read(ui, magnification) {
            pan(ui.view(id), magnification, Point::ZERO);
        }
    };

    place(ui);
    tools.on_change(ui, move |ui, _| place(ui));
    let working = holder.read(FormHolderView::working_form);
    working.on_change(ui, move |ui, _| place(ui));
}

fn magnification(tools: &FormTools) -> f64 {
    if tools.is_magnified {
        MAGNIFICATION
    } else {
        1.0
    }
}

/// Moves the picture by `offset`, but not so far as to leave a needless gap beside it.
fn pan(holder: ViewRef<'_>, magnification: f64, offset: Point) {
    let Some(picture_pane) = holder.super_view() else {
        return;
    };
    let room = picture_pane.window().inset(picture_pane.border());
    let window = holder.window();
    let size = window.extent() * magnification;

    let wanted = (holder.viewport().origin() + offset).rounded();
    let left = wanted.x.max(room.right - size.x).min(room.left);
    let top = wanted.y.max(room.bottom - size.y).min(room.top);

    let viewport = Rect::from_extent((left, top), size);
    holder.set_transformation(WindowingTransformation::new(window, viewport));
}

impl Controller for FormEditor {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let tool = self.tools.read(cx, |tools| tools.tool);
        let brush = self.tools.read(cx, FormTools::brush);
        let start = self.point(cx);

        let draw_copy = |at| self.stamp_along(cx, &brush, &[at]);
        let draw_line = |end| self.stamp_along(cx, &brush, &line(start, end));
        let draw_block = |end| self.fill(cx, &brush, block(start, end));
        match tool {
            FormTool::Pick => self.pick_source(cx, start).await,
            FormTool::SingleCopy => self.drag(cx, draw_copy).await,
            FormTool::RepeatedCopy => self.repeat_copy(cx, &brush).await,
            FormTool::Line => self.drag(cx, draw_line).await,
            FormTool::Curve => self.draw_curve(cx, &brush, start).await,
            FormTool::Block => self.drag(cx, draw_block).await,
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.form.offer_menu(cx).await;
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        let mut offset = -wheel.pixels(Theme::of(cx).font.line_height());
        if cx.sensor().modifiers().contains(Modifiers::SHIFT) {
            offset = Point::new(offset.y, offset.x);
        }
        pan(cx.view(), self.tools.read(cx, magnification), offset);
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
        Some(self.tools.into())
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
