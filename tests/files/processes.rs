//! Savers that race, and savers that are killed.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::Barrier;
use std::time::Duration;
use std::{env, fs, process, thread};

use smalltalk_mvc::tools::{FileError, TextFile, write_atomically};

use crate::{CHILD_FILE, file_of_child, folder_with, names_in};

/// Runs `test` again in a second process, which works on `path`.
fn start(test: &str, path: &Path) -> Child {
    let mut command = Command::new(env::current_exe().unwrap());
    command
        .args([test, "--nocapture"])
        .env(CHILD_FILE, path)
        .stdout(Stdio::piped());
    command.spawn().unwrap()
}

/// Adds a line to the file, and tries again for as long as another saver gets in first.
fn append_line(path: &Path, line: &str) {
    loop {
        let mut file = TextFile::read(path).unwrap();
        match file.write(&format!("{}{line}\n", file.text())) {
            Err(FileError::ChangedOnDisk) => {}
            outcome => return outcome.unwrap(),
        }
    }
}

#[test]
fn racing_processes_lose_no_edit() {
    const EDITS: usize = 50;
    if let Some(path) = file_of_child() {
        for edit in 0..EDITS {
            append_line(&path, &format!("{} {edit}", process::id()));
        }
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    let children: Vec<_> = (0..4).map(|_| start("racing_processes", &path)).collect();
    let mut expected = Vec::new();
    for child in children {
        expected.extend((0..EDITS).map(|edit| format!("{} {edit}", child.id())));
        assert!(child.wait_with_output().unwrap().status.success());
    }
    let text = fs::read_to_string(&path).unwrap();
    assert_eq!(text.lines().count(), expected.len());
    assert!(
        expected
            .iter()
            .all(|edit| text.lines().any(|line| line == edit))
    );
    assert_eq!(names_in(&folder), ["file"]);
}

#[test]
fn of_two_that_make_one_file_the_second_is_told() {
    let folder = tempfile::tempdir().unwrap();
    for round in 0..50 {
        let path = folder.path().join(round.to_string());
        let both_have_read = Barrier::new(2);
        let make = |text| {
            let mut file = TextFile::read(&path).unwrap();
            both_have_read.wait();
            file.write(text)
        };
        let outcomes = thread::scope(|scope| {
            let other = scope.spawn(|| make("theirs"));
            (make("ours"), other.join().unwrap())
        });
        let winner = match outcomes {
            (Ok(()), Err(FileError::ChangedOnDisk)) => "ours",
            (Err(FileError::ChangedOnDisk), Ok(())) => "theirs",
            outcomes => panic!("{outcomes:?}"),
        };
        assert_eq!(fs::read_to_string(&path).unwrap(), winner);
    }
}

#[test]
fn a_killed_saver_leaves_a_whole_file_and_nothing_that_outlasts_the_next_save() {
    let versions = [vec![b'a'; 1 << 20], vec![b'b'; 1 << 20]];
    if let Some(path) = file_of_child() {
        // The child stops in the end, in case its parent fails to kill it.
        for version in versions.iter().cycle().take(2000) {
            write_atomically(&path, version).unwrap();
            println!("saved");
        }
        return;
    }
    let (folder, path) = folder_with("");
    for round in 0..20 {
        let mut child = start("a_killed_saver", &path);
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert!(lines.any(|line| line.unwrap().ends_with("saved")));
        // Waits longer in each round, so that the kills fall on different steps of a save.
        thread::sleep(Duration::from_micros(round * 370));
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(versions.contains(&fs::read(&path).unwrap()));
    }
    write_atomically(&path, "last").unwrap();
    assert_eq!(names_in(&folder), ["file"]);
}
