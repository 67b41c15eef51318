use mvc_core::{
    AnyModel, Color, Control, Controller, Cursor, Form, Frame, Key, Keystroke, Model, Modifiers,
    Place, PlainView, Point, Rect, Ui, ViewId, ViewRef, Wheel, WindowingTransformation,
};
use mvc_views::{FormHolderView, Theme, TopView, TopViews};

use super::commands::{Held, pixel_at_pointer};
use super::painting::{Brush, PaintRule, curve, line, restore};
use super::palette::palette;
use super::{FormTool, FormTools};
use crate::tools::pane;

const MAGNIFICATION: f64 = 4.0;
const PALETTE_HEIGHT: f64 = 96.0;

/// The controller that paints on a form with the tools of a palette. The wheel moves a picture that
/// does not fit, and with Shift moves it sideways. The yellow menu accepts, cancels, and reads and
/// writes PNG files in the program's [`Folder`](crate::tools::Folder).
#[derive(Debug)]
pub struct FormEditor {
    held: Held,
    tools: Model<FormTools>,
}

impl FormEditor {
    /// The most pixels that a side can have, in a file that it reads.
    pub const MAX_SIDE: u32 = 4096;

    /// The controller for `holder`, painting as `tools` say.
    pub fn new(holder: ViewId<FormHolderView>, tools: Model<FormTools>) -> Self {
        Self {
            held: Held {
                view: holder,
                longest_side: Self::MAX_SIDE,
            },
            tools,
        }
    }

    /// Opens a window with `form` above a palette. Each switch there shows its key, but the five
    /// shades, whose keys are `x` to `n`.
    pub fn open(ui: &Ui, form: Model<Form>) -> TopView<'_> {
        let (tools, theme) = (ui.model(FormTools::default()), Theme::of(ui));
        let size = form
            .read(ui, Form::bounds)
            .expanded(theme.pane_gap + 1.0)
            .extent();
        let top = ui
            .top_view(form, "Form Editor")
            .minimum_size(620, PALETTE_HEIGHT + 60.0);
        let easel = top.add_sub_view(
            PlainView,
            pane(ui, Frame::FULL.inset((0, 0, 0, PALETTE_HEIGHT))),
        );
        easel
            .set_border(1)
            .set_border_color(theme.border)
            .set_inside_color(theme.desktop);
        let holder = easel
            .add_sub_view(FormHolderView::on(ui, form), Place::AS_IT_IS)
            .set_cursor(Cursor::CrossHair);
        holder.set_controller(Self::new(holder.id(), tools));
        top.add_sub_view(
            palette(tools),
            Frame::FULL.bottom_strip(PALETTE_HEIGHT).inset((4, 0, 4, 4)),
        );

        let (id, working) = (
            holder.id().as_any(),
            holder.read(FormHolderView::working_form),
        );
        let settle = move |ui: &Ui| {
            _ = tools
                .try_read(ui, |it| it.is_magnified)
                .map(|it| pan(ui.view(id), it, Point::ZERO))
        };
        settle(ui);
        tools.on_change(ui, move |ui, _| settle(ui));
        working.on_change(ui, move |ui, _| settle(ui));
        top.size(size.x.min(1000.0), size.y.min(600.0) + PALETTE_HEIGHT)
            .open()
    }

    fn point(&self, cx: Control<'_>) -> Point {
        self.tools
            .read(cx, |tools| tools.on_grid(pixel_at_pointer(cx)))
    }

    /// Answers what it covered.
    fn stamp_along(&self, cx: Control<'_>, brush: &Brush, pixels: &[Point]) -> Rect {
        let area = pixels
            .iter()
            .map(|&at| brush.area_at(at))
            .reduce(Rect::union)
            .unwrap_or_default();
        self.held.with(cx, |it, view| {
            it.edit(view, area, |form| {
                pixels.iter().for_each(|&at| brush.stamp(form, at))
            })
        });
        area
    }

    fn fill(&self, cx: Control<'_>, brush: &Brush, area: Rect) -> Rect {
        self.held.with(cx, |holder, view| {
            holder.edit(view, area, |form| brush.fill(form, area))
        });
        area
    }

    async fn repeat_copy(&self, cx: Control<'_>, brush: &Brush) {
        let mut last = self.point(cx);
        self.stamp_along(cx, brush, &[last]);
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            let next = self.point(cx);
            let mut pixels: Vec<_> = self.tools.read(cx, |it| {
                line(last, next)
                    .into_iter()
                    .map(|at| it.on_grid(at))
                    .collect()
            });
            pixels.dedup();
            self.stamp_along(cx, brush, &pixels[1..]);
            last = next;
        }
    }

    /// While `goes_on`, shows what `draw` makes of the pointer, and takes it away again. Answers
    /// the last point, unless Escape or a loss of focus ended it.
    async fn preview(
        &self,
        cx: Control<'_>,
        goes_on: impl Fn() -> bool,
        draw: impl Fn(Point) -> Rect,
    ) -> Option<Point> {
        let before = self.held.working_form(cx).get(cx);
        loop {
            let (point, area) = (self.point(cx), draw(self.point(cx)));
            cx.yield_now().await;
            self.held.with(cx, |holder, view| {
                holder.edit(view, area, |form| restore(form, &before, area))
            });
            if cx
                .sensor()
                .take_key()
                .is_some_and(|key| key.key == Key::Escape)
                || !cx.sensor().is_cursor_in_window()
            {
                return None;
            } else if !goes_on() {
                return Some(point);
            }
        }
    }

    /// The same for a drag, and then draws it for good.
    async fn drag(&self, cx: Control<'_>, draw: impl Fn(Point) -> Rect) {
        self.preview(cx, || cx.sensor().red_button_pressed(), &draw)
            .await
            .map(draw);
    }

    async fn draw_curve(&self, cx: Control<'_>, brush: &Brush, start: Point) {
        let chord = |end| self.stamp_along(cx, brush, &line(start, end));
        let Some(end) = self
            .preview(cx, || cx.sensor().red_button_pressed(), chord)
            .await
        else {
            return;
        };
        let bent = |through| self.stamp_along(cx, brush, &curve(start, through, end));
        self.preview(
            cx,
            || cx.view_has_cursor() && cx.sensor().take_press().is_none(),
            bent,
        )
        .await
        .map(bent);
    }

    async fn pick_source(&self, cx: Control<'_>, start: Point) {
        let longest = f64::from(FormTools::LONGEST_SOURCE_SIDE);
        let area = |end| {
            block(start, end).intersection(Rect::from_corners(start, start).expanded((
                longest - 1.0,
                longest - 1.0,
                longest,
                longest,
            )))
        };
        let marker = Brush {
            source: Form::default(),
            shade: Color::hex(0x808080),
            rule: PaintRule::Reverse,
        };
        let end = self
            .preview(
                cx,
                || cx.sensor().red_button_pressed(),
                |end| self.fill(cx, &marker, area(end)),
            )
            .await;
        let source = end.map(|end| {
            self.held
                .working_form(cx)
                .read(cx, |form| form.part(area(end)))
        });
        if let Some(source) = source.filter(|source| !source.pixels().is_empty()) {
            self.tools.change(cx, |tools| {
                (tools.source, tools.tool) = (source, FormTool::RepeatedCopy)
            });
        }
    }
}

/// Both corners are in it.
fn block(from: Point, to: Point) -> Rect {
    Rect::from_corners(from, to)
        .normalized()
        .expanded((0, 0, 1, 1))
}

/// Moves the picture by `offset`, as far as leaves no needless gap beside it.
fn pan(holder: ViewRef<'_>, is_magnified: bool, offset: Point) {
    let Some(easel) = holder.super_view() else {
        return;
    };
    let (room, form) = (easel.window().inset(easel.border()), holder.window());
    let size = form.extent() * if is_magnified { MAGNIFICATION } else { 1.0 };
    let at = (holder.viewport().origin() + offset).rounded();
    let origin = (
        at.x.max(room.right - size.x).min(room.left),
        at.y.max(room.bottom - size.y).min(room.top),
    );
    holder.set_transformation(WindowingTransformation::new(
        form,
        Rect::from_extent(origin, size),
    ));
}

impl Controller for FormEditor {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let ((tool, brush), start) = (
            self.tools.read(cx, |tools| (tools.tool, tools.brush())),
            self.point(cx),
        );
        match tool {
            FormTool::Pick => self.pick_source(cx, start).await,
            FormTool::SingleCopy => {
                self.drag(cx, |at| self.stamp_along(cx, &brush, &[at]))
                    .await
            }
            FormTool::RepeatedCopy => self.repeat_copy(cx, &brush).await,
            FormTool::Line => {
                self.drag(cx, |end| self.stamp_along(cx, &brush, &line(start, end)))
                    .await
            }
            FormTool::Curve => self.draw_curve(cx, &brush, start).await,
            FormTool::Block => {
                self.drag(cx, |end| self.fill(cx, &brush, block(start, end)))
                    .await
            }
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.held.offer_menu(cx).await;
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        let by = -wheel.pixels(Theme::of(cx).font.line_height());
        let by = if cx.sensor().modifiers().contains(Modifiers::SHIFT) {
            Point::new(by.y, by.x)
        } else {
            by
        };
        pan(
            cx.view(),
            self.tools.read(cx, |tools| tools.is_magnified),
            by,
        );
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
        Some(self.tools.into())
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
