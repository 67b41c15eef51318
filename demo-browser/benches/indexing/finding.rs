//! Measures a key in the method list's filter and in the finder, from the event to the painted
//! frame, and the searches that read the text of every method.

use std::fmt::Write;
use std::path::PathBuf;
use std::time::Instant;

use demo_browser::browser::{CodeBase, MethodListBrowserView, Origin, finder};
use demo_browser::saving::{Journal, MethodWriter};
use demo_browser::source::{Library, Query, Sources};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use super::{METHODS_PER_CLASS, median_seconds, smalltalk_classes};

const MADE_UP_CLASSES: usize = 100_000 / METHODS_PER_CLASS;
const RUNS: usize = 5;
/// Each is typed, and then taken back with Backspace. Some match nearly everything.
const PHRASES: [&str; 7] = [
    "e t i",
    "te",
    "class item with",
    "OrdColl add",
    "Collection>>at:put:",
    "Mutex::lock",
    "zzz",
];
const WORDS: [&str; 23] = [
    "Add",
    "At",
    "Button",
    "Class",
    "Collection",
    "Default",
    "Element",
    "File",
    "Index",
    "Item",
    "List",
    "Lock",
    "Method",
    "Name",
    "Ordered",
    "Presenter",
    "Print",
    "Put",
    "Selection",
    "Stream",
    "Test",
    "Text",
    "With",
];

/// Returns a name of `length` words, which is different for each `number`.
fn made_up_name(mut number: usize, length: usize) -> String {
    let mut name = String::new();
    for _ in 0..length {
        name.push_str(WORDS[number % WORDS.len()]);
        number /= WORDS.len();
    }
    name
}

/// Returns the text of each of some classes, in which no two selectors are the same.
fn varied_classes() -> impl Iterator<Item = String> {
    (0..MADE_UP_CLASSES).map(|class| {
        let mut text = format!("!{} methodsFor: 'accessing'!\n", made_up_name(class, 3));
        for method in 0..METHODS_PER_CLASS {
            let name = made_up_name(method * MADE_UP_CLASSES + class, 4);
            let (first, rest) = name.split_at(1);
            writeln!(
                text,
                "{}{rest}: item ^items add: item!",
                first.to_lowercase()
            )
            .unwrap();
        }
        text + " !\n"
    })
}

fn library_of(classes: impl Iterator<Item = String>) -> Library {
    let files: Vec<_> = classes
        .enumerate()
        .map(|(number, text)| (format!("{number}.st"), text))
        .collect();
    Library::from_texts(files.iter().map(|(path, text)| (&**path, &**text)))
}

/// Opens a method list on `library`, with a button that opens the finder.
fn open(library: &Library) -> Harness {
    Harness::open(|ui| {
        let writer = MethodWriter {
            journal: Journal::at("unused"),
            is_read_only: true,
        };
        let base = CodeBase::new(ui, Origin::Paths(Vec::new()), library.clone(), writer);
        MethodListBrowserView::open(ui, &base, Query::All);
        let button = ButtonView::new("Open the finder", async move |cx| {
            finder::ask(cx, base.library).await;
        });
        ui.top_views()[0].add_sub_view(button, Frame::centered((150, 30)));
    })
}

fn milliseconds<R>(work: impl FnOnce() -> R) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1e3
}

/// Types the phrases, and returns the milliseconds that each key takes.
fn time_keys(app: &mut Harness) -> Vec<f64> {
    let mut times = Vec::new();
    for phrase in PHRASES {
        for letter in phrase.chars() {
            times.push(milliseconds(|| app.type_text(&letter.to_string())));
        }
        for _ in phrase.chars() {
            times.push(milliseconds(|| app.key(Key::Backspace)));
        }
    }
    times
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// Returns the cells for the median key and the worst. A key's time is its median over `runs`.
fn key_cells(runs: &[Vec<f64>]) -> String {
    let keys: Vec<_> = (0..runs[0].len())
        .map(|key| median(runs.iter().map(|run| run[key]).collect()))
        .collect();
    let worst = keys.iter().copied().fold(0.0, f64::max);
    format!("{:.1} | {worst:.1}", median(keys))
}

/// Prints the table's row for `library`.
fn measure(name: &str, library: &Library) {
    let mut filter_runs = Vec::new();
    let mut finder_runs = Vec::new();
    let mut openings = Vec::new();
    for _ in 0..RUNS {
        let mut app = open(library);
        filter_runs.push(time_keys(app.click("Filter")));
        openings.push(milliseconds(|| app.click("Open the finder")));
        finder_runs.push(time_keys(&mut app));
    }

    let search_ms = |query| median_seconds(|| library.find(&query).count()) * 1e3;
    println!(
        "| {name} | {} | {} | {} | {:.0} | {:.0} | {:.0} |",
        library.methods().len(),
        key_cells(&filter_runs),
        key_cells(&finder_runs),
        median(openings),
        search_ms(Query::Text("add:".into())),
        search_ms(Query::References("index".into())),
    );
}

/// Prints a table for the code at each of `paths`, or for made-up code if there are none.
pub fn print_table(paths: &[PathBuf]) {
    println!(
        "| Source | Methods | Filter, median key | Worst | Finder, median key | Worst \
         | Opening the finder | Text search | References |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    if paths.is_empty() {
        measure("varied names", &library_of(varied_classes()));
        measure(
            "names all alike",
            &library_of(smalltalk_classes(MADE_UP_CLASSES)),
        );
    }
    for path in paths {
        let library = Sources::new(vec![path.clone()], None).unwrap().read();
        measure(&path.display().to_string(), &library);
    }
}
