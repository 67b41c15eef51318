use std::cell::Cell;
use std::fmt::Display;
use std::rc::Rc;

use mvc_core::{Control, Controller, Key, Keystroke, Point, ViewRef, defaults};
use mvc_views::{ButtonView, PromptView};

/// A question with two answers, as a call that returns the answer.
///
/// ```
/// # use mvc_controllers::BinaryChoice;
/// # use mvc_core::{Control, Model};
/// async fn clear(cx: Control<'_>, lines: Model<Vec<String>>) {
///     if BinaryChoice::ask(cx, "Clear the log?").await {
///         lines.change(cx, Vec::clear);
///     }
/// }
/// ```
///
/// No has the keyboard, so that keys typed ahead cannot agree to anything. Escape also answers no.
#[derive(Clone, Debug)]
#[must_use]
pub struct BinaryChoice {
    message: String,
    labels: [String; 2],
}

impl BinaryChoice {
    /// Asks `message` with the answers Yes and No.
    pub async fn ask(cx: Control<'_>, message: impl Into<String>) -> bool {
        Self::new(message).start_up(cx).await
    }

    /// A question that is not yet asked.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), labels: ["Yes".into(), "No".into()] }
    }

    /// Names the two answers.
    pub fn answers(self, yes: impl Into<String>, no: impl Into<String>) -> Self {
        Self { labels: [yes.into(), no.into()], ..self }
    }

    /// Asks the question, and waits for the answer.
    pub async fn start_up(&self, cx: Control<'_>) -> bool {
        prompt(cx, &self.message, &self.labels).await == Some(0)
    }
}

/// A message that the user dismisses.
#[derive(Debug)]
pub enum Notice {}

impl Notice {
    /// Shows `message`, and waits until it is dismissed.
    pub async fn show(cx: Control<'_>, message: impl Display) {
        prompt(cx, &message.to_string(), &["OK".into()]).await;
    }

    /// Shows the error, if there is one.
    pub async fn show_refusal(cx: Control<'_>, outcome: Result<(), impl Display>) {
        if let Err(reason) = outcome {
            Self::show(cx, reason).await;
        }
    }
}

/// Answers the index of the button that was pressed.
async fn prompt(cx: Control<'_>, message: &str, labels: &[String]) -> Option<usize> {
    let answer = Rc::new(Cell::new(None));
    let button = |(index, label): (usize, &String)| {
        let answer = answer.clone();
        ButtonView::new(label, async move |cx| {
            answer.set(Some(index));
            cx.view().top_view().release();
        })
    };
    let buttons = labels.iter().enumerate().map(button).collect();
    let room = RoomForPrompt::make(cx.view())?;
    let view = PromptView::build(cx.ui(), room.size, message, buttons);
    if !cx.view().is_emphasized() {
        cx.view().activate_window();
    }
    cx.pop_up(view.set_controller(PromptController)).await;
    answer.get()
}

/// Has a window that is too small grow, by raising its limits while the prompt is up.
struct RoomForPrompt<'a> {
    top: ViewRef<'a>,
    size: Point,
    old_limits: (Option<Point>, Option<Point>),
}

impl<'a> RoomForPrompt<'a> {
    fn make(view: ViewRef<'a>) -> Option<Self> {
        let (top, options, present) = (view.top_view(), view.window_options()?, view.surface_size()?);
        let enough =
            |size: Point| Point::new(size.x.max(PromptView::LEAST_ROOM.x), size.y.max(PromptView::LEAST_ROOM.y));
        let room = Self { top, size: enough(present), old_limits: (options.minimum_size, options.maximum_size) };
        if room.size != present {
            room.set_limits((Some(room.size), options.maximum_size.map(enough)));
        }
        Some(room)
    }

    fn set_limits(&self, limits: (Option<Point>, Option<Point>)) {
        if let Some(mut options) = self.top.window_options() {
            (options.minimum_size, options.maximum_size) = limits;
            self.top.open_window(options);
        }
    }
}

impl Drop for RoomForPrompt<'_> {
    fn drop(&mut self) {
        self.set_limits(self.old_limits);
    }
}

struct PromptController;

impl Controller for PromptController {
    /// The prompt holds the input of every window, so it must not stay hidden behind one.
    async fn control_activity(&self, cx: Control<'_>) {
        if !cx.sensor().is_cursor_in_window() && cx.sensor().take_press().is_some() {
            cx.view().activate_window().sub_views().for_each(|panel| _ = panel.flash());
        }
        defaults::control_activity(self, cx).await;
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        cx.view().sub_views().filter(|panel| !panel.contains_point(pointer)).for_each(|panel| _ = panel.flash());
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        match key.key {
            Key::Escape => cx.view().release(),
            Key::Left => _ = cx.view().pass_keyboard_backwards(),
            Key::Right => _ = cx.view().pass_keyboard_forwards(),
            _ => defaults::key_activity(cx, key).await,
        }
    }
}
