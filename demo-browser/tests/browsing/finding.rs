//! The finder, the method list's filter, and the lists that search the text.

use std::path::MAIN_SEPARATOR_STR;

use demo_browser::browser::finder;
use demo_browser::source::Place;
use demo_browser::source::{
    FilteredMethods, Language, Library, LibraryUpdate, NameSearch, Query, SourceFile, row_labels,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use smalltalk_mvc::accessibility::AccessAction;
use smalltalk_mvc::graphics::Theme;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

const COLLECTIONS: &str = "
Object subclass: #OrderedCollection instanceVariableNames: '' category: 'Sequences'!
Object subclass: #Add instanceVariableNames: '' category: 'Sums'!
Object subclass: #'UI.Block' instanceVariableNames: '' category: 'Views'!
!OrderedCollection methodsFor: 'a'!
add: x ^x! addAll: x ^x! at: i put: x ^x! >> x ^x! padded ^1! !
!OrderedCollection class methodsFor: 'a'!
new ^1! add: x ^x! !
!Add methodsFor: 'a'!
add ^1! occur ^1! !
!UI.Block methodsFor: 'a'!
draw ^1! !
";

const LOCKS: &str = "
struct Mutex;
trait Lock {}
impl Mutex {
    fn try_lock(&self) {}
    fn lock(&self) {}
}
fn read() {}
";

fn library() -> Library {
    Library::from_texts([
        ("collections.st", COLLECTIONS),
        ("src/sync/mod.rs", LOCKS),
        ("src/fs/mod.rs", "fn read() {}"),
    ])
}

fn update_of(path: &str, text: &str) -> LibraryUpdate {
    LibraryUpdate {
        files: vec![SourceFile::from_text(path.as_ref(), text)],
        ..LibraryUpdate::default()
    }
}

fn native(path: &str) -> String {
    path.replace('/', MAIN_SEPARATOR_STR)
}

/// A window whose button opens the finder.
struct Asker {
    library: Model<Library>,
    answers: Model<Vec<Option<Place>>>,
}

impl Asker {
    /// Opens the window, and the finder over it.
    fn open(app: &mut Harness, library: Library) -> Self {
        let ui = app.ui();
        let library = ui.model(library);
        let answers = ui.model(Vec::new());
        library.keep(ui);
        let button = ButtonView::new("Ask", async move |cx| {
            let found = finder::ask(cx, library).await;
            answers.change(cx, |answers| answers.push(found));
        });
        ui.top_view(answers, "Asker")
            .size(600, 440)
            .content(button)
            .open();
        app.settle().click("Ask");
        Self { library, answers }
    }

    /// Returns what has been chosen each time, or "nothing".
    fn answers(&self, app: &Harness) -> Vec<String> {
        let name =
            |answer: &Option<Place>| answer.as_ref().map_or("nothing".into(), Place::to_string);
        self.answers.get(app).iter().map(name).collect()
    }
}

/// Returns the name and the place of each of the finder's rows.
fn finder_rows(app: &Harness) -> Vec<String> {
    let rows = app.described(Role::List, "Finder").unwrap().parts;
    rows.iter()
        .map(|row| format!("{} | {}", row.name, row.value))
        .collect()
}

fn labels(list: &FilteredMethods) -> Vec<String> {
    (0..list.row_count())
        .map(|row| list.label(row).into())
        .collect()
}

#[test]
fn names_are_read_as_they_are_meant_and_the_best_come_first() {
    let mut search = NameSearch::new(&library());
    for (text, expected) in [
        (
            "add",
            "Add, Add add, OC add:, OC class add:, OC addAll:, OC padded, Add occur",
        ),
        (
            "#oc",
            "Add occur, OC, Lock, UI.Block, Mutex::lock, Mutex::try_lock",
        ),
        ("#OrdColl", "OC"),
        ("ALL ordcoll", "OC addAll:"),
        ("class add ord", "OC class add:"),
        ("OrderedCollection>>add:", "OC add:, OC class add:"),
        ("oc class >> #add:", "OC class add:"),
        ("OrderedCollection>>at: index put: value", "OC at:put:"),
        ("#at:put:", "OC at:put:"),
        ("put: at:", "OC at:put:"),
        (">>", "OC >>"),
        ("#>>", "OC >>"),
        ("oc>>>>", "OC >>"),
        (">>lock", "Mutex::lock, Mutex::try_lock"),
        ("Add>", "Add add, Add occur"),
        ("Mutex:", "Mutex, Mutex::lock, Mutex::try_lock"),
        ("Mutex::tl", "Mutex::try_lock"),
        ("tokio::sync::Mutex::lock()", "Mutex::lock, Mutex::try_lock"),
        ("fs::read", "read"),
        ("sync::Mutex", "Mutex"),
        ("block", "UI.Block, UI.Block draw"),
        ("UI.Block", "UI.Block, UI.Block draw"),
        ("UI.Block draw", "UI.Block draw"),
        ("Block>>draw", "UI.Block draw"),
        ("draw add", ""),
    ] {
        search.search(text);
        let names: Vec<_> = (0..search.row_count())
            .map(|row| search.found_at(row).to_string())
            .collect();
        assert_eq!(
            names.join(", ").replace("OrderedCollection", "OC"),
            expected,
            "{text}"
        );
    }
}

#[test]
fn the_letters_that_match_are_known_in_the_owner_and_in_the_name() {
    let mut search = NameSearch::new(&library());
    for (text, expected) in [
        ("OrdColl class>>ne", "Ord Coll ne"),
        ("block dr", "Block dr"),
        ("mu::tl", "Mu t l"),
        ("fs::re", "re"),
    ] {
        search.search(text);
        let label = search.found_at(0).to_string();
        let pieces: Vec<_> = search
            .matched(0)
            .into_iter()
            .map(|range| &label[range])
            .collect();
        assert_eq!(pieces.join(" "), expected);
    }
}

#[test]
fn the_finder_is_worked_from_the_keyboard_in_each_look_and_on_a_desktop() {
    for (theme, has_desktop) in [(Theme::light(), false), (Theme::classic(), true)] {
        let mut app = Harness::new();
        theme.apply(app.ui());
        if has_desktop {
            Desktop::new().open(app.ui());
        }
        let asker = Asker::open(&mut app, library());
        assert!(app.type_text("add").shows("OrderedCollection addAll:"));
        assert_eq!(app.stale_pixel(), None);
        app.key(Key::Down).key(Key::Down).key(Key::Enter);
        app.click("Ask").type_text("ordcoll").key(Key::Enter);

        app.click("Ask").type_text("zz").key(Key::Enter);
        assert!(app.shows("No class or method matches"));
        app.key(Key::Escape);
        let expected = ["OrderedCollection add:", "OrderedCollection", "nothing"];
        assert_eq!(asker.answers(&app), expected);
    }
}

#[test]
fn a_screen_reader_hears_the_category_or_the_file_of_each_row_and_can_choose_one() {
    let mut app = Harness::new();
    let asker = Asker::open(&mut app, library());
    assert_eq!(
        finder_rows(&app)[..2],
        ["Add | Sums", &*native("Lock | sync/mod.rs")]
    );

    app.type_text("#read");
    let expected = ["read | fs/mod.rs", "read | sync/mod.rs"].map(native);
    assert_eq!(finder_rows(&app), expected);
    app.request(Role::ListItem, "read", AccessAction::Press);
    assert_eq!(asker.answers(&app), ["read"]);
}

#[test]
fn the_finder_follows_the_library_and_a_moved_selection_stays_on_its_method() {
    let mut app = Harness::new();
    let asker = Asker::open(&mut app, Library::loading());
    let read = |app: &mut Harness, path, text| {
        asker
            .library
            .change(&*app, |library| library.apply(update_of(path, text)));
        app.settle();
    };
    assert!(
        app.type_text("go")
            .shows("Nothing yet. Files are still being read…")
    );
    read(&mut app, "a.rs", "fn gone() {} fn going() {}");
    read(&mut app, "b.rs", "fn go() {}");
    app.key(Key::Enter);

    app.click("Ask").type_text("go").key(Key::Down);
    read(&mut app, "a.rs", "fn got() {} fn gone() {} fn going() {}");
    assert_eq!(app.stale_pixel(), None);
    app.key(Key::Enter);

    app.click("Ask").type_text("go").key(Key::Down);
    read(&mut app, "a.rs", "fn going() {}");
    app.key(Key::Enter).key(Key::Escape);
    assert_eq!(asker.answers(&app), ["go", "gone", "nothing"]);
}

#[test]
fn twins_show_as_little_of_their_paths_as_tells_them_apart_and_the_filter_reads_that() {
    let library = Library::from_texts([
        ("x/a/mod.rs", "fn f() {}"),
        ("x/b/mod.rs", "fn f() {}"),
        ("y/b/mod.rs", "fn f() {}"),
        (
            "y/lib.rs",
            "#[cfg(a)] fn f() {}\n#[cfg(b)] fn f() {} fn only() {}",
        ),
    ]);
    let expected = [
        "f (a/mod.rs)",
        "f (x/b/mod.rs)",
        "f (y/b/mod.rs)",
        "f (lib.rs:1)",
        "f (lib.rs:2)",
        "only",
    ]
    .map(native);
    assert_eq!(row_labels(library.methods(), ToString::to_string), expected);

    let mut list = FilteredMethods::new(Query::All);
    list.catch_up(&library);
    assert_eq!(labels(&list), expected);
    list.set_filter("LIB :2".into());
    assert_eq!(labels(&list), ["f (lib.rs:2)"]);
}

#[test]
fn a_search_points_at_its_first_match() {
    let text = "at: size \"Größe size\" ^[:count | count] value: count size";
    let variable = |name: &str| Query::VariableReferences {
        class: "A".into(),
        name: name.into(),
    };
    for (query, expected) in [
        (Query::Text("größe".into()), Some(10..17)),
        (Query::Text("Size".into()), None),
        (Query::References("count".into()), Some(27..32)),
        (variable("count"), Some(49..54)),
        (variable("size"), None),
        (Query::Senders("size".into()), Some(55..59)),
        (Query::All, None),
    ] {
        assert_eq!(
            query.first_match(Language::Smalltalk, text),
            expected,
            "{query}"
        );
    }

    let analysis = Language::Smalltalk.analyse(text);
    assert_eq!(analysis.name_at(54..54), Some(49..54));
    assert_eq!(analysis.name_at(56..57), None);
}

/// Returns a file's path, and a few functions with names that often repeat.
fn small_file() -> impl Strategy<Value = (String, String)> {
    ("[ab]/[cd]\\.rs", r"(fn [aÉ][ab]?\(\) \{ [xy]; \}\n){0,4}")
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 40,
        rng_seed: RngSeed::Fixed(17),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_list_that_has_followed_changes_and_keys_is_as_if_made_afresh(
        steps in prop::collection::vec((small_file(), "[aéBc ]{0,4}"), 1..8),
    ) {
        let mut library = Library::default();
        let queries = [Query::All, Query::Text("x".into()), Query::Named("a".into())];
        let mut lists = queries.map(FilteredMethods::new);
        for ((path, text), filter) in steps {
            library.apply(update_of(&path, &text));
            for list in &mut lists {
                list.catch_up(&library);
                list.set_filter(filter.clone());

                let found: Vec<_> = library.find(list.query()).cloned().collect();
                let mut expected = row_labels(&found, ToString::to_string);
                for word in filter.to_lowercase().split_whitespace() {
                    expected.retain(|label| label.to_lowercase().contains(word));
                }
                prop_assert_eq!(list.found(), found);
                prop_assert_eq!(labels(list), expected);
            }
        }
    }

    #[test]
    fn any_text_marks_only_letters_of_a_row(text in "[adoclÉ#>:.' ]{0,9}") {
        let mut search = NameSearch::new(&library());
        search.search(&text);
        for row in 0..search.row_count() {
            let label = search.found_at(row).to_string();
            for range in search.matched(row) {
                prop_assert!(text.to_lowercase().contains(&label[range].to_lowercase()));
            }
        }
    }
}
