//! Saves in child processes, which are killed, or lack room or rights.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use smalltalk_mvc::documents::{Document, DocumentKind};
use smalltalk_mvc::testing::Harness;

use crate::support::{Home, User};

/// The variable that names the file for a test that runs itself as a second process.
const CHILD_FILE: &str = "DOCUMENT_TEST_FILE";
const SIZE: usize = 1 << 20;

/// Returns the file to work on, if this is such a second process.
fn file_of_child() -> Option<PathBuf> {
    env::var_os(CHILD_FILE).map(PathBuf::from)
}

/// Opens `path` as a document of one byte that is repeated, and changes that byte. Its writer says
/// when the file is about to be written.
fn open_and_edit(path: &Path) -> (Harness, Document<u8>) {
    let write = |&byte: &u8| {
        let bytes = vec![byte; SIZE];
        println!("writing");
        bytes
    };
    let read = |bytes: &[u8]| bytes.first().copied().ok_or("it is empty");
    let kind =
        DocumentKind::bytes("Data", "bin", read, write).window(|top, _| _ = top.size(20, 20));
    let (app, data) = Harness::open_returning(|ui| {
        smalltalk_mvc::tools::UserFolders::within(path.with_file_name("user")).install(ui);
        kind.start_with(ui, [path])
    });
    data.value()
        .change(&app, |byte| *byte = byte.wrapping_add(1));
    (app, data)
}

/// Has a child save `path`, and kills it `delay` after it begins to write. Returns whether the save
/// had not ended by then.
fn kill_saver(path: &Path, delay: Duration) -> bool {
    let mut child = Command::new(env::current_exe().unwrap())
        .args(["kills_in_mid_save", "--nocapture"])
        .env(CHILD_FILE, path)
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().ends_with("writing")));
    thread::sleep(delay);
    child.kill().unwrap();
    child.wait().unwrap();
    !lines.any(|line| line.unwrap() == "saved")
}

#[test]
fn two_hundred_kills_in_mid_save_each_leave_the_old_file_or_the_new() {
    const KILLS: usize = 200;
    const STEPS_IN_A_SAVE: u32 = 40;

    if let Some(path) = file_of_child() {
        let (mut app, data) = open_and_edit(&path);
        app.with_control(async move |cx| {
            assert!(data.save(cx).await);
            println!("saved");
        });
        return;
    }

    let home = Home::new();
    let path = home.write("a.bin", vec![0; SIZE]);
    let start = Instant::now();
    smalltalk_mvc::tools::write_atomically(&path, vec![0; SIZE]).unwrap();
    let step = (start.elapsed() / STEPS_IN_A_SAVE).min(Duration::from_millis(1));

    // Each kill comes a step later than the last, so that they sweep the whole of a save. One that
    // comes too late does not count, and starts the sweep again.
    let mut delay = Duration::ZERO;
    let mut old: u8 = 0;
    let mut kills = 0;
    let mut kills_that_left_the_old = 0;
    while kills < KILLS {
        let was_in_mid_save = kill_saver(&path, delay);
        let bytes = fs::read(&path).unwrap();
        let is_old = bytes == vec![old; SIZE];
        assert!(is_old || bytes == vec![old.wrapping_add(1); SIZE]);
        old = bytes[0];

        if was_in_mid_save {
            kills += 1;
            kills_that_left_the_old += usize::from(is_old);
            delay += step;
        } else {
            assert!(!is_old);
            delay = Duration::ZERO;
        }
    }
    println!("{kills_that_left_the_old} of {KILLS} kills left the old file");
    assert!(kills_that_left_the_old > 0);
}

/// Saves `path`, and checks that this fails for `reason` and that the edit is kept.
#[cfg(unix)]
fn fail_to_save(path: &Path, reason: &str) {
    let (mut app, data) = open_and_edit(path);
    app.with_control(async move |cx| data.save(cx).await);
    let message = app.prompt();
    assert!(
        message.starts_with(&format!("Cannot save a.bin: {reason}")),
        "{message}"
    );
    assert_eq!(app.click("OK").window_labels(), ["a.bin *"]);
}

/// A limit on the size of files makes a write fail part of the way through, as a full disk does.
#[test]
#[cfg(unix)]
fn a_save_that_runs_out_of_room_leaves_the_old_file() {
    if let Some(path) = file_of_child() {
        return fail_to_save(&path, "File too large");
    }
    let home = Home::new();
    let path = home.write("a.bin", "old");
    let output = Command::new("sh")
        .args([
            "-c",
            r#"trap "" XFSZ; ulimit -f 100; exec "$0" out_of_room"#,
        ])
        .arg(env::current_exe().unwrap())
        .env(CHILD_FILE, &path)
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    assert_eq!(home.read("a.bin"), "old");
}

#[test]
#[cfg(unix)]
fn a_user_with_no_rights_is_told_so() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    use std::os::unix::process::CommandExt;

    const NOBODY: u32 = 65534;

    if let Some(path) = file_of_child() {
        let secret = path.with_file_name("secret.txt");
        let app = Harness::open(|ui| _ = crate::support::notes().start_with(ui, [secret]));
        assert!(
            app.prompt()
                .starts_with("Cannot open secret.txt: Permission denied")
        );
        return fail_to_save(&path, "");
    }

    let home = Home::new();
    let set_mode = |path: &Path, mode| fs::set_permissions(path, PermissionsExt::from_mode(mode));
    let path = home.write("a.bin", "old");
    set_mode(&path, 0o666).unwrap();
    set_mode(&home.write("secret.txt", ""), 0).unwrap();
    // The test runs from a copy, since the original may be in a folder that is private.
    let program = home.path("test");
    let mut command = Command::new(env::current_exe().unwrap());
    if path.metadata().unwrap().uid() == 0 {
        let mut copy = Command::new("cp");
        copy.arg(command.get_program()).arg(&program);
        assert!(copy.status().unwrap().success());
        command = Command::new(program);
        command.uid(NOBODY).gid(NOBODY).current_dir("/");
    }

    set_mode(&home.path(""), 0o555).unwrap();
    let output = command
        .arg("with_no_rights")
        .env(CHILD_FILE, &path)
        .output();
    set_mode(&home.path(""), 0o700).unwrap();
    let output = output.unwrap();
    assert!(output.status.success(), "{output:?}");
    assert_eq!(home.read("a.bin"), "old");
}
