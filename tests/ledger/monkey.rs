//! A monkey works the ledger at random, in a scratch folder, and no work may be lost. For the long
//! run: `MONKEY_SEEDS=1000 cargo test --release --test ledger monkey`

use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use smalltalk_mvc::documents::Document;
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::{Folder, UserFolders};
use tempfile::TempDir;

use crate::ledger::entry::Ledger;
use crate::ledger::{self, file};
use crate::support::{command, file_in};

const FILES: [&str; 3] = ["a.csv", "b.csv", "c.csv"];
const WORDS: [&str; 9] = [
    "7",
    "-3.5",
    "x",
    " Ann ",
    "=é\"",
    "2031-02-03",
    "h",
    "undo",
    "re",
];
const SHORTCUTS: [char; 11] = ['s', 's', 'x', 'v', 'v', 'c', 'a', 'o', 'm', 'n', 'w'];
const KEYS: [Key; 12] = [
    Key::Enter,
    Key::Enter,
    Key::Escape,
    Key::Escape,
    Key::Tab,
    Key::Up,
    Key::Down,
    Key::Right,
    Key::Delete,
    Key::Backspace,
    Key::Function(2),
    Key::Function(10),
];

/// What the monkey knows of an open document.
struct Watched {
    document: Document<Ledger>,
    /// The value that undoing everything must give.
    start: Ledger,
    path: Option<PathBuf>,
    was_edited: bool,
}

struct Monkey {
    app: Harness,
    home: TempDir,
    random: u64,
    watched: Vec<Watched>,
    /// The files that "another program" has written. A title need not agree with those.
    tampered: Vec<PathBuf>,
    /// Whether a pop-up was up at the last check. No edited document may close without one. One
    /// that closes under any but its own question leaves a recovery copy, which shows at the end.
    had_pop_up: bool,
    /// What was done, for the message of a failure.
    log: Vec<String>,
}

// Acting.
impl Monkey {
    fn start(seed: u64) -> Self {
        let home = tempfile::tempdir().unwrap();
        let files = home.path().join("files");
        fs::create_dir(&files).unwrap();
        let text = "2030-01-01,Ann,Food,1\n2030-01-02,Bob,Fun,2\n2030-01-03,Cy,Home,3\n";
        let first = file_in(&files, FILES[0], text);
        file_in(&files, FILES[1], text.repeat(3));

        let app = Harness::open(|ui| {
            UserFolders::within(home.path()).install(ui);
            Folder::new(&files).install(ui);
            if seed % 2 == 1 {
                Desktop::new().size(1200, 750).open(ui);
            }
            if seed % 5 == 4 {
                Theme::classic().apply(ui);
            }
            ledger::kind().start_with(ui, (seed % 3 < 2).then_some(first));
        });
        Self {
            app,
            home,
            random: seed,
            watched: Vec::new(),
            tampered: Vec::new(),
            had_pop_up: false,
            log: vec![format!("seed {seed}")],
        }
    }

    fn below(&mut self, limit: usize) -> usize {
        self.random = self.random.wrapping_mul(6_364_136_223_846_793_005);
        self.random = self.random.wrapping_add(1_442_695_040_888_963_407);
        usize::try_from(self.random >> 33).unwrap() % limit
    }

    fn pick<T: Clone + std::fmt::Debug>(&mut self, choices: &[T]) -> T {
        let choice = choices[self.below(choices.len())].clone();
        self.log.push(format!("{choice:?}"));
        choice
    }

    /// Returns the middle of some part of the window, or of the menu or the dialog that is up.
    fn pick_place(&mut self) -> Point {
        let window = self.app.description();
        let pop_up = window
            .with_all_parts()
            .filter(|part| is_pop_up(&self.app, part))
            .last();
        let mut parts: Vec<_> = pop_up.unwrap_or(&window).with_all_parts().collect();
        parts.retain(|part| part.parts.is_empty() || part.role == Role::Field);
        let places: Vec<_> = parts
            .iter()
            .filter_map(|part| Some((part.name.clone(), part.area?.center())))
            .collect();
        if places.is_empty() {
            return Point::new(300.0, 300.0);
        }
        self.pick(&places).1
    }

    fn act(&mut self) {
        let deeds = [
            "click", "click", "click", "click", "click", "edit", "edit", "edit", "type", "type",
            "key", "key", "key", "undo", "undo", "shortcut", "shortcut", "shifted", "compose",
            "press", "menu", "file", "switch", "close", "wait", "import", "tamper",
        ];
        let deed = self.pick(&deeds);
        match deed {
            "click" | "edit" | "press" | "menu" => self.use_mouse(deed),
            "switch" => {
                let labels = self.app.set_focus(false).window_labels();
                if !labels.is_empty() {
                    let label = self.pick(&labels);
                    self.app.switch_to(&label);
                }
            }
            "close" => match self.pick(&["window", "all", "not", "not"]) {
                "window" => _ = self.app.close_window(),
                "all" => self.app.ui().quit(),
                _ => {}
            },
            "wait" => _ = self.app.advance(Duration::from_millis(1100)),
            "import" => self.import(),
            "tamper" => self.tamper(),
            _ => self.use_keyboard(deed),
        }
        self.app.settle();
    }

    fn use_mouse(&mut self, deed: &str) {
        self.app.release(MouseButton::Red);
        self.check();
        if self.is_over() {
            return;
        }
        let place = self.pick_place();
        self.app.burst(|app| {
            match deed {
                "click" => app.click(place),
                "edit" => app.multi_click(2, place).type_text("5"),
                "menu" => app.click_with(MouseButton::Yellow, place),
                _ => app.move_to(place).press(MouseButton::Red),
            };
        });
    }

    fn use_keyboard(&mut self, deed: &str) {
        let keys = match deed {
            "key" => vec![self.pick(&KEYS).into()],
            "undo" => vec![command(self.pick(&['z', 'z', 'y']))],
            "compose" => vec![Keystroke::composing("に")],
            "shortcut" => vec![command(self.pick(&SHORTCUTS))],
            "shifted" => vec![command(self.pick(&['s', 'n', 'p', 'p'])).shifted()],
            _ => Vec::new(),
        };
        let text = match deed {
            "type" => self.pick(&WORDS).to_owned(),
            "file" => self.pick(&FILES).to_owned() + "\n",
            _ => String::new(),
        };
        self.app.burst(|app| {
            for key in keys {
                app.key(key);
            }
            app.type_text(&text);
        });
    }

    /// Adds an entry from outside any activity, as the end of an import does.
    fn import(&mut self) {
        let Some(document) = Document::<Ledger>::of(self.app.top_view()) else {
            return;
        };
        let entries = file::read("2029-01-01,Bank,Travel,9").unwrap();
        let add = |ledger: &mut Ledger| ledger.extend(entries.iter().cloned());
        document.value().change(&self.app, add);
    }

    fn tamper(&mut self) {
        let text = format!("2028-01-01,Other,Fun,{}\n", self.log.len());
        let path = file_in(self.home.path().join("files"), FILES[1], text);
        self.tampered.push(path);
    }
}

/// A window on a desktop has the role of a dialog too.
fn is_pop_up(app: &Harness, part: &Description) -> bool {
    matches!(part.role, Role::Dialog | Role::Menu) && !app.window_labels().contains(&part.name)
}

fn has_pop_up(app: &Harness) -> bool {
    if app.window_labels().is_empty() {
        return false;
    }
    let is_editor = |part: &Description| part.role == Role::Field && part.name == "Cell";
    let window = app.description();
    let mut parts = window.with_all_parts();
    parts.any(|part| is_pop_up(app, part) || is_editor(part))
}

// Checking.
impl Monkey {
    fn is_over(&self) -> bool {
        self.app.window_labels().is_empty()
    }

    fn has_pop_up(&self) -> bool {
        has_pop_up(&self.app)
    }

    fn check(&mut self) {
        let faults = self.app.take_faults();
        assert!(faults.is_empty(), "{faults:?}");

        for closed in self
            .watched
            .extract_if(.., |watched| !watched.document.value().is_alive(&self.app))
        {
            assert!(!closed.was_edited || self.had_pop_up, "closed unasked");
        }
        if self.is_over() {
            return;
        }
        self.had_pop_up = self.has_pop_up();

        if let Some(document) = Document::<Ledger>::of(self.app.top_view())
            && !self.watched.iter().any(|other| other.document == document)
        {
            self.watched.push(Watched {
                document,
                start: document.value().get(&self.app),
                path: document.path(&self.app),
                was_edited: false,
            });
        }
        for watched in &mut self.watched {
            watched.check(&self.app, &self.tampered);
        }
    }

    /// Leaves every menu, prompt and editor, and lets the work in the background end.
    fn come_to_rest(&mut self) {
        self.log.push("rest".into());
        if !self.is_over() {
            self.app.release(MouseButton::Red);
        }
        for _ in 0..20 {
            self.check();
            if self.is_over() {
                return;
            }
            if self.has_pop_up() {
                self.app.key(Key::Escape);
                continue;
            }
            self.app.advance(Duration::from_secs(3));
            // The one task is that of a caret, which blinks.
            let is_idle = |app: &Harness| app.ui().census().tasks <= 1;
            self.app.wait_until(|app| is_idle(app) || has_pop_up(app));
            if !self.has_pop_up() {
                return;
            }
        }
        panic!("it does not come to rest: {:?}", self.app.texts());
    }

    /// Returns what the recovery copies hold.
    fn copies(&self) -> Vec<Ledger> {
        let entries = fs::read_dir(self.home.path().join("state/unsaved-csv"));
        let paths = entries.into_iter().flatten().flatten();
        paths
            .map(|entry| entry.path())
            .filter(|path| path.extension().is_some_and(|end| end == "work"))
            .filter_map(|path| fs::read_to_string(path).ok())
            .map(|text| file::read(text.splitn(5, '\n').last().unwrap()).unwrap())
            .collect()
    }

    fn check_at_rest(&mut self) {
        assert_eq!(self.app.stale_pixel(), None);
        let edited: Vec<_> = self
            .watched
            .iter()
            .filter(|watched| watched.was_edited)
            .map(|watched| watched.document.value().get(&self.app))
            .collect();
        let mut patience = 0..500;
        while !edited.iter().all(|value| self.copies().contains(value)) {
            assert!(patience.next().is_some(), "no copy of {edited:?}");
            std::thread::sleep(Duration::from_millis(10));
            self.app.advance(Duration::from_secs(3));
        }
        for watched in &self.watched {
            watched.check_history(&self.app);
        }
    }

    fn quit(&mut self) {
        self.log.push("quit".into());
        for _ in 0..40 {
            if self.is_over() {
                break;
            }
            if !self.has_pop_up() {
                self.app.ui().quit();
            } else if self.app.shows("Discard") {
                self.app.click("Discard");
            } else {
                self.app.key(Key::Escape);
            }
            self.app.settle();
            self.check();
        }
        assert!(self.is_over(), "it does not quit: {:?}", self.app.texts());
    }
}

impl Watched {
    fn check(&mut self, app: &Harness, tampered: &[PathBuf]) {
        let document = self.document;
        let value = document.value().get(app);
        let path = document.path(app);
        let has_steps = |history: &History| history.can_undo() || history.can_redo();
        if path != self.path && !document.history().read(app, has_steps) {
            self.start = value.clone();
        }
        self.path = path;
        self.was_edited = document.is_edited(app);

        for top in document.windows(app.ui()) {
            let title = top.window_options().unwrap().label;
            assert_eq!(title.contains(" *"), self.was_edited, "{title}");
        }
        if let Some(path) = self.path.as_ref().filter(|path| !tampered.contains(path)) {
            let saved = file::read(&fs::read_to_string(path).unwrap()).unwrap();
            assert_eq!(saved != value, self.was_edited, "{saved:?} and {value:?}");
        }
    }

    fn check_history(&self, app: &Harness) {
        let history = self.document.history();
        let value = self.document.value();
        let end = value.get(app);
        let mut steps = 0;
        while let Some(name) = history.read(app, |history| history.undo_name().map(String::from)) {
            let later = value.get(app);
            history.undo(app).unwrap();
            assert_ne!(value.get(app), later, "{name} is an empty step");
            steps += 1;
        }
        assert_eq!(value.get(app), self.start);
        for _ in 0..steps {
            history.redo(app).unwrap();
        }
        assert_eq!(value.get(app), end);
    }
}

impl Drop for Monkey {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("{}", self.log.join(" "));
        }
    }
}

pub fn run(seed: u64, deeds: usize) {
    let mut monkey = Monkey::start(seed);
    for _ in 0..deeds {
        monkey.check();
        if monkey.is_over() {
            break;
        }
        monkey.act();
    }
    monkey.come_to_rest();
    if !monkey.is_over() {
        monkey.check_at_rest();
    }
    monkey.quit();
    assert_eq!(monkey.copies(), []);

    // A desktop outlasts its windows.
    monkey.app.ui().quit();
    let left = monkey.app.settle().ui().census();
    assert_eq!((left.models, left.dependencies), (0, 0));
}

#[test]
fn random_work_is_never_lost() {
    let seeds = std::env::var("MONKEY_SEEDS").map_or(6, |seeds| seeds.parse().unwrap());
    for seed in 0..seeds {
        run(seed, 100);
    }
}
