//! The view of a prompt, and the names that build one for each kind of question.

use std::fmt;

use mvc_core::{
    Canvas, Color, Description, DesktopWindow, Frame, Point, Rect, Role, View, ViewId, ViewRef,
};

use crate::kit::Spacing;
use crate::{
    Adorn, ButtonView, Column, DisplayTextView, FieldView, GridView, Kit, Row, ScrollBar, Scroller,
    ScrollerView,
};

const WIDEST_MESSAGE: f64 = 400.0;
/// In bytes. More would not fit a screen.
const LONGEST_MESSAGE: usize = 2000;
const FIELD_WIDTH: f64 = 300.0;
const GAP: f64 = Spacing::LARGE;
/// A list or a text that is lower than this is hard to use.
const LEAST_PANE_HEIGHT: f64 = 80.0;

/// How a prompt looks: a message, perhaps other views, and a row of buttons on a panel. In the
/// modern look the panel is in the middle of the dimmed window that asks; in the classic, at the
/// pointer.
pub struct PromptView {
    name: &'static str,
    message: String,
    /// Where the window that asks is, if that is on a desktop.
    dimmed: Option<Rect>,
    /// Where the panel is to have its middle, if not in that of the native window.
    middle: Option<Point>,
    /// What the panel is to leave in sight. It goes before `middle`.
    avoided: Option<Point>,
    /// The size that the panel would like. It only grows, so that the buttons do not move to and
    /// fro.
    wanted: Point,
    /// Whether the content has been moved into a scroller, for want of room.
    scrolls: bool,
    /// Asks for a window of that size. It is set when the prompt is placed.
    room_maker: Option<ViewId<RoomMaker>>,
}

/// Asks for a window of some size for a prompt.
type MakeRoom = dyn FnMut(ViewRef<'_>, Point);

/// Holds a prompt's [`MakeRoom`]. It is a view that the prompt owns and never shows, so that the
/// prompt needs only its id, and is `Send` and `Sync` whatever the closure holds.
struct RoomMaker(Box<MakeRoom>);

impl View for RoomMaker {}

/// Builds the [`PromptView`] of a `BinaryChoice`. In the classic look the pointer is a thumb up or
/// down over each answer.
#[derive(Debug)]
#[non_exhaustive]
pub struct BinaryChoiceView;

impl BinaryChoiceView {
    /// Lays out a question and its two answers, for the controller of `asker`. `no` has the
    /// keyboard.
    ///
    /// Each button has to release the prompt, with `cx.view().top_view().release()`. Nothing else
    /// ends it, and Escape does so only as the [shortcut](ButtonView::shortcut) of such a button.
    pub fn build<'ui>(
        asker: ViewRef<'ui>,
        message: &str,
        yes: ButtonView,
        no: ButtonView,
    ) -> ViewRef<'ui, PromptView> {
        let metrics = &Kit::of(asker).metrics().prompt;
        let yes = asker.ui().view(yes).set_cursor(metrics.yes_cursor);
        let no = asker.ui().view(no).set_cursor(metrics.no_cursor);
        PromptView::named("BinaryChoiceView", asker, message, None, vec![yes, no])
    }
}

/// Builds the [`PromptView`] of a `FillInTheBlank`.
#[derive(Debug)]
#[non_exhaustive]
pub struct FillInTheBlankView;

impl FillInTheBlankView {
    /// Lays out a question, the field for its answer and two buttons, for the controller of
    /// `asker`. `field` has the keyboard.
    ///
    /// Each button has to release the prompt, with `cx.view().top_view().release()`. Nothing else
    /// ends it, and Escape does so only as the [shortcut](ButtonView::shortcut) of such a button.
    pub fn build<'ui>(
        asker: ViewRef<'ui>,
        message: &str,
        field: FieldView,
        accept: ButtonView,
        cancel: ButtonView,
    ) -> ViewRef<'ui, PromptView> {
        let ui = asker.ui();
        let field = ui
            .view(field)
            .set_accessible_name(message)
            .set_preferred_size((FIELD_WIDTH, Kit::of(asker).control_height()));
        let content = Some(field.as_any());
        let buttons = vec![ui.view(accept), ui.view(cancel)];
        let prompt = PromptView::named("FillInTheBlankView", asker, message, content, buttons);
        field.take_keyboard().reveal();
        prompt
    }
}

/// What a controller asks.
///
/// It builds the prompt, finds [room](Self::room_needed) for it, [places](Self::place) it, and then
/// runs it as a pop-up until a button releases it. `PromptController::run` does all but the first.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// async fn greet(cx: Control<'_>) {
///     let close = ButtonView::new("Close", async |cx| cx.view().top_view().release());
///     let prompt = PromptView::build(cx.view(), "Hello", None, [close]);
///     let room = cx.view().surface_size().unwrap_or_default();
///     PromptView::place(prompt, room, cx.sensor().cursor_point(), |_, _| {});
///     cx.pop_up(prompt).await;
/// }
/// ```
impl PromptView {
    /// Lays out a message, any `content` and a row of buttons, for the controller of `asker`. The
    /// first view in the content that wants the keyboard has it, or with no content the last
    /// button.
    ///
    /// A button has to release the prompt, with `cx.view().top_view().release()`. Nothing else
    /// ends it, and Escape does so only as the [shortcut](ButtonView::shortcut) of such a button.
    pub fn build<'ui>(
        asker: ViewRef<'ui>,
        message: &str,
        content: Option<ViewRef<'ui>>,
        buttons: impl IntoIterator<Item = ButtonView>,
    ) -> ViewRef<'ui, Self> {
        let buttons = buttons.into_iter().map(|button| asker.ui().view(button));
        Self::named("PromptView", asker, message, content, buttons.collect())
    }

    /// Returns the size of window in which `prompt` is whole.
    pub fn room_needed(prompt: ViewRef<'_, Self>) -> Point {
        panel_of(prompt.as_any()).map_or(Point::ZERO, ViewRef::preferred_size)
    }

    /// Has the panel be [placed](Self::place) in the corner that is furthest from `point`, which is
    /// in display coordinates.
    pub fn keep_away_from(prompt: ViewRef<'_, Self>, point: Point) {
        prompt.change_quietly(|prompt_view| prompt_view.avoided = Some(point));
    }

    /// Places the panel in a native window of size `room`, where the pointer is at `pointer`. If
    /// its content grows later, `make_room` is given the prompt and the size that it then needs,
    /// and may enlarge the window. A panel that is still too high scrolls.
    pub fn place(
        prompt: ViewRef<'_, Self>,
        room: Point,
        pointer: Point,
        make_room: impl FnMut(ViewRef<'_>, Point) + 'static,
    ) {
        let room_maker = prompt.ui().view(RoomMaker(Box::new(make_room)));
        prompt.own(room_maker);

        let opens_at_pointer = Kit::of(prompt).metrics().prompt.opens_at_pointer;
        prompt.change_quietly(|prompt_view| {
            prompt_view.middle = if opens_at_pointer {
                Some(pointer)
            } else {
                prompt_view.dimmed.map(Rect::center)
            };
            prompt_view.room_maker = Some(room_maker.id());
            prompt_view.fit(prompt.as_any(), room);
        });
        prompt.arrange_on_resize();
    }
}

/// Layout.
impl PromptView {
    /// Builds a prompt whose type name is `name`.
    fn named<'ui>(
        name: &'static str,
        asker: ViewRef<'ui>,
        message: &str,
        content: Option<ViewRef<'ui>>,
        buttons: Vec<ViewRef<'ui, ButtonView>>,
    ) -> ViewRef<'ui, Self> {
        let message = &message[..message.floor_char_boundary(LONGEST_MESSAGE)];
        let last_button = buttons.last().copied();
        let prompt = Self {
            name,
            dimmed: asker.desktop_window().map(DesktopWindow::bounds),
            message: message.into(),
            middle: None,
            avoided: None,
            wanted: Point::ZERO,
            scrolls: false,
            room_maker: None,
        };
        let prompt = asker.ui().view(prompt).set_frame(Frame::FULL);
        prompt.add_sub_view(
            panel(&Kit::of(asker), message, content, buttons),
            Frame::FULL,
        );

        if content.is_none()
            && let Some(button) = last_button
        {
            button.take_keyboard();
        }
        prompt
    }

    /// Gives the panel its size, as far as `room` allows, and makes it scroll if that is too
    /// little.
    fn fit(&mut self, prompt: ViewRef<'_>, room: Point) {
        let Some(panel) = panel_of(prompt) else {
            return;
        };
        if !self.scrolls {
            let preferred = panel.preferred_size();
            self.wanted.x = self.wanted.x.max(preferred.x);
            self.wanted.y = self.wanted.y.max(preferred.y);
            let excess = self.wanted.y - room.y;
            if excess > 0.0 && excess > height_to_spare(panel) {
                make_scroll(panel);
                self.scrolls = true;
                self.wanted.x += ScrollBar::WIDTH;
            }
        }

        let size = Point::new(self.wanted.x.min(room.x), self.wanted.y.min(room.y));
        let whole_room = Rect::from_extent(Point::ZERO, room);
        let window = self.dimmed.unwrap_or(whole_room);
        let in_corner = self
            .avoided
            .map(|point| middle_away_from(point, size, window));
        let frame = match in_corner.or(self.middle) {
            Some(middle) => {
                let area = Rect::from_extent((middle - size * 0.5).rounded(), size);
                Frame::fixed(area.shifted_into(whole_room))
            }
            None => Frame::centered(size),
        };
        let before = panel.display_box();
        panel.set_frame(frame);
        if panel.display_box() != before {
            // The prompt draws the panel's edge and shadow, which lie outside the panel's own box.
            prompt.invalidate();
        }
    }
}

/// Returns the middle of a panel of `size` in the corner of `window` that is furthest from `point`.
fn middle_away_from(point: Point, size: Point, window: Rect) -> Point {
    let reach = size * 0.5 + Point::new(GAP, GAP);
    let x = if point.x < window.center().x {
        window.right - reach.x
    } else {
        window.left + reach.x
    };
    let y = if point.y < window.center().y {
        window.bottom - reach.y
    } else {
        window.top + reach.y
    };
    Point::new(x, y)
}

/// Returns the column of views that lies on a prompt's panel.
fn panel<'ui>(
    kit: &Kit<'_>,
    message: &str,
    content: Option<ViewRef<'ui>>,
    buttons: Vec<ViewRef<'ui, ButtonView>>,
) -> Column<'ui> {
    let metrics = &kit.metrics().prompt;
    let mut text = DisplayTextView::new(message);
    let mut button_row = buttons.into_iter().fold(Row::new().space(), Row::with);
    if metrics.centers_content {
        text = text.centered();
        button_row = button_row.space();
    }

    let text_size = kit.theme().font.measure(message, Some(WIDEST_MESSAGE));
    let mut column = Column::new()
        .padding(metrics.padding)
        .gap(GAP)
        .with(text.with_preferred_size(text_size.x + 1.0, text_size.y));
    if let Some(content) = content {
        column = column.with(content);
    }
    column.with(button_row)
}

/// Returns the panel, which is a prompt's only subview.
fn panel_of(prompt: ViewRef<'_>) -> Option<ViewRef<'_>> {
    prompt.sub_views().next()
}

/// Returns how much lower `panel` can be and still be of use. Only the views that stretch give way,
/// such as a list.
fn height_to_spare(panel: ViewRef<'_>) -> f64 {
    let scrolls_itself = |view: &ViewRef<'_>| {
        view.sub_views().next().is_none() || view.of_type::<ScrollerView>().is_some()
    };
    let stretching = panel
        .with_all_sub_views()
        .filter(scrolls_itself)
        .filter(|view| view.stretch().down);
    let lowest = stretching
        .map(|view| view.preferred_size().y)
        .reduce(f64::min);
    lowest.map_or(0.0, |height| (height - LEAST_PANE_HEIGHT).max(0.0))
}

/// Moves all that is above the buttons into a scroller. The panel itself stays, since a turn may be
/// running inside it.
fn make_scroll(panel: ViewRef<'_>) {
    let mut parts: Vec<_> = panel.sub_views().collect();
    let Some(buttons) = parts.pop() else { return };
    let holder = panel.keyboard_holder();
    let body = parts.into_iter().fold(Column::new().gap(GAP), Column::with);
    let scroller = panel.add_sub_view(Scroller::around(body), Frame::FULL);
    panel.reorder_sub_views(&[scroller.id().as_any(), buttons.id()]);
    if let Some(column) = panel.of_type() {
        column.perform(GridView::arrange);
    }
    if let Some(holder) = holder {
        holder.take_keyboard();
    }
}

impl View for PromptView {
    /// Fits the panel again, when its content or the window has a new size.
    fn arrange(&mut self, view: ViewRef<'_>) {
        let Some(room_maker) = self.room_maker else {
            return;
        };
        let Some(panel) = panel_of(view) else { return };
        let needed = panel.preferred_size();
        if !self.scrolls && (needed.x > self.wanted.x || needed.y > self.wanted.y) {
            let room_maker = view.ui().view(room_maker);
            room_maker.change_quietly(|RoomMaker(make_room)| make_room(view, needed));
        }
        if let Some(room) = view.intended_surface_size() {
            self.fit(view, room);
        }
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Dialog).name(&self.message)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        if let Some(opacity) = kit.metrics().prompt.dimming {
            let window = self.dimmed.unwrap_or(view.display_box());
            canvas
                .in_display_coordinates()
                .fill_rect(window, Color::BLACK.with_alpha(opacity));
        }
        for panel in view.sub_views() {
            kit.panel(canvas, panel.display_box());
        }
    }

    fn type_name(&self) -> &'static str {
        self.name
    }
}

impl fmt::Debug for PromptView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.name)
            .field("message", &self.message)
            .field("dimmed", &self.dimmed)
            .finish()
    }
}
