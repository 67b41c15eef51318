//! Keys that a viewer sends as something other than a character.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
#[allow(clippy::wildcard_imports, reason = "the tests name some sixty keys")]
use xkeysym::key::*;

use crate::client::{Client, NO_BUTTON};
use crate::share_with_control;
use crate::support::{Log, add, add_pane, window};

/// Returns a guest in a window of two text panes, with the keyboard in the upper one.
fn two_panes() -> (Harness, Client, [Model<String>; 2]) {
    let mut app = window();
    let texts = [0.0, 0.5].map(|top| {
        let text = app.ui().model(String::new());
        let pane = TextView::on(text).text(String::clone, |text, new| *text = new.into());
        add(
            &mut app,
            pane.accept_each_edit(),
            Frame::rows(top, top + 0.5),
        );
        text
    });
    let sharing = share_with_control(&app);
    let mut guest = Client::join(&mut app, &sharing);
    guest.click(200, 50);
    (app, guest, texts)
}

/// Checks what each list of keys types into an empty pane.
#[track_caller]
fn assert_types(cases: &[(&[u32], &str)]) {
    let (mut app, mut guest, [text, _]) = two_panes();
    for (keysyms, expected) in cases {
        guest
            .shortcut('a')
            .keysyms(&[Delete])
            .keysyms(keysyms)
            .catch_up(&mut app);
        assert_eq!(text.get(&app), *expected, "from {keysyms:x?}");
    }
}

#[test]
fn a_dead_key_goes_on_the_next_letter() {
    assert_types(&[
        (&[dead_acute, e, e], "ée"),
        (
            &[dead_diaeresis, Shift_L, ISO_Level3_Shift, Caps_Lock, U],
            "Ü",
        ),
        (
            &[
                dead_tilde,
                n,
                dead_caron,
                s,
                dead_cedilla,
                c,
                dead_abovering,
                a,
                dead_doubleacute,
                o,
            ],
            "ñšçåő",
        ),
        (
            &[dead_acute, Greek_alpha, dead_stroke, l, dead_circumflex, _2],
            "άł²",
        ),
        (
            &[
                dead_acute,
                dead_circumflex,
                a,
                dead_circumflex,
                dead_acute,
                a,
            ],
            "ấấ",
        ),
    ]);
}

#[test]
fn a_dead_key_with_no_letter_for_it_types_itself() {
    assert_types(&[
        (
            &[
                dead_circumflex,
                space,
                dead_acute,
                space,
                dead_diaeresis,
                space,
            ],
            "^'\"",
        ),
        (&[dead_grave, dead_grave, a], "`a"),
        (&[dead_tilde, slash, dead_circumflex, q], "~/^q"),
    ]);
}

#[test]
fn backspace_and_escape_take_back_only_the_dead_key() {
    assert_types(&[
        (&[a, dead_acute, BackSpace, e, dead_acute, Escape, o], "aeo"),
        (&[dead_acute, Return, e], "\ne"),
    ]);
}

#[test]
fn a_dead_key_does_not_follow_a_click_into_another_pane() {
    let (mut app, mut guest, texts) = two_panes();
    guest
        .keysyms(&[dead_acute])
        .pointer(NO_BUTTON, 200, 60)
        .key('a');
    guest
        .keysyms(&[dead_acute])
        .click(200, 200)
        .key('e')
        .catch_up(&mut app);
    assert_eq!(texts.map(|text| text.get(&app)), ["á", "e"]);
}

#[test]
fn the_compose_key_joins_two_characters() {
    assert_types(&[
        (
            &[
                Multi_key, s, s, Multi_key, apostrophe, e, Multi_key, u, quotedbl, Multi_key, e,
                equal,
            ],
            "ßéü€",
        ),
        (&[Multi_key, dead_tilde, n, Multi_key, q, w, x], "ñqwx"),
    ]);
}

#[test]
fn the_keypad_types_and_moves() {
    assert_types(&[
        (
            &[KP_0, KP_1, KP_9, KP_Decimal, KP_Separator, KP_Space],
            "019., ",
        ),
        (
            &[
                KP_Add,
                KP_Subtract,
                KP_Multiply,
                KP_Divide,
                KP_Equal,
                KP_Enter,
            ],
            "+-*/=\n",
        ),
        (
            &[b, d, KP_Left, c, KP_Home, a, KP_Right, KP_Delete, KP_End, e],
            "abde",
        ),
        (&[a, KP_Enter, b, KP_Up, c, KP_Down, d], "ac\nbd"),
    ]);
}

#[test]
fn the_keypads_other_keys_arrive_as_their_twins() {
    struct Listener(Log);
    impl Controller for Listener {
        fn wants_keyboard(&self) -> bool {
            true
        }

        async fn key_activity(&self, _: Control<'_>, key: Keystroke) {
            self.0.add(format!("{:?}", key.key));
        }
    }
    let log = Log::default();
    let mut app = window();
    add_pane(&mut app, Frame::FULL, Listener(log.clone()));
    let sharing = share_with_control(&app);
    let mut guest = Client::join(&mut app, &sharing);
    guest
        .click(9, 9)
        .keysyms(&[KP_Page_Up, KP_Page_Down, KP_Insert, Insert, KP_F2])
        .catch_up(&mut app);
    assert_eq!(
        log.take(),
        ["PageUp", "PageDown", "Insert", "Insert", "Function(2)"]
    );
}
