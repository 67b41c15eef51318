//! Changes each sample at random, and restores at random. After each step the methods must be those
//! of a plain model, and undoing the whole journal must give back the bytes and the files.

use demo_browser::saving::{Change, MethodWriter, SaveError, Saved};
use demo_browser::source::{Class, ClassKind, Destination, Format, Language, Library, Method};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::Scratch;

/// A file or a folder in each format and dialect.
const SAMPLES: [&str; 26] = [
    "Lantern.sources",
    "Kettle.st",
    "Orchard.cs",
    "Ferry.changes",
    "Beehive.pck.st",
    "Sundial.st",
    "Bellows.cls",
    "Clay._Kiln.cls",
    "dolphin-dairy",
    "Turnstile.st",
    "Crane.st",
    "Stencil.st",
    "Skiff.st",
    "Quarry.gs",
    "Loom.class.st",
    "tonel-pond",
    "Windmill.package",
    "Cider.package",
    "Compass.st",
    "owners.rs",
    "calls.rs",
    "item_macros.rs",
    "rust-shed/script.rs",
    "Utf16.cls",
    "Mixed.gs",
    "crlf.rs",
];

/// Names that each format must quote or escape in its own way.
const PROTOCOLS: [&str; 4] = ["plain", "zeal", "it's odd!", "% } ] \\ #category"];
/// Statements that could be taken for the end of a method.
const STATEMENTS: [&str; 4] = ["^$!", "^'a]!\n b'", "\"it's\"\n\t^#([ 1)", "^self"];

/// How many runs each sample gets. `PROPTEST_CASES` gives more.
const RUNS: u32 = 1;

/// A run has each of these twice, in a random order.
const ACTIONS: [Action; 11] = [
    Action::AddBeside,
    Action::AddInClass,
    Action::Edit,
    Action::Rename,
    Action::SetProtocol,
    Action::Remove,
    Action::Comment,
    Action::Definition,
    Action::Undo,
    Action::Undo,
    Action::Redo,
];

#[derive(Clone, Copy, Debug)]
enum Action {
    AddBeside,
    AddInClass,
    Edit,
    Rename,
    SetProtocol,
    Remove,
    Comment,
    Definition,
    Undo,
    Redo,
}

/// An action, the method, class or change that it is on, and what varies in it.
#[derive(Clone, Debug)]
struct Step {
    action: Action,
    target: Index,
    variant: Index,
}

/// What the model knows of a method.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    owner: String,
    selector: String,
    protocol: String,
    /// Its text, without blanks and without GNU's category pragma.
    words: String,
}

/// What the model knows of a line of the journal. A class's has neither entry.
#[derive(Clone, Default)]
struct Record {
    old: Option<Entry>,
    new: Option<Entry>,
    is_of_protocol: bool,
}

/// A sample that is being changed, and the model of it.
struct Run<'a> {
    scratch: &'a Scratch,
    sample: &'a str,
    writer: MethodWriter,
    library: Library,
    entries: Vec<Entry>,
    records: Vec<Record>,
    /// How many names have been made up.
    names: usize,
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let step_of = |action| {
        any::<(Index, Index)>().prop_map(move |(target, variant)| Step {
            action,
            target,
            variant,
        })
    };
    let steps: Vec<_> = ACTIONS.repeat(2).into_iter().map(step_of).collect();
    steps.prop_shuffle()
}

/// Adds the samples that are in other encodings, or have other line ends.
fn add_converted_samples(scratch: &Scratch) {
    let dolphin = scratch.text("Bellows.cls");
    let utf_16 = dolphin.encode_utf16().flat_map(u16::to_le_bytes);
    scratch.write("Utf16.cls", utf_16.collect::<Vec<_>>());

    let topaz = scratch.text("Quarry.gs").replace('\n', "\r\n");
    scratch.write("Mixed.gs", topaz.replace("%\r\n", "%\n").trim_end());
    scratch.write("crlf.rs", scratch.text("owners.rs").replace('\n', "\r\n"));
}

#[test]
fn random_changes_follow_a_model_and_undoing_them_gives_back_the_bytes() {
    let runs = std::env::var("PROPTEST_CASES").map_or(RUNS, |runs| runs.parse().unwrap());
    let mut runner = TestRunner::new(crate::config());
    let scratch = Scratch::with_dialects();
    add_converted_samples(&scratch);
    for sample in SAMPLES {
        for _ in 0..runs {
            let steps = steps().new_tree(&mut runner).unwrap().current();
            let original = scratch.tree(sample);
            let mut run = Run::on(&scratch, sample);
            for step in &steps {
                run.take(step);
                run.assert_follows_model(step);
            }
            run.undo_all();
            assert_eq!(scratch.tree(sample), original, "{sample}");
        }
    }
}

/// Steps.
impl<'a> Run<'a> {
    fn on(scratch: &'a Scratch, sample: &'a str) -> Self {
        let writer = scratch.writer();
        _ = std::fs::remove_file(writer.journal.path());
        let library = scratch.read(sample);
        assert!(!library.methods().is_empty(), "{sample}");
        Self {
            scratch,
            sample,
            writer,
            entries: entries_of(&library),
            library,
            records: Vec::new(),
            names: 0,
        }
    }

    fn take(&mut self, step: &Step) {
        let methods = self.plain_methods();
        let classes = self.library.classes().clone();
        match step.action {
            Action::Undo | Action::Redo if !self.records.is_empty() => self.restore(step),
            Action::AddInClass if !classes.is_empty() => {
                let class = step.target.get(&classes);
                let is_class_side = step.variant.index(2) == 1;
                let mut owner = class.name().to_owned();
                if is_class_side && class.language() != Language::Rust {
                    owner += " class";
                }
                self.add(
                    Destination::in_class(class, is_class_side),
                    &owner,
                    "",
                    step,
                );
            }
            Action::Comment if !classes.is_empty() => {
                let class = step.target.get(&classes);
                let comment = format!("It's {}!", self.new_name());
                let saved = self.writer.accept_comment(class, &comment);
                self.record(saved, Record::default());
                assert_eq!(self.library.latest_class(class).unwrap().comment(), comment);
            }
            Action::Definition if !classes.is_empty() => {
                self.respace_definition(step.target.get(&classes));
            }
            _ if methods.is_empty() => {}
            _ => self.change(step.target.get(&methods), step),
        }
    }

    /// Edits a definition in the one way that every format allows: it gains a space.
    fn respace_definition(&mut self, class: &Class) {
        // The model does not follow the functions that a Rust trait's definition holds.
        if class.language() == Language::Rust && class.kind() == ClassKind::Trait {
            return;
        }
        let mut text = class.definition_text();
        let indentation = text.len() - text.trim_start().len();
        let first_blank = text.trim_start().find(char::is_whitespace).unwrap();
        text.insert(indentation + first_blank, ' ');
        let saved = self.writer.accept_definition(class, &text);
        self.record(saved, Record::default());
        let latest = self.library.latest_class(class).unwrap();
        assert_eq!(latest.definition_text(), text, "{}", self.sample);
    }

    fn change(&mut self, method: &Method, step: &Step) {
        let old = Entry::of(method);
        let mut new = old.clone();
        let mut record = Record {
            old: Some(old.clone()),
            ..Record::default()
        };
        let saved = match step.action {
            Action::Remove => self.writer.remove(method),
            Action::SetProtocol if method.language() == Language::Rust => {
                assert!(self.writer.set_protocol(method, "Other").is_err());
                return;
            }
            Action::SetProtocol => {
                new.protocol = self.protocol_for(method.protocol(), step);
                if new == old {
                    return;
                }
                record.is_of_protocol = true;
                record.new = Some(new.clone());
                self.writer.set_protocol(method, &new.protocol)
            }
            Action::Edit | Action::Rename => {
                if matches!(step.action, Action::Rename) {
                    new.selector = self.new_name();
                }
                let text = self.text_for(&new.selector, method.language(), step);
                new.words = words_of(&text);
                // In GNU's format the protocol is a part of the text.
                if method.file().format() == Format::Gnu {
                    new.protocol.clear();
                }
                record.new = Some(new);
                self.writer.accept(method, &text)
            }
            _ => {
                self.add(
                    Destination::beside(method),
                    method.owner(),
                    method.protocol(),
                    step,
                );
                return;
            }
        };
        self.record(saved, record);
    }

    /// Adds a method in another protocol than `protocol`, except in Rust.
    fn add(&mut self, mut destination: Destination, owner: &str, protocol: &str, step: &Step) {
        let mut protocol = protocol.to_owned();
        if destination.language() != Language::Rust {
            protocol = self.protocol_for(&protocol, step);
            destination = destination.in_protocol(&protocol);
        }
        let selector = self.new_name();
        let text = self.text_for(&selector, destination.language(), step);
        let new = Entry {
            owner: owner.into(),
            selector,
            protocol,
            words: words_of(&text),
        };
        let saved = self.writer.add(&destination, &text);
        self.record(
            saved,
            Record {
                new: Some(new),
                ..Record::default()
            },
        );
    }

    fn restore(&mut self, step: &Step) {
        let index = step.target.index(self.records.len());
        let mut change = self.changes().swap_remove(index);
        let mut record = self.records[index].clone();
        if matches!(step.action, Action::Undo) {
            change = change.reversed();
            std::mem::swap(&mut record.old, &mut record.new);
        }
        let saved = self.make_again(&change);
        if record.old.is_none() && record.new.is_none() {
            if !matches!(saved, Err(SaveError::NothingToRestore(_))) {
                self.record(saved, record);
            }
        } else if let Some(expected) = self.restored(&record) {
            self.record(saved, expected);
        } else {
            assert!(saved.is_err(), "{}: {change:?}", self.sample);
        }
    }

    fn undo_all(&mut self) {
        for change in self.changes().iter().rev() {
            let saved = self.make_again(&change.reversed());
            self.apply(saved);
        }
    }

    fn changes(&self) -> Vec<Change> {
        let changes = self.writer.journal.read().unwrap().changes;
        assert_eq!(changes.len(), self.records.len(), "{}", self.sample);
        changes
    }

    fn make_again(&self, change: &Change) -> Result<Saved, SaveError> {
        self.writer.save(change.plan_again(&self.library)?)
    }

    fn apply(&mut self, saved: Result<Saved, SaveError>) {
        let saved = saved.unwrap_or_else(|error| {
            panic!("{error}\n{:#?}", self.scratch.tree(self.sample));
        });
        self.library.apply(saved.update);
    }
}

/// The model.
impl Run<'_> {
    /// Takes a change that must have succeeded into the library and the model.
    fn record(&mut self, saved: Result<Saved, SaveError>, record: Record) {
        self.apply(saved);
        self.entries
            .retain(|entry| Some(entry) != record.old.as_ref());
        self.entries.extend(record.new.clone());
        self.entries.sort();
        self.records.push(record);
    }

    /// Returns what making `record` again does to the methods as they are now. Returns `None` if it
    /// is to be refused.
    fn restored(&self, record: &Record) -> Option<Record> {
        let find = |wanted: &Option<Entry>| {
            let Entry {
                owner, selector, ..
            } = wanted.as_ref()?;
            let mut entries = self.entries.iter();
            entries
                .find(|entry| entry.owner == *owner && entry.selector == *selector)
                .cloned()
        };
        let present = find(&record.old).or(find(&record.new));
        let has_protocol_in_text = self.sample == "Compass.st";
        let new = match (record.new.clone(), present.clone()) {
            (Some(_), None) if record.is_of_protocol => return None,
            (Some(Entry { protocol, .. }), Some(present)) if record.is_of_protocol => Some(Entry {
                protocol,
                ..present
            }),
            (Some(wanted), Some(Entry { protocol, .. })) if !has_protocol_in_text => {
                Some(Entry { protocol, ..wanted })
            }
            (wanted, _) => wanted,
        };
        let is_name_taken = find(&new).is_some_and(|other| Some(other) != present);
        (new != present && !is_name_taken).then_some(Record {
            old: present,
            new,
            ..*record
        })
    }

    fn assert_follows_model(&self, step: &Step) {
        let context = format!("{} after {:?}", self.sample, step.action);
        assert_eq!(entries_of(&self.library), self.entries, "{context}");
        let read_again = self.scratch.read(self.sample);
        assert_eq!(entries_of(&read_again), self.entries, "{context}");
        for file in read_again.files() {
            let known = self.library.file_at(file.path()).unwrap();
            assert_eq!(known.bytes(), file.bytes(), "{context}");
            assert_eq!(known.encoding(), file.encoding(), "{context}");
        }
    }

    /// Returns the methods that the model can follow: not Rust's twins, nor nested functions.
    fn plain_methods(&self) -> Vec<Method> {
        let methods = self.library.methods();
        let are_entangled = |a: &Method, b: &Method| {
            let are_twins = a.owner() == b.owner() && a.selector() == b.selector();
            let are_nested = a.text().contains(&b.text()) || b.text().contains(&a.text());
            a != b && a.language() == Language::Rust && (are_twins || are_nested)
        };
        let is_plain = |method: &&Method| !methods.iter().any(|other| are_entangled(method, other));
        methods.iter().filter(is_plain).cloned().collect()
    }

    fn new_name(&mut self) -> String {
        self.names += 1;
        let initial = ["a", "m", "z"][self.names % 3];
        format!("{initial}ade{}", self.names)
    }

    /// Returns a text that no method has had yet.
    fn text_for(&mut self, selector: &str, language: Language, step: &Step) -> String {
        let call = self.new_name();
        if language == Language::Rust {
            return format!("fn r#{selector}() {{\n    {call}('}}');\n}}");
        }
        let pattern = match selector {
            _ if selector.contains(':') => selector.replace(':', ": x "),
            _ if selector.ends_with(char::is_alphanumeric) => selector.into(),
            _ => format!("{selector} x"),
        };
        format!(
            "{pattern}\n\tself {call}.\n\t{}",
            step.variant.get(&STATEMENTS)
        )
    }

    /// Returns a protocol that can be given to a method whose own is `present`.
    fn protocol_for(&self, present: &str, step: &Step) -> String {
        if self.sample == "Turnstile.st" {
            return (*step.variant.get(&["public", "private"])).into();
        }
        let star = if present.starts_with('*') { "*" } else { "" };
        format!("{star}{}", step.variant.get(&PROTOCOLS))
    }
}

impl Entry {
    fn of(method: &Method) -> Self {
        Self {
            owner: method.owner().into(),
            selector: method.selector().into(),
            protocol: method.protocol().into(),
            words: words_of(&method.text()),
        }
    }
}

fn entries_of(library: &Library) -> Vec<Entry> {
    let mut entries: Vec<_> = library.methods().iter().map(Entry::of).collect();
    entries.sort();
    entries
}

fn words_of(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(start) = text.find("<category:")
        && let Some(length) = text[start..].find("'>")
    {
        text.replace_range(start..start + length + "'>".len(), "");
    }
    text.split_whitespace().collect()
}
