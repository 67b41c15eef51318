//! A real VNC client: vncdotool, which `.ci/run` installs and puts on the PATH.

use std::path::Path;
use std::process::Command;

use smalltalk_mvc::graphics::{Color, Form};

use crate::desktop::{Desktop, Program, eventually};
use crate::example;

const LOCAL_INK: Color = Color::hex(0x2f_6f_de);
const GUEST_INK: Color = Color::hex(0xd9_48_0f);

/// Runs `commands`, and returns what the client then sees.
fn vncdo(server: &str, password: &str, commands: &str, picture: &Path) -> Option<Form> {
    Command::new("vncdo")
        .args(["--timeout", "15", "--server", server])
        .arg(format!("--password={password}"))
        .args(commands.split_whitespace())
        .arg("capture")
        .arg(picture)
        .output()
        .expect("vncdo is installed");
    let png = std::fs::read(picture).ok()?;
    Some(Form::from_png(&png).unwrap())
}

#[test]
#[ignore = "needs a real window and vncdotool"]
fn a_real_client_sees_the_drawing_and_draws_on_it_and_a_wrong_password_gets_no_pixel() {
    let folder = tempfile::tempdir().unwrap();
    let desktop = Desktop::with_window_manager();
    let any_port = "0";
    let mut command = desktop.command(example("shared_sketch"));
    command.arg(any_port).env_remove("MVC_SHARE_PASSWORD");
    let program = Program::start(&mut command);
    let window = desktop.window_titled("Shared sketch");
    let printed = |prefix| {
        program
            .output()
            .lines()
            .find_map(|line| line.strip_prefix(prefix).map(str::to_owned))
            .unwrap()
    };
    let password = printed("password: ");
    // A VNC client takes a port, rather than a display's number, after two colons.
    let server = printed("sharing on ").replace(':', "::");
    let ink_at = |x, y| {
        desktop
            .screenshot(&window)
            .and_then(|shot| shot.color_at(x, y))
    };

    desktop.at(&window, (100, 100), &["mousedown", "1"]);
    eventually("the local stroke begins", || {
        ink_at(100, 100) == Some(LOCAL_INK)
    });
    desktop.at(&window, (300, 100), &["mouseup", "1"]);
    eventually("the local stroke shows", || {
        ink_at(200, 100) == Some(LOCAL_INK)
    });

    let stroke = "move 100 200 mousedown 1 move 300 200 mouseup 1";
    assert_eq!(
        vncdo(&server, "wrong", stroke, &folder.path().join("refused.png")),
        None
    );
    assert_eq!(ink_at(200, 200), Some(Color::WHITE));

    vncdo(&server, &password, stroke, &folder.path().join("drawn.png")).unwrap();
    eventually("the guest's stroke shows", || {
        ink_at(200, 200) == Some(GUEST_INK)
    });
    assert_eq!(
        vncdo(&server, &password, "", &folder.path().join("seen.png")),
        desktop.screenshot(&window)
    );
}
