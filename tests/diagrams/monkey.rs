//! A monkey draws at random. For the long run:
//! `MONKEY_INPUTS=100000 cargo test --release --test diagrams monkey`

use std::time::Duration;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;

use crate::drawing::model::{Drawing, file};
use crate::support::{Run, red_png};

const INPUTS_IN_A_RUN: u32 = 100;
const LETTERS: [char; 11] = ['r', 'e', 'd', 't', 'c', 'c', 'v', 'n', 'a', '7', 'ש'];
const SHORTCUTS: [char; 13] = [
    'a', 'c', 'x', 'v', 'd', 'g', 'z', 'z', 'y', ']', '+', '-', '9',
];
const KEYS: [Key; 9] = [
    Key::Enter,
    Key::Escape,
    Key::Escape,
    Key::Tab,
    Key::Left,
    Key::Up,
    Key::Down,
    Key::Delete,
    Key::Menu,
];
const MODIFIERS: [Modifiers; 6] = [
    Modifiers::NONE,
    Modifiers::NONE,
    Modifiers::NONE,
    Modifiers::SHIFT,
    Modifiers::COMMAND,
    Modifiers::ALT,
];

struct Monkey {
    run: Run,
    random: TestRng,
}

impl Monkey {
    fn start(seed: u32) -> Self {
        let mut run = Run::sample(|ui| {
            [Theme::light(), Theme::dark(), Theme::classic()][seed as usize % 3].apply(ui);
            if seed % 2 == 1 {
                Desktop::new().size(1060, 760).open(ui);
            }
        });
        run.set_scale_factor([1.0, 1.5, 1.0, 1.0, 1.25][seed as usize % 5]);
        std::fs::write(run.path("red.png"), red_png()).unwrap();
        let random = TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(8));
        Self { run, random }
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.random_range(0..choices.len())]
    }

    /// Returns a place on a figure or its box, on the paper, or on a control below the menu bar.
    fn pick_place(&mut self) -> Point {
        let view = self.run.view();
        let paper = view.display_box();
        let areas: Vec<_> = match self.random.random_range(0..4) {
            0 => vec![paper],
            1 => self
                .run
                .description()
                .with_all_parts()
                .filter_map(|part| part.area)
                .collect(),
            _ => self
                .run
                .figures()
                .iter()
                .map(|figure| view.display_transform(figure.frame))
                .collect(),
        };
        let area = if areas.is_empty() {
            paper
        } else {
            self.pick(&areas)
        };
        let shares = [0.0, 0.2, 0.5, 0.5, 0.9, 1.0];
        let place =
            area.origin() + area.extent() * Point::new(self.pick(&shares), self.pick(&shares));
        // Further up is the File menu, which could close the window.
        Point::new(place.x, place.y.max(paper.top - 30.0))
    }

    fn act(&mut self) {
        let place = self.pick_place();
        let other = self.pick_place();
        let modifiers = self.pick(&MODIFIERS);
        let key = Keystroke::new(self.pick(&KEYS), modifiers);
        let letter = self.pick(&LETTERS);
        let shortcut = Keystroke::command(self.pick(&SHORTCUTS));
        let notches = self.pick(&[-3.0, -1.0, 1.0, 3.0]);
        let picture = self.run.path("red.png");

        let run = &mut self.run;
        run.hold(modifiers);
        match self.random.random_range(0..22) {
            0..3 => run.click(place),
            3..7 => run.drag(place, other),
            7..9 => run.hold(Modifiers::NONE).key(letter).drag(place, other),
            9 => run.multi_click(2, place),
            10 => run.click_with(MouseButton::Yellow, place),
            11 => run.move_to(place).wheel(notches),
            12 => run
                .move_to(place)
                .press(MouseButton::Red)
                .move_to(other)
                .key(key),
            13 => run
                .move_to(place)
                .press(MouseButton::Red)
                .move_to(other)
                .set_focus(false)
                .set_focus(true),
            14 => run.advance(Duration::from_millis(700)),
            15 => run.drop_files([picture], place),
            16 => run.hold(Modifiers::NONE).key(letter),
            17..20 => run.key(shortcut),
            _ => run.key(key),
        };
        run.release(MouseButton::Red).hold(Modifiers::NONE);
    }

    /// Checks that undoing every step gives `start`, and that redoing them gives the present.
    fn check_history(&mut self, start: &Drawing) {
        let run = &mut self.run;
        run.key(Key::Escape).key(Key::Escape).key(Key::Escape);
        let history = run.document.history();
        let present = run.drawing();
        let mut steps = 0;
        while history.read(run.ui(), History::can_undo) {
            history.undo(run.ui()).unwrap();
            steps += 1;
        }
        assert_eq!(run.drawing(), *start);

        for _ in 0..steps {
            history.redo(run.ui()).unwrap();
        }
        assert_eq!(run.drawing(), present);
    }
}

#[test]
fn random_input_brings_no_fault_and_no_stale_pixel_and_all_can_be_saved_and_undone() {
    let inputs: u32 = std::env::var("MONKEY_INPUTS").map_or(600, |number| number.parse().unwrap());
    let mut runs_that_drew = 0;
    for seed in 0..inputs / INPUTS_IN_A_RUN {
        let mut monkey = Monkey::start(seed);
        let start = monkey.run.drawing();
        for step in 0..INPUTS_IN_A_RUN {
            monkey.act();
            assert_eq!(monkey.run.take_faults(), [], "seed {seed}, step {step}");
            if step % 3 == 0 {
                assert_eq!(monkey.run.stale_pixel(), None, "seed {seed}, step {step}");
            }
        }

        let drawing = monkey.run.drawing();
        assert_eq!(
            file::read(&file::write(&drawing).unwrap()).unwrap(),
            drawing,
            "seed {seed}"
        );
        monkey.check_history(&start);
        runs_that_drew += u32::from(drawing != start);
    }
    assert!(runs_that_drew * 2 > inputs / INPUTS_IN_A_RUN);
}
