use std::fmt;

use mvc_core::{
    Canvas, Color, Cursor, Description, Frame, Look, Point, Rect, Role, Ui, View, ViewRef,
};

use crate::windows::panel::display_panel;
use crate::{
    Adorn, ButtonView, Column, DisplayTextView, FieldView, GridView, Row, ScrollBar, Scroller,
    ScrollerView, Theme,
};

const WIDEST_MESSAGE: f64 = 400.0;
/// In bytes. More would not fit a screen.
const LONGEST_MESSAGE: usize = 2000;
const FIELD_WIDTH: f64 = 300.0;
const GAP: f64 = 12.0;
/// A list or a text that is lower than this is hard to use.
const LEAST_PANE_HEIGHT: f64 = 80.0;

/// How a prompt looks: a message, perhaps other views, and a row of buttons on a panel. In the
/// modern look the panel is in the middle of the dimmed window that asks; in the classic, at the
/// pointer.
pub struct PromptView {
    name: &'static str,
    message: String,
    /// The window that asks, if that is on a desktop.
    dimmed: Option<Rect>,
    /// Where the panel is to have its middle, if not in that of the native window.
    middle: Option<Point>,
    /// The size that the panel would like. It only grows, so that the buttons do not move to and
    /// fro.
    wanted: Point,
    scrolls: bool,
    /// Asks for a window of that size. It is set when the prompt is placed.
    make_room: Option<MakeRoom>,
}

/// The bounds keep `PromptView` itself `Send` and `Sync`.
type MakeRoom = Box<dyn FnMut(ViewRef<'_>, Point) + Send + Sync>;

/// The view of a `BinaryChoice`, where the classic pointer is a thumb up or down over each answer.
#[derive(Debug)]
#[non_exhaustive]
pub struct BinaryChoiceView;

impl BinaryChoiceView {
    /// Lays it out. `no` has the keyboard.
    #[doc(hidden)]
    pub fn build<'ui>(
        asker: ViewRef<'ui>,
        message: &str,
        yes: ButtonView,
        no: ButtonView,
    ) -> ViewRef<'ui, PromptView> {
        let buttons = [yes, no].map(|button| asker.ui().view(button));
        if Look::is_classic(asker) {
            buttons[0].set_cursor(Cursor::ThumbsUp);
            buttons[1].set_cursor(Cursor::ThumbsDown);
        }
        PromptView::named("BinaryChoiceView", asker, message, None, buttons.into())
    }
}

/// The view of a `FillInTheBlank`.
#[derive(Debug)]
#[non_exhaustive]
pub struct FillInTheBlankView;

impl FillInTheBlankView {
    /// Lays it out. `field` has the keyboard.
    #[doc(hidden)]
    pub fn build<'ui>(
        asker: ViewRef<'ui>,
        message: &str,
        field: FieldView,
        buttons: [ButtonView; 2],
    ) -> ViewRef<'ui, PromptView> {
        let field = asker
            .ui()
            .view(field)
            .set_accessible_name(message)
            .set_preferred_size((FIELD_WIDTH, Theme::of(asker).control_height()));
        let prompt = PromptView::named(
            "FillInTheBlankView",
            asker,
            message,
            Some(field.as_any()),
            buttons.map(|it| asker.ui().view(it)).into(),
        );
        field.take_keyboard().reveal();
        prompt
    }
}

impl PromptView {
    /// Lays out a message, any `content` and a row of buttons, for the controller of `asker`. The
    /// first view in the content that wants the keyboard has it, or else the last button.
    #[doc(hidden)]
    pub fn build<'ui>(
        asker: ViewRef<'ui>,
        message: &str,
        content: Option<ViewRef<'ui>>,
        buttons: Vec<ButtonView>,
    ) -> ViewRef<'ui, Self> {
        Self::named(
            "PromptView",
            asker,
            message,
            content,
            buttons.into_iter().map(|it| asker.ui().view(it)).collect(),
        )
    }

    fn named<'ui>(
        name: &'static str,
        asker: ViewRef<'ui>,
        message: &str,
        content: Option<ViewRef<'ui>>,
        buttons: Vec<ViewRef<'ui, ButtonView>>,
    ) -> ViewRef<'ui, Self> {
        let (theme, last) = (
            Theme::of(asker),
            buttons.last().copied().filter(|_| content.is_none()),
        );
        let message = &message[..message.floor_char_boundary(LONGEST_MESSAGE)];
        let row = buttons.into_iter().fold(Row::new().space(), Row::with);
        let (text, row) = match theme.is_classic() {
            true => (DisplayTextView::new(message).centered(), row.space()),
            false => (DisplayTextView::new(message), row),
        };
        let size = theme.font.measure(message, Some(WIDEST_MESSAGE));
        let column = Column::new()
            .padding(padding(asker))
            .gap(GAP)
            .with(text.with_preferred_size(size.x + 1.0, size.y));
        let dimmed = asker.desktop_window().map(|window| window.bounds());
        let prompt = Self {
            name,
            dimmed,
            message: message.into(),
            middle: None,
            wanted: Point::ZERO,
            scrolls: false,
            make_room: None,
        };
        let prompt = asker.ui().view(prompt).set_frame(Frame::FULL);
        prompt.add_sub_view(
            content.into_iter().fold(column, Column::with).with(row),
            Frame::FULL,
        );
        last.map(ViewRef::take_keyboard);
        prompt
    }

    /// The size of window in which `prompt` is whole.
    #[doc(hidden)]
    pub fn room_needed(prompt: ViewRef<'_, Self>) -> Point {
        prompt
            .sub_views()
            .next()
            .map(ViewRef::preferred_size)
            .unwrap_or_default()
    }

    /// Places the panel in a native window of size `room`, where the pointer is at `pointer`. If
    /// its content grows later, `make_room` is given the prompt and the size that it then needs.
    #[doc(hidden)]
    pub fn place(
        prompt: ViewRef<'_, Self>,
        room: Point,
        pointer: Point,
        make_room: impl FnMut(ViewRef<'_>, Point) + Send + Sync + 'static,
    ) {
        prompt.change_quietly(|it| {
            it.middle = if Look::is_classic(prompt) {
                Some(pointer)
            } else {
                it.dimmed.map(Rect::center)
            };
            it.make_room = Some(Box::new(make_room));
            it.fit(prompt.as_any(), room);
        });
        prompt.arrange_on_resize();
    }

    /// Gives the panel its size, as far as `room` allows, and makes it scroll if that is too
    /// little.
    fn fit(&mut self, prompt: ViewRef<'_>, room: Point) {
        let Some(panel) = prompt.sub_views().next() else {
            return;
        };
        if !self.scrolls {
            let preferred = panel.preferred_size();
            self.wanted = Point::new(
                self.wanted.x.max(preferred.x),
                self.wanted.y.max(preferred.y),
            );
            let excess = self.wanted.y - room.y;
            if excess > 0.0 && excess > height_to_spare(panel) {
                make_scroll(panel);
                self.scrolls = true;
                self.wanted.x += ScrollBar::WIDTH;
            }
        }
        let size = Point::new(self.wanted.x.min(room.x), self.wanted.y.min(room.y));
        let around = |middle: Point| {
            Rect::from_extent((middle - size * 0.5).rounded(), size)
                .shifted_into(Rect::from_extent(Point::ZERO, room))
        };
        let frame = self
            .middle
            .map_or(Frame::centered(size), |middle| Frame::fixed(around(middle)));
        let before = panel.display_box();
        // Its edge and its shadow lie outside it.
        if panel.set_frame(frame).display_box() != before {
            prompt.invalidate();
        }
    }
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
    if let Some(column) = panel
        .reorder_sub_views(&[scroller.id().as_any(), buttons.id()])
        .of_type()
    {
        column.perform(GridView::follow_order);
    }
    if let Some(holder) = holder {
        holder.take_keyboard();
    }
}

fn padding(cx: impl AsRef<Ui>) -> f64 {
    if Look::is_classic(cx) { 8.0 } else { 16.0 }
}

impl View for PromptView {
    /// The content has a new size, or the window has.
    fn arrange(&mut self, view: ViewRef<'_>) {
        let (Some(make_room), Some(panel)) = (&mut self.make_room, view.sub_views().next()) else {
            return;
        };
        let needed = panel.preferred_size();
        if !self.scrolls && (needed.x > self.wanted.x || needed.y > self.wanted.y) {
            make_room(view, needed);
        }
        if let Some(room) = view.intended_surface_size() {
            self.fit(view, room);
        }
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Dialog).name(&self.message)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, mut canvas) = (Theme::of(view), canvas.in_display_coordinates());
        if !theme.is_classic() {
            canvas.fill_rect(
                self.dimmed.unwrap_or(view.display_box()),
                Color::BLACK.with_alpha(60),
            );
        }
        view.sub_views()
            .for_each(|panel| display_panel(&theme, panel.display_box(), &mut canvas));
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
