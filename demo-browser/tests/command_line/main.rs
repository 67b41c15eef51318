//! The `demo-browser` program, with no display.

mod finding;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::{MAIN_SEPARATOR_STR, Path};
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use smalltalk_mvc::graphics::Form;
use support::{DIALECTS, SOURCES};

/// Returns a command that runs the browser in `folder`, with no display.
fn browser(folder: impl AsRef<Path>, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_demo-browser"));
    command.current_dir(folder).args(arguments);
    command
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .env_remove("WAYLAND_SOCKET");
    command
}

fn run(folder: impl AsRef<Path>, arguments: &[&str]) -> Output {
    browser(folder, arguments).output().unwrap()
}

fn lines(bytes: &[u8]) -> Vec<String> {
    String::from_utf8_lossy(bytes)
        .lines()
        .map(str::to_owned)
        .collect()
}

fn read_png(path: impl AsRef<Path>) -> Form {
    Form::from_png(&fs::read(path).unwrap()).unwrap()
}

/// Returns a table of `expected.json` as `--list` prints it. A missing table is empty.
fn rows(table: &Value) -> Vec<String> {
    let to_line = |row: &Value| {
        let owner = row[0].as_str().unwrap();
        let selector = row[1].as_str().unwrap();
        let path = row[2].as_str().unwrap().replace('/', MAIN_SEPARATOR_STR);
        let line = &row[3];
        format!("{owner}\t{selector}\t{path}\t{line}")
    };
    match table.as_array() {
        Some(rows) => rows.iter().map(to_line).collect(),
        None => Vec::new(),
    }
}

/// Asserts that `--list`, with the flags `query`, prints the rows `expected` for a case's input.
#[track_caller]
fn assert_lists(folder: &str, case: &Value, query: &[&str], mut expected: Vec<String>) {
    let input = case["input"].as_str().unwrap();
    let output = browser(folder, &[input, "--list"])
        .args(query)
        .output()
        .unwrap();
    assert!(output.status.success());

    let optional = rows(&case["optional_rows"]);
    let mut listed = lines(&output.stdout);
    listed.retain(|row| !optional.contains(row));
    listed.sort();
    expected.sort();
    assert_eq!(listed, expected, "{input} {query:?}");
}

#[test]
fn the_desktop_and_the_look_are_chosen_by_flags() {
    const BLACK: u32 = 0xff00_0000;
    const WHITE: u32 = 0xffff_ffff;

    let folder = tempfile::tempdir().unwrap();
    let run_with_look = |look| {
        browser(&folder, &["--desktop", "--look", look])
            .args(["--senders", "flash", "--screenshot", "shot.png"])
            .output()
            .unwrap()
    };
    assert!(run_with_look("classic").status.success());
    let shot = read_png(folder.path().join("shot.png"));
    assert_eq!(shot.width(), 1200);
    assert!(
        shot.pixels()
            .iter()
            .all(|&pixel| matches!(pixel, BLACK | WHITE))
    );

    let refusal = run_with_look("pink").stderr;
    assert!(String::from_utf8_lossy(&refusal).contains("choose classic, light or dark"));
}

#[test]
fn every_format_gives_every_expected_row_and_query() {
    assert_expected_cases(SOURCES, 14);
}

#[test]
fn every_dialect_gives_every_expected_row_and_query() {
    assert_expected_cases(DIALECTS, 11);
}

/// Asserts that the `count` cases in the `expected.json` of `folder` give their rows.
fn assert_expected_cases(folder: &str, count: usize) {
    let json = fs::read(Path::new(folder).join("expected.json")).unwrap();
    let file: Value = serde_json::from_slice(&json).unwrap();
    let cases = file["cases"].as_array().unwrap();
    assert_eq!(cases.len(), count);
    for case in cases {
        let all = rows(&case["rows"]);
        assert_lists(folder, case, &[], all.clone());
        for (name, senders) in case["senders"].as_object().unwrap() {
            assert_lists(folder, case, &["--senders", name], rows(senders));
            let implementors = all
                .iter()
                .filter(|row| row.split('\t').nth(1) == Some(name))
                .cloned()
                .collect();
            assert_lists(folder, case, &["--implementors", name], implementors);
        }
    }
}

#[test]
fn files_that_are_passed_over_are_counted_in_one_line() {
    let folder = tempfile::tempdir().unwrap();
    let stderr_with = |name, text| {
        fs::write(folder.path().join(name), text).unwrap();
        let output = run(&folder, &[".", "--list"]);
        assert!(output.status.success());
        lines(&output.stderr)
    };
    let reason = "a.cls: it is in no format that the browser reads";
    let line = |count| format!("demo-browser: passed over {count} .{MAIN_SEPARATOR_STR}{reason}");

    assert_eq!(stderr_with("c.rs", "fn f() {}"), [""; 0]);
    assert_eq!(stderr_with("a.cls", "\\relax"), [line("1 file,")]);
    assert_eq!(stderr_with("b.gs", "f();"), [line("2 files, such as")]);
}

#[test]
fn a_file_with_no_methods_or_an_unknown_encoding_is_said_to_be_so() {
    let output = run(SOURCES, &["expected.json", "--list"]);
    assert!(output.stdout.is_empty());
    assert!(lines(&output.stderr)[0].contains("no methods found"));

    let output = run(SOURCES, &["--encoding", "morse"]);
    assert!(lines(&output.stderr)[0].contains("macroman"));
}

#[test]
fn a_file_that_does_not_parse_is_named() {
    let complaints = lines(&run(SOURCES, &["rust-shed", "--list"]).stderr);
    assert_eq!(complaints.len(), 1, "{complaints:?}");
    assert!(complaints[0].contains("half_written.rs:"), "{complaints:?}");
}

#[test]
fn with_no_path_it_lists_its_own_source_from_any_folder() {
    let folder = tempfile::tempdir().unwrap();
    let output = run(&folder, &["--list", "--implementors", "control_loop"]);
    assert!(
        lines(&output.stdout)
            .iter()
            .any(|row| row.starts_with("Controller\tcontrol_loop\tmvc-core/src/"))
    );
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn a_path_that_cannot_be_read_gets_one_line_and_a_failure() {
    for arguments in [&["nowhere.st"][..], &["Abacus.st", "nowhere.st", "--list"]] {
        let output = run(SOURCES, arguments);
        let complaints = lines(&output.stderr);
        assert_eq!(complaints.len(), 1);
        assert!(complaints[0].starts_with("demo-browser: cannot read nowhere.st: "));
        assert!(!output.status.success());
        assert!(output.stdout.is_empty());
    }
}

#[test]
fn a_screenshot_is_a_png_of_the_window() {
    let folder = tempfile::tempdir().unwrap();
    let output = run(&folder, &[SOURCES, "--screenshot", "shot.png"]);
    assert!(output.status.success());
    assert_eq!(read_png(folder.path().join("shot.png")).width(), 920);

    let failed = run(&folder, &[SOURCES, "--screenshot", "no/such/shot.png"]);
    assert!(!failed.status.success());
    let complaint = lines(&failed.stderr).pop().unwrap();
    assert!(complaint.contains("cannot write no/such/shot.png"));
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_it_says_so_and_draws_a_picture() {
    let folder = tempfile::tempdir().unwrap();
    let output = browser(SOURCES, &["Abacus.st"])
        .env("TMPDIR", folder.path())
        .output()
        .unwrap();
    assert!(output.status.success());
    assert!(lines(&output.stderr)[0].contains("no display"));
    let picture = &lines(&output.stdout)[0];
    assert!(Path::new(picture).starts_with(&folder));
    assert!(read_png(picture).width() > 0);
}

#[test]
fn a_closed_pipe_ends_the_list_quietly() {
    let mut child = browser(SOURCES, &["--list"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    assert!(output.stderr.is_empty());
}

#[test]
#[cfg(unix)]
fn odd_names_link_loops_and_repeats_give_one_line_for_each_method() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a\tb\n.rs"), "fn f() {}").unwrap();
    std::os::unix::fs::symlink(".", folder.path().join("loop")).unwrap();
    assert_eq!(
        lines(&run(&folder, &[".", ".", "--list"]).stdout),
        ["\tf\t./a\\tb\\n.rs\t1"]
    );
}

#[test]
fn flags_open_the_system_browser_and_the_change_list() {
    let folder = tempfile::tempdir().unwrap();
    for (flag, width) in [("--system", 1000), ("--changes", 820)] {
        let output = browser(&folder, &[SOURCES, flag, "--read-only"])
            .args(["--screenshot", "shot.png"])
            .env("XDG_DATA_HOME", folder.path())
            .output()
            .unwrap();
        assert!(output.status.success());
        assert_eq!(read_png(folder.path().join("shot.png")).width(), width);
    }
}
