//! After any step, repainting the damage gives the same pixels as a full repaint.

use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::Index;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use super::{buttons, frames, grow, points, seeded, trees};
use crate::support::window;

/// Draws one of everything, translucent and partly outside its box.
struct Doodle(Model<String>);

impl View for Doodle {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_window(Rect::new(-1, 1, 1, -1));
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let length = self.0.read(view, String::len);
        let size = (length % 7) as f64 / 5.0;
        let ink = Color::hex(0x8040c0).with_alpha(130);
        let mut image = Form::new(3, 3);
        image.canvas(1.0).border(Rect::new(0, 0, 3, 3), 1, ink);
        canvas.form(&image, Rect::new(-0.7, -0.2, size, 0.9));
        canvas.fill_path(&Path::ellipse(Rect::new(-size, -1.2, 0.3, 0.4)), ink);
        canvas.line((-2, -size), (2, size), 1.5, ink);
        canvas.text("Ågjÿ fi\nשלום", (-0.9, size), Font::sans(17).italic(), ink);
    }
}

fn menu(_: &String) -> ActionMenu<String> {
    ActionMenu::new()
        .item("clear", String::clear)
        .line()
        .item("same", |_| ())
}

/// Makes the kind of view that `kind` selects.
fn stock_view(ui: &Ui, text: Model<String>, kind: u8) -> ViewRef<'_> {
    let store = |model: &mut String, text: &str| *model = text.into();
    match kind % 7 {
        0 => ui.view(Doodle(text)).as_any(),
        1 => {
            let list =
                SelectionInListView::on(text).rows(String::len, |_, row| format!("Åg {row}"));
            ui.view(list.menu(menu)).as_any()
        }
        2 => {
            let pane = TextView::on(text).text(String::clone, store);
            ui.view(pane).as_any()
        }
        3 => {
            let pane = CodeView::on(text).text(String::clone, store);
            ui.view(pane.accept_each_edit()).as_any()
        }
        4 => {
            let button = ButtonView::on(text, "more", |text| text.push_str(" more\n"));
            ui.view(button).as_any()
        }
        5 => ui.view(DisplayTextView::on(text).centered()).as_any(),
        _ => {
            let color = Color::hex(0x20a060).with_alpha(kind);
            ui.view(PlainView).set_inside_color(color).as_any()
        }
    }
}

#[derive(Clone, Debug)]
enum Step {
    Click(MouseButton, Point),
    Drag(Point, Point),
    Wheel(Point, f64),
    Key(Keystroke),
    Wait(u64),
    SetText(String),
    Reframe(Index, Frame),
    Nudge(Index, Point),
    Reparent(Index, Index),
    Release(Index),
    Resize(u16, u16),
}

fn keys() -> impl Strategy<Value = Keystroke> {
    use Key::*;
    let named = vec![
        Enter, Tab, Backspace, Delete, Escape, Left, Right, Up, Down, Home, End, PageUp, PageDown,
        Menu,
    ];
    let modifiers =
        prop::sample::select(vec![Modifiers::NONE, Modifiers::SHIFT, Modifiers::CONTROL]);
    let named = (prop::sample::select(named), modifiers);
    let typed = prop::sample::select(vec!['a', 'W', ' ', 'é', '\u{301}', 'ש', '梨', '\r']);
    let commands = prop::sample::select("acxvzysl".chars().collect::<Vec<_>>());
    prop_oneof![
        3 => named.prop_map(|(key, modifiers)| Keystroke::new(key, modifiers)),
        3 => typed.prop_map(Keystroke::from),
        1 => commands.prop_map(Keystroke::command),
    ]
}

fn steps() -> impl Strategy<Value = Step> {
    prop_oneof![
        5 => (buttons(), points()).prop_map(|(button, at)| Step::Click(button, at)),
        3 => (points(), points()).prop_map(|(from, to)| Step::Drag(from, to)),
        3 => (points(), -3.0..3.0).prop_map(|(at, notches)| Step::Wheel(at, notches)),
        12 => keys().prop_map(Step::Key),
        2 => (0..900_u64).prop_map(Step::Wait),
        1 => "[a-z \n\té]{0,200}".prop_map(Step::SetText),
        1 => (any::<Index>(), frames()).prop_map(|(view, frame)| Step::Reframe(view, frame)),
        1 => (any::<Index>(), points()).prop_map(|(view, by)| Step::Nudge(view, by * 0.03)),
        1 => any::<(Index, Index)>().prop_map(|(view, parent)| Step::Reparent(view, parent)),
        1 => prop_oneof![
            any::<Index>().prop_map(Step::Release),
            (1..400_u16, 1..300_u16).prop_map(|(x, y)| Step::Resize(x, y)),
        ],
    ]
}

fn take(app: &mut Harness, step: &Step, text: Model<String>, views: &[ViewId]) {
    let view = |index: &Index| app.ui().view(*index.get(&views[1..]));
    match step {
        Step::SetText(new) => text.set(&*app, new.clone()),
        Step::Reframe(which, frame) => {
            view(which).set_frame(*frame);
        }
        Step::Nudge(which, by) => {
            view(which).translate_by(*by);
        }
        Step::Reparent(which, parent) => {
            // A refusal, as of a cycle, changes nothing.
            let _ = view(parent).try_add_sub_view(view(which), Place::AS_IT_IS);
        }
        Step::Release(which) => view(which).release(),
        Step::Click(button, at) => {
            app.click_with(*button, *at);
        }
        Step::Drag(from, to) => {
            app.drag(*from, *to);
        }
        Step::Wheel(at, notches) => {
            app.move_to(*at).wheel(*notches);
        }
        Step::Key(key) => {
            app.key(key.clone());
        }
        Step::Wait(millis) => {
            app.advance(Duration::from_millis(*millis));
        }
        Step::Resize(width, height) => {
            app.resize(*width, *height);
        }
    }
}

/// Has no blue menu, so that random clicks cannot close the window.
struct WithoutWindowMenu;

impl Controller for WithoutWindowMenu {
    async fn blue_button_activity(&self, _: Control<'_>) {}
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn repainting_the_damage_equals_a_full_repaint(
        tree in trees(7),
        scale in prop::sample::select(vec![1.0, 1.25, 1.5, 2.0]),
        steps in prop::collection::vec(steps(), 1..50),
    ) {
        let mut app = window();
        let text = app.ui().model("The quick brown fox jumps over the lazy dog.\n".repeat(12));
        let top = app.top_view().set_controller(WithoutWindowMenu);
        let views = grow(top, &tree, |_, kind| stock_view(top.ui(), text, kind));
        app.set_scale_factor(scale).key(Key::Tab);
        for step in &steps {
            take(&mut app, step, text, &views);
            app.settle();
prop_assert_eq!(app.stale_pixel(), None, "after {:?}", step);
        }
    }

    /// A text pane repaints only from where a line differs to where it ends.
    #[test]
    fn so_does_repainting_parts_of_lines(
        lines in "([a-z fiAV.]{0,50}[éשל\u{301}\t ]{0,6}\n){0,5}",
        scale in prop::sample::select(vec![1.0, 1.25, 2.0]),
        look in prop::sample::select(vec![Theme::light(), Theme::classic()]),
        steps in prop::collection::vec(steps(), 1..40),
    ) {
        let mut app = window();
        look.apply(&app);
        let text = app.ui().model(lines);
        let pane = TextView::on(text)
            .text(String::clone, |model, text| *model = text.into())
            .accept_each_edit();
        let top = app.top_view().set_controller(WithoutWindowMenu);
        top.add_sub_view(pane, Frame::FULL).take_keyboard();
        app.set_scale_factor(scale);
        for step in &steps {
            if !matches!(step, Step::Key(_) | Step::Drag(..) | Step::SetText(_) | Step::Wait(_)) {
                continue;
            }
            take(&mut app, step, text, &[]);
            app.settle();
prop_assert_eq!(app.stale_pixel(), None, "after {:?}", step);
        }
    }
}
