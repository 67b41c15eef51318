//! Seeded random input on the example's desktop. For the long run:
//! `MONKEY_INPUTS=1000000 cargo test --release --test desktop monkey -- --nocapture`

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::time::Duration;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::support::*;

const INPUTS_PER_DESKTOP: u32 = 5000;
const INPUTS_PER_PIXEL_CHECK: u32 = 20;
const MOST_WINDOWS: usize = 12;
const KEYS: [Key; 14] = [
    Key::Enter,
    Key::Escape,
    Key::Tab,
    Key::Backspace,
    Key::Delete,
    Key::Left,
    Key::Right,
    Key::Up,
    Key::Down,
    Key::Home,
    Key::End,
    Key::PageUp,
    Key::PageDown,
    Key::Menu,
];
const LETTERS: &str = "asdfghjkl;'/zxcvbnm,. 3+*#(éשׁ😀";
const SHORTCUTS: &str = "acvxzyjsldptbiuw01389(['";
const WORDS: [&str; 7] = [
    "*\n",
    "../*\n",
    "/\n",
    "new.txt\n",
    "dot.png\n",
    "../outside\n",
    "3 + 4",
];

/// A desktop, and the source of its random input.
struct Monkey {
    app: Harness,
    random: TestRng,
    inputs: u32,
}

impl Monkey {
    fn new(seed: u32, scratch: &Path) -> Self {
        let random = TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(8));
        let theme = [Theme::classic(), Theme::light(), Theme::dark()][seed as usize % 3];
        let mut app = Harness::open(|ui| {
            Folder::new(scratch).confined().install(ui);
            crate::example::open(ui, theme);
        });
        app.resize_desktop(800, 600)
            .set_scale_factor([1.0, 1.0, 1.25, 1.5][seed as usize % 4]);
        Self {
            app,
            random,
            inputs: 0,
        }
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.random.random_range(0..choices.len())].clone()
    }

    fn pick_letter(&mut self, letters: &str) -> char {
        self.pick(&letters.chars().collect::<Vec<_>>())
    }

    /// Returns a random point. It is mostly in some view or label, since the background alone would
    /// take half of all clicks.
    fn point(&mut self) -> Point {
        let screen = self.app.ui().screen().unwrap();
        let labels = screen
            .windows()
            .into_iter()
            .flat_map(|window| [window.label_bounds(), window.bounds().expanded(6)]);
        let panes = self
            .app
            .top_view()
            .with_all_sub_views()
            .take(8)
            .map(|view| view.display_box().expanded((32, 0, 0, 0)));
        let areas: Vec<_> = labels
            .chain(panes)
            .chain([screen.bounds().expanded(20); 4])
            .collect();
        let area = self.pick(&areas);
        area.origin() + area.extent() * Point::new(self.random.random(), self.random.random())
    }

    /// Sends one event, unless the last has ended the program.
    fn send(&mut self, event: impl FnOnce(&mut Harness) -> &mut Harness) -> &mut Self {
        if self.is_running() {
            event(&mut self.app);
            self.inputs += 1;
        }
        self
    }

    fn key(&mut self, key: impl Into<Keystroke>) -> &mut Self {
        self.send(|app| app.key(key))
    }

    fn click(&mut self, button: MouseButton, at: Point) -> &mut Self {
        self.send(|app| app.move_to(at))
            .send(|app| app.press(button))
            .send(|app| app.release(button))
    }

    fn choose_from_menu(&mut self, button: MouseButton, at: Point) {
        self.click(button, at);
        for _ in 0..self.random.random_range(1..13) {
            self.key(Key::Down);
        }
        self.key(Key::Enter);
    }

    /// Does one random thing. The ranges give each its share in a hundred.
    fn act(&mut self) {
        let at = self.point();
        let to = self.point();
        let button = self.pick(&[Red, Red, Yellow, Blue]);
        let modifiers = self.pick(&[
            Modifiers::NONE,
            Modifiers::NONE,
            Modifiers::SHIFT,
            Modifiers::COMMAND,
        ]);
        let key = self.pick(&KEYS);
        let letter = self.pick_letter(LETTERS);
        let shortcut = self.pick_letter(SHORTCUTS);
        let size = (
            self.random.random_range(400..900),
            self.random.random_range(300..700),
        );
        match self.random.random_range(0..100) {
            0..8 => {
                self.send(|app| app.move_to(at));
            }
            8..22 => {
                self.click(button, at);
            }
            22..34 => {
                self.send(|app| app.move_to(at))
                    .send(|app| app.press(Red))
                    .click(Red, to);
            }
            34..37 => {
                self.send(|app| app.multi_click(2, at));
            }
            37 => {
                self.send(|app| app.press(button));
            }
            38..42 => {
                self.send(|app| app.release(button));
            }
            42..46 => {
                self.send(|app| app.wheel(to.y / 50.0 - 6.0));
            }
            46..52 => self.choose_from_menu(button, at),
            52..54 => self.choose_from_menu(Yellow, Point::new(1.0, 1.0)),
            54..66 => {
                self.key(letter);
            }
            66..76 => {
                self.key(Keystroke::new(key, modifiers));
            }
            76..84 => {
                self.key(Keystroke::command(shortcut));
            }
            84..87 => {
                self.key(Key::Left).key(Key::Enter);
            }
            87..93 => {
                self.key(Key::Escape);
            }
            93..95 => {
                for letter in self.pick(&WORDS).chars() {
                    self.key(letter);
                }
            }
            95 => {
                self.send(|app| app.hold(modifiers));
            }
            96 => {
                self.send(Harness::leave);
            }
            97 => {
                self.send(|app| {
                    app.burst(|app| {
                        app.click(at).key(letter).click_with(button, to);
                    })
                });
            }
            98 => {
                self.app.advance(Duration::from_millis(300));
            }
            _ => {
                self.app.resize_desktop(size.0, size.1);
            }
        }
    }

    fn is_running(&self) -> bool {
        self.app.ui().screen().is_some()
    }

    /// Releases the buttons and dismisses any prompts. Returns whether control then comes back to
    /// the top, as it must.
    fn gives_control_back(&mut self) -> bool {
        let turn = self
            .app
            .ui()
            .screen()
            .unwrap()
            .view()
            .take_turn(async |_| ());
        for button in [Red, Yellow, Blue] {
            self.send(|app| app.release(button));
        }
        for _ in 0..4 {
            self.key(Key::Escape);
        }
        turn.try_take().is_some() || !self.is_running()
    }

    /// Sends so many `inputs`, checking as it goes. Returns the labels of the windows that it saw.
    fn run(&mut self, seed: u32, inputs: u32) -> BTreeSet<String> {
        let mut checked = 0;
        let mut labels = BTreeSet::new();
        while self.inputs < inputs && self.is_running() {
            self.act();
            assert_eq!(
                self.app.take_faults(),
                [],
                "seed {seed}, input {}",
                self.inputs
            );

            if self.is_running() && self.inputs >= checked + INPUTS_PER_PIXEL_CHECK {
                checked = self.inputs;
                assert_eq!(self.app.stale_pixel(), None, "seed {seed}, input {checked}");

                for label in self.app.window_labels() {
                    // What follows a colon or a dot varies without end.
                    let kind = label.split([':', '.']).next().unwrap();
                    labels.insert(kind.to_owned());
                }
                for top in self.app.ui().top_views().into_iter().skip(MOST_WINDOWS) {
                    top.release();
                }
                if self.random.random_range(0..16) == 0 {
                    assert!(self.gives_control_back(), "seed {seed}, input {checked}");
                }
            }
        }
        labels
    }
}

/// Makes a scratch folder with some files, inside another that must stay as it is.
fn scratch_in(outer: &Path) -> std::path::PathBuf {
    let scratch = outer.join("scratch");
    fs::create_dir_all(scratch.join("folder")).unwrap();
    fs::write(scratch.join("long.txt"), "one (two) three\r\n".repeat(200)).unwrap();
    fs::write(scratch.join("latin.txt"), b"gr\xf6\xdfe").unwrap();
    fs::write(
        scratch.join("dot.png"),
        Form::filled(9, 5, Color::hex(0x3080c0)).to_png().unwrap(),
    )
    .unwrap();
    scratch
}

/// Returns the number in an environment variable, or else `default`.
fn setting(name: &str, default: u32) -> u32 {
    std::env::var(name).map_or(default, |number| number.parse().unwrap())
}

#[test]
fn random_input_brings_no_notifier_no_hang_and_no_stale_pixel() {
    let total = setting("MONKEY_INPUTS", 4500);
    let mut seed = setting("MONKEY_SEED", 0);
    let mut done = 0;
    let mut labels = BTreeSet::new();
    while done < total {
        let outer = tempfile::tempdir().unwrap();
        let mut monkey = Monkey::new(seed, &scratch_in(outer.path()));
        labels.extend(monkey.run(seed, (total / 3).clamp(1, INPUTS_PER_DESKTOP)));
        assert_eq!(
            fs::read_dir(&outer).unwrap().count(),
            1,
            "seed {seed} wrote outside its folder"
        );

        done += monkey.inputs;
        seed += 1;
    }
    println!("{done} inputs, up to seed {seed}, in windows labelled {labels:?}");
}
