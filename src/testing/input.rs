//! Scripted input.

use mvc_core::host::Event;
use mvc_core::{Description, Keystroke, Modifiers, MouseButton, Point, Rect, ViewId, Wheel};

use super::Harness;

/// Somewhere to point: a label, the name that a screen reader is given, a view's middle, or a point
/// in display coordinates.
pub trait Target {
    /// Returns where it is in the present window.
    fn locate(self, harness: &Harness) -> Point;
}

impl Target for &str {
    #[track_caller]
    fn locate(self, harness: &Harness) -> Point {
        let area = harness
            .find_written_as(self)
            .or_else(|| area_named(harness, self))
            .or_else(|| harness.find_shown_as(self));
        match area {
            Some(area) => area.center(),
            None => panic!(
                "{self:?} does not show; the window shows {:?}",
                harness.texts()
            ),
        }
    }
}

/// Returns the area of the last thing that shows, and that a screen reader knows by `name`.
fn area_named(harness: &Harness, name: &str) -> Option<Rect> {
    let window = harness.description();
    let named = window
        .with_all_parts()
        .filter(|part| part.name == name && is_showing(harness, part))
        .last()?;
    named.area
}

fn is_showing(harness: &Harness, part: &Description) -> bool {
    match (part.view, part.area) {
        (Some(view), Some(area)) => harness.ui().view(view).contains_point(area.center()),
        _ => false,
    }
}

impl<V> Target for ViewId<V> {
    #[track_caller]
    fn locate(self, harness: &Harness) -> Point {
        let view = harness.ui().view(self);
        assert!(
            !view.shown_box().is_empty(),
            "{} does not show: if it is scrolled away, `reveal` it",
            view.type_name()
        );
        view.shown_box().center()
    }
}

impl Target for Point {
    fn locate(self, _: &Harness) -> Point {
        self
    }
}

impl<X: Into<f64>, Y: Into<f64>> Target for (X, Y) {
    fn locate(self, _: &Harness) -> Point {
        self.into()
    }
}

/// The mouse.
impl Harness {
    /// Moves the pointer.
    #[track_caller]
    pub fn move_to(&mut self, target: impl Target) -> &mut Self {
        self.send(Event::Move(target.locate(self)))
    }

    /// Moves the pointer out of the window.
    pub fn leave(&mut self) -> &mut Self {
        self.send(Event::Leave)
    }

    /// Presses a button where the pointer is.
    pub fn press(&mut self, button: MouseButton) -> &mut Self {
        self.send(Event::Press(button, 1))
    }

    /// Releases a button where the pointer is.
    pub fn release(&mut self, button: MouseButton) -> &mut Self {
        self.send(Event::Release(button))
    }

    /// Clicks the red button.
    #[track_caller]
    pub fn click(&mut self, target: impl Target) -> &mut Self {
        self.click_with(MouseButton::Red, target)
    }

    /// Clicks any button.
    #[track_caller]
    pub fn click_with(&mut self, button: MouseButton, target: impl Target) -> &mut Self {
        self.move_to(target).burst(|harness| {
            harness.press(button).release(button);
        })
    }

    /// Clicks red `count` times in quick succession: 2 for a double click.
    #[track_caller]
    pub fn multi_click(&mut self, count: u8, target: impl Target) -> &mut Self {
        self.move_to(target).burst(|harness| {
            for click in 1..=count {
                harness.send(Event::Press(MouseButton::Red, click));
                harness.release(MouseButton::Red);
            }
        })
    }

    /// Presses red at `from`, and releases it at `to`.
    #[track_caller]
    pub fn drag(&mut self, from: impl Target, to: impl Target) -> &mut Self {
        self.move_to(from)
            .press(MouseButton::Red)
            .move_to(to)
            .release(MouseButton::Red)
    }

    /// Turns the wheel where the pointer is. A number is notches, and positive is towards the end.
    pub fn wheel(&mut self, turn: impl Into<Wheel>) -> &mut Self {
        self.send(Event::Wheel(turn.into()))
    }
}

/// The keyboard.
impl Harness {
    /// Presses one key.
    pub fn key(&mut self, key: impl Into<Keystroke>) -> &mut Self {
        self.send(Event::Key(key.into()))
    }

    /// Types each character of `text`.
    pub fn type_text(&mut self, text: &str) -> &mut Self {
        for character in text.chars() {
            self.key(character);
        }
        self
    }

    /// Holds these modifiers for the clicks that follow. A [`Keystroke`] carries its own.
    pub fn hold(&mut self, modifiers: Modifiers) -> &mut Self {
        self.send(Event::Modifiers(modifiers))
    }
}

/// Timing.
impl Harness {
    /// Queues all the input of `script` before the program sees any, as when it has been busy.
    pub fn burst(&mut self, script: impl FnOnce(&mut Self)) -> &mut Self {
        let was_in_burst = std::mem::replace(&mut self.in_burst, true);
        script(self);
        self.in_burst = was_in_burst;
        if was_in_burst { self } else { self.settle() }
    }

    /// Queues `event` for the present window, and settles unless a burst is under way.
    #[track_caller]
    pub(super) fn send(&mut self, event: Event) -> &mut Self {
        self.system.post(self.window(), event);
        if self.in_burst { self } else { self.settle() }
    }
}
