//! The `demo-browser` program, with no display.

use std::fs;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use smalltalk_mvc::graphics::Form;

const SOURCES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/sources");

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

fn rows(table: &Value) -> Vec<String> {
    let line = |row: &Value| {
        let [owner, selector, path] = [0, 1, 2].map(|column| row[column].as_str().unwrap());
        format!(
            "{owner}\t{selector}\t{}\t{}",
            path.replace('/', std::path::MAIN_SEPARATOR_STR),
            row[3]
        )
    };
    table.as_array().into_iter().flatten().map(line).collect()
}

#[track_caller]
fn assert_lists(case: &Value, query: &[&str], mut expected: Vec<String>) {
    let output = run(
        SOURCES,
        &[&[case["input"].as_str().unwrap(), "--list"], query].concat(),
    );
    let mut listed = lines(&output.stdout);
    listed.retain(|row| !rows(&case["optional_rows"]).contains(row));
    listed.sort();
    expected.sort();
    assert!(output.status.success());
    assert_eq!(listed, expected, "{} {query:?}", case["input"]);
}

#[test]
fn the_desktop_and_the_look_are_chosen_by_flags() {
    let folder = tempfile::tempdir().unwrap();
    let picture = folder.path().join("shot.png");
    let run = |look| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_demo-browser"));
        command
            .args([
                "--desktop",
                "--look",
                look,
                "--senders",
                "flash",
                "--screenshot",
            ])
            .arg(&picture)
            .output()
            .unwrap()
    };
    assert!(run("classic").status.success());
    let shot = smalltalk_mvc::graphics::Form::from_png(&std::fs::read(&picture).unwrap()).unwrap();
    assert!(
        shot.width() == 1200
            && shot
                .pixels()
                .iter()
                .all(|&pixel| pixel == 0xff00_0000 || pixel == 0xffff_ffff)
    );
    assert!(String::from_utf8_lossy(&run("pink").stderr).contains("choose classic, light or dark"));
}

#[test]
fn every_format_gives_every_expected_row_and_query() {
    let file: Value = serde_json::from_str(include_str!("sources/expected.json")).unwrap();
    let cases = file["cases"].as_array().unwrap();
    assert_eq!(cases.len(), 14);
    for case in cases {
        let all = rows(&case["rows"]);
        assert_lists(case, &[], all.clone());
        for (name, senders) in case["senders"].as_object().unwrap() {
            assert_lists(case, &["--senders", name], rows(senders));
            let implementors = all
                .iter()
                .filter(|row| row.split('\t').nth(1) == Some(name))
                .cloned()
                .collect();
            assert_lists(case, &["--implementors", name], implementors);
        }
    }
}

#[test]
fn a_file_with_no_methods_or_an_unknown_encoding_is_said_to_be_so() {
    let output = run(SOURCES, &["expected.json", "--list"]);
    assert!(output.stdout.is_empty() && lines(&output.stderr)[0].contains("no methods found"));
    assert!(lines(&run(SOURCES, &["--encoding", "morse"]).stderr)[0].contains("macroman"));
}

#[test]
fn a_file_that_does_not_parse_is_named() {
    let complaints = lines(&run(SOURCES, &["rust-shed", "--list"]).stderr);
    assert!(
        complaints.len() == 1 && complaints[0].contains("half_written.rs:"),
        "{complaints:?}"
    );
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
    assert_eq!(lines(&output.stderr), [""; 0]);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn a_path_that_cannot_be_read_gets_one_line_and_a_failure() {
    for arguments in [&["nowhere.st"][..], &["Abacus.st", "nowhere.st", "--list"]] {
        let output = run(SOURCES, arguments);
        let complaints = lines(&output.stderr);
        assert!(
            complaints.len() == 1
                && complaints[0].starts_with("demo-browser: cannot read nowhere.st: ")
        );
        assert!(!output.status.success() && output.stdout.is_empty());
    }
}

#[test]
fn a_screenshot_is_a_png_of_the_window() {
    let folder = tempfile::tempdir().unwrap();
    assert!(
        run(&folder, &[SOURCES, "--screenshot", "shot.png"])
            .status
            .success()
    );
    assert_eq!(
        Form::from_png(&fs::read(folder.path().join("shot.png")).unwrap())
            .unwrap()
            .width(),
        920
    );
    let failed = run(&folder, &[SOURCES, "--screenshot", "no/such/shot.png"]);
    assert!(
        !failed.status.success()
            && lines(&failed.stderr)
                .last()
                .unwrap()
                .contains("cannot write no/such/shot.png")
    );
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_it_says_so_and_draws_a_picture() {
    let folder = tempfile::tempdir().unwrap();
    let output = browser(SOURCES, &["Abacus.st"])
        .env("TMPDIR", folder.path())
        .output()
        .unwrap();
    assert!(output.status.success() && lines(&output.stderr)[0].contains("no display"));
    let picture = &lines(&output.stdout)[0];
    assert!(
        Path::new(picture).starts_with(&folder)
            && Form::from_png(&fs::read(picture).unwrap()).is_ok()
    );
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
    assert!(output.status.success() && output.stderr.is_empty());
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
        let mut command = browser(
            &folder,
            &[SOURCES, flag, "--read-only", "--screenshot", "shot.png"],
        );
        assert!(
            command
                .env("XDG_DATA_HOME", folder.path())
                .output()
                .unwrap()
                .status
                .success()
        );
        assert_eq!(
            Form::from_png(&fs::read(folder.path().join("shot.png")).unwrap())
                .unwrap()
                .width(),
            width
        );
    }
}
