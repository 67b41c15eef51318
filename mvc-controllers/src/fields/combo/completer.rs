//! The assistant of a combo box: when its list opens, and what the keys and the pointer do there.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use mvc_core::{
    AccessAction, AccessRequest, Control, Key, Keystroke, Modifiers, Point, Ui, Wheel, tr,
};
use mvc_views::{Kit, ScrollBar, Selection};

use super::drop_down::DropDown;
use super::list::List;
use super::suggestions::Suggestions;
use crate::fields::assistant::{Assistant, is_opening_key};
use crate::fields::field::Field;

/// Returns the suggestions as they are now.
pub(super) type Fetch = dyn Fn(&Ui) -> Vec<String>;

pub(super) struct Completer {
    pub drop_down: Rc<DropDown>,
    fetch: Box<Fetch>,
    /// As last fetched. That is put off until they are wanted.
    suggestions: RefCell<Rc<Suggestions>>,
    is_stale: Cell<bool>,
    /// What the open list was made for.
    occasion: RefCell<Occasion>,
    last_pointer: Cell<Point>,
}

#[derive(Clone, Default)]
struct Occasion {
    text: String,
    subject: Option<u64>,
    scope: Scope,
}

/// Which suggestions a list has.
#[derive(Clone, Copy, Default, PartialEq)]
enum Scope {
    #[default]
    All,
    /// Those that fit the text.
    Matching,
}

/// Opening the list.
impl Completer {
    pub(super) fn new(fetch: Box<Fetch>) -> Self {
        Self {
            drop_down: Rc::default(),
            fetch,
            suggestions: RefCell::default(),
            is_stale: Cell::new(true),
            occasion: RefCell::default(),
            last_pointer: Cell::default(),
        }
    }

    fn suggestions(&self, ui: &Ui) -> Rc<Suggestions> {
        if self.is_stale.replace(false) {
            let texts = (self.fetch)(ui);
            if texts != self.suggestions.borrow().texts() {
                self.suggestions.replace(Rc::new(Suggestions::new(texts)));
            }
        }
        Rc::clone(&self.suggestions.borrow())
    }

    /// Shows the suggestions of `scope`, and highlights the one that reads `highlighted`. The list
    /// is closed if it would have nothing to offer.
    fn show(&self, field: Field<'_>, scope: Scope, highlighted: Option<&str>) {
        let ui = field.0.ui();
        let text = field.text();
        let sought = if scope == Scope::All { "" } else { &text };
        let matches = self.suggestions(ui).matching(sought);
        let is_complete = scope == Scope::Matching && matches.len() == 1 && matches.text(0) == text;
        if matches.len() == 0 || is_complete {
            return self.drop_down.close(ui);
        }

        let mut list = List::new(&Kit::of(field.view()), matches);
        list.highlight = highlighted.and_then(|text| list.matches.row_with_text(text));
        self.occasion.replace(Occasion {
            text,
            subject: field.subject(),
            scope,
        });
        self.drop_down.open(field, list);
    }

    /// Opens the whole list at the field's own text, or closes a list that is open.
    pub(super) fn toggle(&self, field: Field<'_>) {
        if self.drop_down.is_open() {
            self.drop_down.close(field.0.ui());
            return;
        }
        if field.view().shown_box() != field.view().display_box() {
            field.view().reveal();
        }
        self.show(field, Scope::All, Some(&field.text()));
    }

    /// Opens the list for an arrow key: narrowed by a text that is unfinished, and otherwise whole.
    fn open_for_arrow(&self, field: Field<'_>) {
        let text = field.text();
        if !self.suggestions(field.0.ui()).texts().contains(&text) {
            self.show(field, Scope::Matching, None);
        }
        if !self.drop_down.is_open() {
            self.toggle(field);
        }
    }

    pub(super) fn note_new_suggestions(&self) {
        self.is_stale.set(true);
    }

    /// Keeps an open list in step with the field and the suggestions, after a change to a model.
    pub(super) fn follow_models(&self, field: Field<'_>) {
        if !self.drop_down.is_open() {
            return;
        }
        let occasion = self.occasion.borrow().clone();
        if !field.is_still_for(occasion.subject) {
            self.drop_down.close(field.0.ui());
        } else if field.text() != occasion.text {
            self.show(field, Scope::Matching, None);
        } else if self.is_stale.get() {
            let before = Rc::clone(&self.suggestions.borrow());
            if !Rc::ptr_eq(&before, &self.suggestions(field.0.ui())) {
                self.show(field, occasion.scope, self.highlighted_text().as_deref());
            }
        }
    }
}

/// Picking from the list.
impl Completer {
    fn highlighted_text(&self) -> Option<String> {
        self.drop_down
            .read(|list| Some(list.matches.text(list.highlight?).to_owned()))?
    }

    /// Closes the list, and enters its highlighted row. Returns whether it had one.
    fn pick(&self, cx: Control<'_>, field: Field<'_>) -> bool {
        let picked = self.highlighted_text();
        self.drop_down.close(cx.ui());
        let Some(text) = picked else {
            return false;
        };
        let subject = self.occasion.borrow().subject;
        if field.is_still_for(subject) {
            cx.name_step(tr("Choose Suggestion"));
            field.enter(&text);
        }
        if !field.0.is_released() {
            field.0.perform(|field, view| {
                field.select(view, Selection::at(field.paragraph().len()));
            });
        }
        true
    }

    /// Highlights the row under the pointer, and returns whether there is one.
    fn highlight_under_pointer(&self, cx: Control<'_>) -> bool {
        let pointer = cx.sensor().cursor_point();
        let row = self.drop_down.read(|list| list.row_at(pointer)).flatten();
        if row.is_some() && self.drop_down.read(|list| list.highlight) != Some(row) {
            self.drop_down.change(cx.ui(), |list| list.highlight = row);
        }
        row.is_some()
    }

    fn is_pointer_on_list(&self, cx: Control<'_>) -> bool {
        let pointer = cx.sensor().cursor_point();
        cx.pointer_over_view().is_some()
            && self.drop_down.read(|list| list.panel.contains(pointer)) == Some(true)
    }

    async fn drag_scroll_bar(&self, cx: Control<'_>, bar: ScrollBar) {
        let pressed_at = cx.sensor().cursor_point();
        let marker = bar.marker();
        let grip = if marker.contains(pressed_at) {
            pressed_at.y - marker.top
        } else {
            marker.height() / 2.0
        };
        let follow_pointer = |_| {
            let fraction = bar.fraction_at(cx.sensor().cursor_point().y - grip);
            self.drop_down
                .change(cx.ui(), |list| list.scroll_to(fraction));
        };
        cx.track_drag(follow_pointer).await;
    }
}

impl Assistant for Completer {
    /// Any text is a value here, as in a plain field.
    const TAKES_BACK_TYPING: bool = false;

    async fn try_key(self: &Rc<Self>, cx: Control<'_>, field: Field<'_>, key: &Keystroke) -> bool {
        let ui = cx.ui();
        let move_by = |rows| self.drop_down.change(ui, |list| list.move_highlight(rows));
        if is_opening_key(key) {
            self.toggle(field);
            return true;
        }
        let Some(page) = self.drop_down.read(|list| list.rows_per_page() as isize) else {
            let is_opening = key.matches(&Key::Down.into());
            if is_opening {
                self.open_for_arrow(field);
                if self.highlighted_text().is_none() {
                    move_by(1);
                }
            }
            return is_opening && self.drop_down.is_open();
        };

        match (key.key, key.modifiers) {
            (Key::Down, Modifiers::NONE) => move_by(1),
            (Key::Up, Modifiers::NONE) => move_by(-1),
            (Key::PageDown, Modifiers::NONE) => move_by(page),
            (Key::PageUp, Modifiers::NONE) => move_by(-page),
            (Key::Escape, _) | (Key::Up, Modifiers::ALT) => self.drop_down.close(ui),
            // With no row highlighted, Enter is for the text as it stands.
            (Key::Enter, _) => return self.pick(cx, field),
            (Key::Tab, _) => {
                self.pick(cx, field);
                return false;
            }
            _ => return false,
        }
        true
    }

    fn try_request(
        self: &Rc<Self>,
        cx: Control<'_>,
        field: Field<'_>,
        request: &AccessRequest,
    ) -> bool {
        if let Some(number) = request.item {
            self.drop_down.change(cx.ui(), |list| {
                list.highlight(list.matches.row_with_number(number));
            });
            if request.action == AccessAction::Press {
                self.pick(cx, field);
            }
            return true;
        }
        match request.action {
            AccessAction::Expand if self.drop_down.is_open() => {}
            AccessAction::Expand => self.toggle(field),
            AccessAction::Collapse => self.drop_down.close(cx.ui()),
            _ => return false,
        }
        true
    }

    /// Scrolls the list. The wheel goes no further while that is open, since it would scroll the
    /// field away from it.
    fn try_wheel(self: &Rc<Self>, cx: Control<'_>, field: Field<'_>, wheel: Wheel) -> bool {
        let line_height = Kit::of(field.view()).theme().font.line_height();
        let pixels = wheel.pixels(line_height).y;
        self.drop_down
            .change(cx.ui(), |list| list.scroll_by(pixels));
        self.drop_down.is_open()
    }

    async fn try_press(self: &Rc<Self>, cx: Control<'_>, field: Field<'_>) -> bool {
        let pointer = cx.sensor().cursor_point();
        if !self.is_pointer_on_list(cx) {
            // A press on the list's shadow is outside both the list and the field.
            let is_outside = self.drop_down.is_open() && !field.view().contains_point(pointer);
            if is_outside {
                self.drop_down.close(cx.ui());
            }
            return is_outside;
        }

        let bar = self.drop_down.read(List::scroll_bar).flatten();
        if let Some(bar) = bar.filter(|bar| bar.track().contains(pointer)) {
            self.drag_scroll_bar(cx, bar).await;
            return true;
        }
        let follow_pointer = |_| {
            self.highlight_under_pointer(cx);
        };
        if cx.track_drag(follow_pointer).await && self.highlight_under_pointer(cx) {
            self.pick(cx, field);
        }
        true
    }

    /// Only a pointer that moves highlights a row. One that happens to lie where the list opens
    /// would have Enter pick that row.
    fn try_hover(&self, cx: Control<'_>) -> bool {
        let pointer = cx.sensor().cursor_point();
        let has_moved = self.last_pointer.replace(pointer) != pointer;
        let is_on_list = self.is_pointer_on_list(cx);
        if is_on_list && has_moved {
            self.highlight_under_pointer(cx);
        }
        is_on_list
    }

    fn text_typed(self: &Rc<Self>, field: Field<'_>) {
        let text = field.text();
        let is_shown = self.drop_down.is_open() && self.occasion.borrow().text == text;
        if text.is_empty() {
            self.drop_down.close(field.0.ui());
        } else if !is_shown {
            self.show(field, Scope::Matching, None);
        }
    }

    fn is_showing(&self) -> bool {
        self.drop_down.is_open()
    }

    fn dismiss(&self, ui: &Ui) {
        self.drop_down.close(ui);
    }
}
