//! What an accept must leave alone: the encoding, the bytes that were not edited, and other
//! browsers' edits.

mod support;

use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::{env, fs, thread};

use demo_browser::saving::{MethodWriter, SaveError};
use demo_browser::source::{Library, Method, SourceFile, Sources};
use smalltalk_mvc::tools::{FileError, TextEncoding};
use support::{Scratch, method_in, writer_with_journal};

/// Returns a file in the chunk format, with CR line ends, that holds `methods`.
fn chunks(methods: &[u8]) -> Vec<u8> {
    [b"!A methodsFor: 'x'!\r", methods, b"! !\r"].concat()
}

/// Returns the method `a`, as a browser that has just been started with that `--encoding` reads it.
fn method(scratch: &Scratch, name: &str, encoding: Option<&str>) -> Method {
    let encoding = encoding.map(|name| TextEncoding::from_name(name).unwrap());
    let file = SourceFile::read(&scratch.path(name), encoding).unwrap();
    file.methods()
        .find(|method| method.selector() == "a")
        .unwrap()
}

/// Accepts `text` for that method.
fn accept(scratch: &Scratch, name: &str, encoding: Option<&str>, text: &str) {
    scratch
        .writer()
        .accept(&method(scratch, name, encoding), text)
        .unwrap();
}

/// Saves `before`, replaces `from` with `to` in the method `a`, and compares the file with `after`.
#[track_caller]
fn assert_edit(
    name: &str,
    encoding: Option<&str>,
    before: &[u8],
    (from, to): (&str, &str),
    after: &[u8],
) {
    let scratch = Scratch::new();
    scratch.write(name, before);
    let text = method(&scratch, name, encoding).text().replace(from, to);
    accept(&scratch, name, encoding, &text);
    assert_eq!(
        scratch.bytes(name).escape_ascii().to_string(),
        after.escape_ascii().to_string()
    );
    assert_eq!(method(&scratch, name, encoding).text(), text);
}

#[test]
fn the_encoding_flag_holds_for_plain_ascii_unless_the_format_is_always_utf8() {
    let edit = ("x", "é€");
    assert_edit(
        "a.st",
        Some("latin1"),
        &chunks(b"a ^'x'"),
        ("x", "é"),
        &chunks(b"a ^'\xe9'"),
    );
    assert_edit(
        "a.st",
        Some("windows-1252"),
        &chunks(b"a ^'\xe0x'"),
        edit,
        &chunks(b"a ^'\xe0\xe9\x80'"),
    );
    assert_edit(
        "a.st",
        Some("utf-16le"),
        &chunks(b"a ^'x'"),
        edit,
        &chunks("a ^'é€'".as_bytes()),
    );
    assert_edit(
        "a.rs",
        Some("latin1"),
        b"fn a() { \"x\" }",
        edit,
        "fn a() { \"é€\" }".as_bytes(),
    );
    let tonel = "Class { #name : #A }\nA >> a [ ^'x' ]";
    assert_edit(
        "a.st",
        Some("latin1"),
        tonel.as_bytes(),
        edit,
        tonel.replace('x', "é€").as_bytes(),
    );
}

/// Saves a method of `bytes`, edits it to the text `between` and then back, and asserts that it
/// stays in `encoding`. Each reading is a new one, with `flag` for `--encoding`.
#[cfg(unix)]
#[track_caller]
fn assert_encoding_holds(flag: Option<&str>, bytes: &[u8], between: &str, encoding: &str) {
    let scratch = Scratch::new();
    scratch.write("a.st", chunks(bytes));
    let first = method(&scratch, "a.st", flag).text();

    accept(&scratch, "a.st", flag, between);
    let read_again = method(&scratch, "a.st", flag);
    assert_eq!(read_again.text(), between);
    assert_eq!(read_again.file().encoding().to_string(), encoding);

    accept(&scratch, "a.st", flag, &first);
    assert_eq!(scratch.bytes("a.st"), chunks(bytes));
}

#[cfg(unix)]
#[test]
fn an_encoding_that_the_bytes_no_longer_show_holds_in_a_later_run() {
    assert_encoding_holds(None, b"a ^'\xe9'", "a ^'e'", "Latin-1");
    assert_encoding_holds(None, b"a ^'\x8e'", "a ^'e'", "MacRoman");
    assert_encoding_holds(None, b"a ^'\xe9'", "a ^'Ã©'", "Latin-1");
    assert_encoding_holds(None, b"a ^'\xe9'", "a ^'Õ'", "Latin-1");
    assert_encoding_holds(None, b"a ^'\xe9\xe0\x80'", "a ^'é'", "windows-1252");
    assert_encoding_holds(Some("latin1"), "a ^'é'".as_bytes(), "a ^'e'", "UTF-8");
}

#[test]
fn the_encoding_flag_corrects_a_guess_that_was_saved() {
    let scratch = Scratch::new();
    scratch.write("a.st", chunks(b"a ^'\xe4'"));
    accept(&scratch, "a.st", None, "a ^''");
    accept(&scratch, "a.st", Some("windows-1251"), "a ^'да'");
    assert_eq!(scratch.bytes("a.st"), chunks(b"a ^'\xe4\xe0'"));
    scratch.write("a.rs", b"fn a() { '\xe9' }");
    accept(&scratch, "a.rs", None, "fn a() { 'e' }");
    accept(&scratch, "a.rs", Some("utf-8"), "fn a() { 'é' }");
    assert_eq!(scratch.bytes("a.rs"), "fn a() { 'é' }".as_bytes());
}

#[test]
fn a_followed_file_keeps_its_encoding_when_another_editor_removes_the_last_accent() {
    let scratch = Scratch::new();
    scratch.write("a.st", chunks(b"a ^'\xe9'"));
    let (sender, updates) = mpsc::channel();
    scratch
        .sources("a.st")
        .watch(move |update| sender.send(update).is_ok());
    let mut library = Library::default();
    let mut wait_for = |text: &str| loop {
        library.apply(updates.recv().unwrap());
        if let Some(method) = library
            .methods()
            .iter()
            .find(|method| method.text() == text)
        {
            return method.clone();
        }
    };
    wait_for("a ^'é'");

    scratch.write("a.st", chunks(b"a ^'plain'"));
    scratch
        .writer()
        .accept(&wait_for("a ^'plain'"), "a ^'à'")
        .unwrap();
    assert_eq!(scratch.bytes("a.st"), chunks(b"a ^'\xe0'"));

    scratch.write("a.st", chunks("a ^'converted é'".as_bytes()));
    assert_eq!(
        wait_for("a ^'converted é'").file().encoding().to_string(),
        "UTF-8"
    );
}

#[test]
fn a_line_end_that_was_not_touched_stays_and_a_new_one_is_the_methods() {
    let cases: [(&str, (&str, &str), &str); 9] = [
        (
            "a\r^'one\ntwo\r\nthree', 1",
            ("1", "2"),
            "a\r^'one\ntwo\r\nthree', 2",
        ),
        ("a\r^'one\ntwo'", ("one", "uno"), "a\r^'uno\ntwo'"),
        (
            "a\r^'one\ntwo'",
            ("^", "self b.\n^"),
            "a\rself b.\r^'one\ntwo'",
        ),
        (
            "a\rself b. ^'one\ntwo'",
            (". ", ".\n"),
            "a\rself b.\r^'one\ntwo'",
        ),
        ("a ^'one\ntwo'", ("two'", "two'\n, 1"), "a ^'one\ntwo'\r, 1"),
        ("a\r^$\n", ("^", "^ "), "a\r^ $\n"),
        // The string moves past more lines than it has.
        (
            "a\rx := 'one\ntwo'.\rb c.\rd e.\rf g.\r^x",
            (
                "x := 'one\ntwo'.\nb c.\nd e.\nf g.",
                "b c.\nd e.\nf g.\n\ty := 'one\ntwo'.",
            ),
            "a\rb c.\rd e.\rf g.\r\ty := 'one\ntwo'.\r^x",
        ),
        // A CR and an LF that come to touch must still be two lines.
        ("a\r^'one\rtwo\nthree'", ("two", ""), "a\r^'one\r\r\nthree'"),
        ("a\r\n\"!!\n\" ^1", ("1", "2"), "a\r\n\"!!\n\" ^2"),
    ];
    for (before, edit, after) in cases {
        assert_edit(
            "a.st",
            None,
            &chunks(before.as_bytes()),
            edit,
            &chunks(after.as_bytes()),
        );
    }
}

#[test]
fn a_file_out_keeps_the_line_ends_in_literals() {
    let scratch = Scratch::new();
    scratch.write("a.st", chunks(b"a\r\"b\rc\"\r^'one\rtwo\r\nthree'"));
    scratch
        .writer()
        .file_out(scratch.read("a.st").methods(), &scratch.path("out.st"))
        .unwrap();
    assert!(
        scratch
            .text("out.st")
            .ends_with("\na\n\"b\nc\"\n^'one\rtwo\r\nthree'! !\n")
    );
}

#[test]
fn rust_keeps_its_line_ends_and_its_stray_returns() {
    for (before, edit, after) in [
        (
            "fn a() {\r\n\"x\ny\";\n1\r\n}\r\n",
            ("1", "b();\n2"),
            "fn a() {\r\n\"x\ny\";\nb();\r\n2\r\n}\r\n",
        ),
        (
            "fn a() { r\"x\ry\"; 1 }\n",
            ("1", "\n2"),
            "fn a() { r\"x\ry\"; \n2 }\n",
        ),
        (
            "fn a() {\n// x\r\r\n1 }\n",
            ("1", "2"),
            "fn a() {\n// x\r\r\n2 }\n",
        ),
        (
            "fn a() {\r1\r}\r",
            ("1", "b();\n2"),
            "fn a() {\rb();\r2\r}\r",
        ),
    ] {
        assert_edit("a.rs", None, before.as_bytes(), edit, after.as_bytes());
    }
}

#[test]
fn an_opening_bracket_stays_where_it_was() {
    for method in [
        "a[\n^1 ]",
        "a\r\n[\n^1\n]",
        "a  [^1]",
        "a \"note\" [ ^1 ]",
        "a [ ^'x\r\ny', 1 ]",
    ] {
        let tonel = format!("Class {{ #name : #A }}\nA >> {method}");
        let gnu = format!("A extend [\nb [ ]\n{method}\n]");
        for before in [tonel, gnu] {
            assert_edit(
                "a.st",
                None,
                before.as_bytes(),
                ("1", "2"),
                before.replace('1', "2").as_bytes(),
            );
        }
    }
}

#[test]
fn characters_with_two_spellings_or_with_no_way_back_keep_their_bytes() {
    // Shift_JIS has NEC's and IBM's duplicates and a private area. The others have their own such
    // cases.
    let cases: [(&str, &[u8]); 4] = [
        (
            "shift_jis",
            b"\x87\x90\x81\xe0\xed\x40\xfa\x54\xf0\x40\x95\x5c",
        ),
        ("euc-jp", b"\x8f\xb0\xa1\xad\xf0"),
        ("big5", b"\x88\x62\xa2\x44"),
        ("gbk", b"\xa2\xe3\x81\x30\x81\x30"),
    ];
    for (encoding, odd) in cases {
        let file = |value: &[u8]| {
            let methods = [
                [b"b ^'", odd, b"'"].concat(),
                [b"a ^'", odd, value, odd, b"'"].concat(),
                [b"c ^'", odd, b"'"].concat(),
            ];
            chunks(&methods.join(b"!\r".as_slice()))
        };
        assert_edit(
            "a.st",
            Some(encoding),
            &file(b"1"),
            ("1", "2\n3"),
            &file(b"2\r3"),
        );
    }
    let edit = ("1", "日\u{e000}");
    assert_edit(
        "a.st",
        Some("sjis"),
        &chunks(b"a ^'\xf0\x401'"),
        edit,
        &chunks(b"a ^'\xf0\x40\x93\xfa\xf0\x40'"),
    );
}

#[test]
fn a_character_that_would_read_back_as_another_is_refused() {
    let scratch = Scratch::new();
    scratch.write("a.st", chunks(b"a ^'\x93\xfa'"));
    let refusal = scratch
        .writer()
        .accept(&method(&scratch, "a.st", Some("shift_jis")), "a ^'日¥'")
        .unwrap_err();
    assert_eq!(
        refusal.to_string(),
        "The file's encoding, Shift_JIS, has no '¥'."
    );
}

/// How many edits each of the racing browsers makes.
const EDITS: usize = 40;

/// Counts up to [`EDITS`] in one method, and reads the file again whenever another has saved first.
fn count_up(sources: &Sources, selector: &str, writer: &MethodWriter) {
    let mut saved = 0;
    while saved < EDITS {
        let method = method_in(&sources.read(), selector);
        assert_eq!(
            method.text(),
            format!("{selector} ^{saved}"),
            "an edit was lost"
        );
        match writer.accept(&method, &format!("{selector} ^{}", saved + 1)) {
            Ok(_) => saved += 1,
            Err(SaveError::File(_, FileError::ChangedOnDisk)) => {}
            Err(error) => panic!("{error}"),
        }
    }
}

/// The test runs itself as the browsers. Each counts up in a method of its own.
#[test]
fn browsers_that_save_into_one_file_at_once_lose_no_edit() {
    if let Some(path) = env::var_os("RACE_FILE") {
        let sources = Sources::new(vec![path.into()], None).unwrap();
        let selector = env::var("RACE_SELECTOR").unwrap();
        let writer = writer_with_journal(env::var_os("RACE_JOURNAL").unwrap());
        count_up(&sources, &selector, &writer);
        return;
    }

    let scratch = Scratch::new();
    let file_at = |count| chunks(format!("a ^{count}!\rb ^{count}!\rc ^{count}").as_bytes());
    scratch.write("a.st", file_at(0));
    let journal = scratch.writer().journal;
    let browsers = ["a", "b", "c"].map(|selector| {
        Command::new(env::current_exe().unwrap())
            .arg("browsers_that_save")
            .env("RACE_FILE", scratch.path("a.st"))
            .env("RACE_SELECTOR", selector)
            .env("RACE_JOURNAL", journal.path())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap()
    });
    for output in browsers.map(|browser| browser.wait_with_output().unwrap()) {
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(output.status.success(), "{report}");
    }

    assert_eq!(scratch.bytes("a.st"), file_at(EDITS));
    let torn_lines = journal.read().unwrap().unreadable_lines;
    assert_eq!(torn_lines, 0);
}

#[test]
fn two_filetree_methods_that_are_given_one_name_at_once_both_survive() {
    let folder = "Windmill.package/Windmill.class/instance";
    for _ in 0..20 {
        let scratch = Scratch::new();
        let methods = scratch.read(folder).methods().clone();
        let rename = |method| scratch.writer().accept(method, "same ^1").is_ok();
        let (second_won, first_won) = thread::scope(|scope| {
            let other = scope.spawn(|| rename(&methods[0]));
            (rename(&methods[1]), other.join().unwrap())
        });
        assert_ne!(first_won, second_won);

        let loser = if first_won { &methods[1] } else { &methods[0] };
        assert_eq!(
            scratch.method(folder, loser.selector()).text(),
            loser.text()
        );
        let file_count = fs::read_dir(scratch.path(folder)).unwrap().count();
        assert_eq!(file_count, methods.len());
    }
}
