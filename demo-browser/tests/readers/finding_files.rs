//! Which files in a folder are read, and which are passed over.

use std::fs;
use std::path::Path;

use demo_browser::source::{Library, Method, PassReason, Sources};
use tempfile::TempDir;

const SECTION: &str = "!A methodsFor!\nm ^1! !";

/// Makes a folder of files, each given as its path and its bytes.
fn folder_of(files: &[(&str, impl AsRef<[u8]>)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

fn read(path: &Path) -> Library {
    Sources::new(vec![path.into()], None).unwrap().read()
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap().to_string_lossy().into()
}

/// Returns the name of each method's file.
fn listed(library: &Library) -> Vec<String> {
    let paths = library.methods().iter().map(Method::path);
    paths.map(file_name).collect()
}

fn passed_over(library: &Library) -> Vec<(String, PassReason)> {
    let files = library.passed_over().iter();
    files
        .map(|file| (file_name(&file.path), file.reason))
        .collect()
}

#[test]
fn an_extension_counts_in_any_case() {
    let folder = folder_of(&[
        ("a.CLS", SECTION),
        ("b.Pax", SECTION),
        ("c.PAC", SECTION),
        ("d.GS", "method: A\nm ^1\n%"),
        ("e.txt", SECTION),
    ]);
    let library = read(folder.path());
    assert_eq!(listed(&library), ["a.CLS", "b.Pax", "c.PAC", "d.GS"]);
    assert_eq!(library.passed_over(), []);
}

#[test]
fn strangers_are_counted_and_give_no_rows_and_no_problems() {
    let strangers: [(&str, &[u8]); 8] = [
        (
            "a.cls",
            b"% it's LaTeX!\n\\def\\x{\nrun\n%\nmethod: A\nb\n%\n}",
        ),
        (
            "b.pac",
            b"function FindProxyForURL(u, h) {\n if (!h) return 'DIRECT';\n}",
        ),
        ("c.gs", b"var options = {\nmethod: post\n, n: 7\n% 2 };"),
        ("d.gs", b"const a = 1\n"),
        (
            "e.cs",
            b"class C { int F() { return Eval[0 /* it's */]; } }",
        ),
        ("f.pac", b"\xef\xbb\xbf\x00\xff\xfe!\x80"),
        ("g.st", b"page(title) ::= <<\n<h1>$title$!</h1>\n>>"),
        ("h.st", b"!A methods!\nm ^1! !"),
    ];
    let library = read(folder_of(&strangers).path());
    assert_eq!(listed(&library), [""; 0]);
    assert_eq!(library.problems(), [""; 0]);
    let expected = strangers.map(|(name, _)| (name.to_owned(), PassReason::UnknownFormat));
    assert_eq!(passed_over(&library), expected);
}

#[test]
fn files_that_rightly_hold_no_methods_are_not_counted() {
    let folder = folder_of(&[
        ("empty.st", ""),
        ("package.st", "Package { #name : #P }"),
        (
            "properties.st",
            "{ #format : 'tonel', #convention : 'Rowan' }",
        ),
        ("A.class.st", "Class { #name : #A }"),
        ("B.cls", "Object subclass: #B!\n!B categoriesForClass!C! !"),
        ("C.st", "Object subclass: C [ ]"),
        ("P.pax", "| package |\npackage := Package name: 'P'!"),
        ("script.st", "Transcript show: 'Hello!'; cr"),
        ("load.gs", "! Loads the rest\ninput a.gs\ncommit\n"),
        ("P.package/monticello.meta/categories.st", "self organize!"),
        ("lib.rs", "struct S;"),
    ]);
    let library = read(folder.path());
    assert_eq!(library.passed_over(), []);
    assert_eq!(library.problems(), [""; 0]);
}

#[test]
fn hidden_and_ignored_files_are_counted_unless_they_are_named_too() {
    let folder = folder_of(&[
        (".gitignore", "old*\nbuild/"),
        (".a.st", SECTION),
        ("old.st", SECTION),
        ("old.txt", SECTION),
        ("build/b.st", SECTION),
    ]);
    let hidden = (".a.st".to_owned(), PassReason::Hidden);
    let ignored = ("old.st".to_owned(), PassReason::Ignored);
    assert_eq!(passed_over(&read(folder.path())), [hidden.clone(), ignored]);

    let paths = vec![folder.path().into(), folder.path().join("old.st")];
    let library = Sources::new(paths, None).unwrap().read();
    assert_eq!(listed(&library), ["old.st"]);
    assert_eq!(passed_over(&library), [hidden]);
}

#[test]
fn a_gitignore_above_a_repository_does_not_apply_in_it() {
    let home = folder_of(&[
        (".gitignore", "*.st"),
        ("plain/outside.st", SECTION),
        ("project/.git/HEAD", ""),
        ("project/.gitignore", "own*"),
        ("project/src/a.st", SECTION),
        ("project/src/own.st", SECTION),
        ("project/worktree/.git", "gitdir: elsewhere"),
        ("project/worktree/own-b.st", SECTION),
    ]);
    let listed_in = |name| listed(&read(&home.path().join(name)));
    assert_eq!(listed_in("project"), ["a.st", "own-b.st"]);
    assert_eq!(listed_in("project/src"), ["a.st"]);
    assert_eq!(listed_in(""), ["a.st", "own-b.st"]);
    assert_eq!(listed_in("plain"), [""; 0]);
}
