//! The folders that a program has in the harness.

use crate::support::*;

#[test]
fn each_harness_has_scratch_folders_that_go_with_it() {
    let app = Harness::open(|ui| open_named(ui, "main", &COLUMNS));
    let state = UserFolders::of(&app).state().to_owned();
    assert!(state.starts_with(std::env::temp_dir()) && !state.exists());
    assert_ne!(UserFolders::of(Harness::new()).state(), state);

    UserFolders::of(&app).create_state().unwrap();
    assert!(state.is_dir());
    drop(app);
    assert!(!state.parent().unwrap().exists());
}

#[cfg(unix)]
#[test]
fn a_new_folder_is_private() {
    use std::os::unix::fs::PermissionsExt;

    let folders = UserFolders::scratch();
    let metadata = fs::metadata(folders.create_settings().unwrap()).unwrap();
    assert_eq!(metadata.permissions().mode() & 0o777, 0o700);
}
