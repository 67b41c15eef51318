//! Shares one window over RFB (RFC 6143), so that any VNC viewer can join.

// The protocol is written here because the server crates that exist each lack something that
// matters: rustvncserver 2.2 listens on every address and queues input without limit, and rfb2 0.1
// checks no password.
//
// One thread accepts, and each guest has one that reads and one that writes. They meet the UI
// only at the `Hub`, whose lock is never held across I/O. The UI's side of that is the relay.

mod compose;
mod cursors;
mod guest;
mod handshake;
mod hub;
mod input;
mod listener;
mod messages;
mod password;
mod pixels;
mod relay;
mod session;
mod updates;
mod wire;

use std::io;
use std::net::{IpAddr, Ipv4Addr, SocketAddr, TcpListener};
use std::sync::Arc;

use mvc_core::ViewRef;
use mvc_core::host::Mirror;

use self::hub::Hub;
use self::password::Password;

/// The port that viewers try unless they are told another.
const DEFAULT_PORT: u16 = 5900;

/// Shares a window with people on other machines. They see and touch that window, its menus and its
/// prompts, and nothing else. It needs the cargo feature `share`.
///
/// ```no_run
/// # use smalltalk_mvc::share::{Share, ShareError};
/// # use smalltalk_mvc::views::ViewRef;
/// fn invite(top: ViewRef<'_>) -> Result<(), ShareError> {
///     let password = Share::random_password()?;
///     let sharing = Share::new(&password).port(5901).with_control().start(top)?;
///     println!("join {} with the password {password}", sharing.address());
///     Ok(())
/// }
/// ```
///
/// RFB is **not encrypted**. So by default only this machine can connect, and a guest elsewhere
/// comes through an SSH tunnel.
#[must_use]
pub struct Share {
    password: String,
    address: SocketAddr,
    grants_control: bool,
}

/// A window that is being shared, until it closes or this is [stopped](Self::stop). Dropping this
/// stops nothing.
#[derive(Clone)]
pub struct Sharing(Arc<Hub>);

/// Why a window could not be shared.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ShareError {
    /// The password is empty, or is not all printable ASCII. Viewers do not agree on how to send
    /// other characters.
    #[error("the password must be one or more printable ASCII characters")]
    BadPassword,
    /// The view is in no open window.
    #[error("open the window before sharing it")]
    NotOpen,
    /// A window on a desktop cannot be shared without what lies around it.
    #[error(
        "a window on a desktop cannot be shared alone: share `Desktop::background`, \
         which shows them all"
    )]
    OnDesktop,
    /// The address is taken, or is not this machine's.
    #[error("cannot listen on {0}: {1}")]
    Listen(SocketAddr, #[source] io::Error),
    /// The system would not give random numbers or a thread.
    #[error("cannot share: {0}")]
    System(#[from] io::Error),
}

impl Share {
    /// RFB uses only so many characters of a password, and ignores the rest.
    pub const PASSWORD_LENGTH: usize = 8;

    /// Returns settings for guests who know `password`: view-only, on port 5900 of the loopback
    /// address.
    pub fn new(password: impl Into<String>) -> Self {
        Self {
            password: password.into(),
            address: (Ipv4Addr::LOCALHOST, DEFAULT_PORT).into(),
            grants_control: false,
        }
    }

    /// Returns a password from the system's random numbers.
    pub fn random_password() -> Result<String, ShareError> {
        Ok(password::random()?)
    }

    /// Listens on `port`. With 0 the system chooses one.
    pub fn port(mut self, port: u16) -> Self {
        self.address.set_port(port);
        self
    }

    /// Listens on `address` in place of loopback. Anyone on the way can then read the pixels and
    /// keys.
    pub fn address(mut self, address: impl Into<IpAddr>) -> Self {
        self.address.set_ip(address.into());
        self
    }

    /// Lets guests use the mouse and the keyboard.
    pub fn with_control(self) -> Self {
        Self {
            grants_control: true,
            ..self
        }
    }

    /// Starts sharing the window that `view` shows in.
    pub fn start<V>(self, view: ViewRef<'_, V>) -> Result<Sharing, ShareError> {
        let password = Password::new(&self.password).ok_or(ShareError::BadPassword)?;
        let top = view.top_view();
        if top.desktop_window().is_some() {
            return Err(ShareError::OnDesktop);
        }
        let mirror = Mirror::of(top).ok_or(ShareError::NotOpen)?;
        let options = top.window_options().ok_or(ShareError::NotOpen)?;

        let socket = TcpListener::bind(self.address)
            .map_err(|error| ShareError::Listen(self.address, error))?;
        let hub = Arc::new(Hub::new(socket.local_addr()?, options.label, password));
        hub.set_control(self.grants_control);
        listener::start(socket, hub.clone())?;
        relay::start(top, mirror, hub.clone());
        Ok(Sharing(hub))
    }
}

impl Sharing {
    /// Where guests connect.
    pub fn address(&self) -> SocketAddr {
        self.0.address
    }

    /// How many guests have given the password and are still here.
    pub fn guest_count(&self) -> usize {
        self.0.lock().guests.len()
    }

    /// Grants control to all guests, or takes it back.
    pub fn set_control(&self, granted: bool) {
        self.0.set_control(granted);
    }

    /// Disconnects all guests and stops listening.
    pub fn stop(&self) {
        self.0.close();
    }
}
