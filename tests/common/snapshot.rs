//! Pictures in the docs that are also snapshots. With `UPDATE_SNAPSHOTS=1` the tests redraw them.

use std::fs;
use std::path::Path;

use smalltalk_mvc::graphics::Form;

/// Fails unless `drawn` equals the picture docs/images/`name`. A differing one is saved to look at.
pub fn assert_is_in_docs(name: &str, drawn: &Form) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("docs/images")
        .join(name);
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        fs::write(&path, drawn.to_png().unwrap()).unwrap();
    }
    if *drawn != Form::from_png(&fs::read(&path).unwrap()).unwrap() {
        let differing = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::write(&differing, drawn.to_png().unwrap()).unwrap();
        panic!("{} differs from {}", differing.display(), path.display());
    }
}
