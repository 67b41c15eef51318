//! Has the system open an address, or in a test only notes it.

use std::process::{Child, Command, Stdio};
use std::time::Duration;

use mvc_controllers::Notice;
use mvc_core::{Control, ViewRef, on_thread, tr, tr_with};

use super::address::Address;
use crate::system::HasWindowSystem;

/// The system's opener, and what it needs before the address.
const OPENER: (&str, &[&str]) = if cfg!(windows) {
    ("rundll32.exe", &["url.dll,FileProtocolHandler"])
} else if cfg!(target_os = "macos") {
    ("open", &[])
} else {
    ("xdg-open", &[])
};
/// An opener can last as long as the browser that it starts. If it fails later than this, that is
/// no failure to open.
const TIME_TO_FAIL: Duration = Duration::from_secs(10);

/// The addresses that a program with no window system has asked to open, as a global.
#[derive(Clone, Default)]
pub(crate) struct OpenedAddresses(pub Vec<String>);

/// Opens `address` in the user's browser or mail program, or tells the user why it cannot.
///
/// Only an address that starts with `http://`, `https://` or `mailto:` is opened, so it is safe to
/// give it one from a document. It goes through no shell. A guest in a shared window can open none,
/// and the test harness only [notes it](crate::testing::Harness::opened_addresses).
///
/// ```
/// # use smalltalk_mvc::prelude::*;
/// use smalltalk_mvc::stock::open_address;
///
/// let help = ButtonView::new("Help", async |cx| {
///     open_address(cx, "https://example.org/manual").await;
/// });
/// ```
pub async fn open_address(cx: Control<'_>, address: &str) {
    let address = match Address::parse(address) {
        Ok(address) => address,
        Err(error) => return Notice::show(cx, error).await,
    };
    if cx.sensor().is_guest() {
        return Notice::show(cx, tr("A guest cannot open a link on this computer.")).await;
    }

    let HasWindowSystem(is_real) = cx.ui().global();
    if !is_real {
        let OpenedAddresses(mut opened) = cx.ui().global();
        opened.push(address.as_str().to_owned());
        return cx.ui().set_global(OpenedAddresses(opened));
    }
    match command_to_open(&address).spawn() {
        Ok(opener) => report_failure_of(opener, cx.view().top_view(), address),
        Err(_) => show_failure(cx, &address).await,
    }
}

fn command_to_open(address: &Address) -> Command {
    let (program, arguments) = OPENER;
    let mut command = Command::new(program);
    command.args(arguments).arg(address.as_str());
    command.stdin(Stdio::null()).stdout(Stdio::null());
    command
}

/// Waits for `opener` in the background, and tells the user of the window `top` if it fails.
fn report_failure_of(mut opener: Child, top: ViewRef<'_>, address: Address) {
    let ending = on_thread(move || opener.wait());
    let deadline = top.ui().now() + TIME_TO_FAIL;
    let top_id = top.id();
    top.fork(async move |ui| {
        let has_failed = ending.await.is_ok_and(|status| !status.success());
        if has_failed && ui.now() < deadline {
            let top = ui.view(top_id);
            top.take_turn(async move |cx| show_failure(cx, &address).await);
        }
    });
}

async fn show_failure(cx: Control<'_>, address: &Address) {
    let address = address.as_str();
    let message = tr_with(
        "No program could open “{address}”.",
        &[("address", &address)],
    );
    Notice::show(cx, message).await;
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn the_opener_gets_the_address_as_one_argument_that_no_shell_has_read() {
        let folder = tempfile::tempdir().unwrap();
        std::os::unix::fs::symlink("/bin/echo", folder.path().join("xdg-open")).unwrap();

        let address = Address::parse("https://example.org/$(a);b --c \"d\"").unwrap();
        let mut command = command_to_open(&address);
        assert_eq!(command.get_args().count(), 1);
        command.env("PATH", folder.path()).stdout(Stdio::piped());
        let printed = command.output().unwrap().stdout;
        assert_eq!(printed, b"https://example.org/$(a);b%20--c%20%22d%22\n");
    }
}
