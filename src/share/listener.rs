//! The thread that accepts connections, and starts a session for each.

use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use super::hub::Hub;
use super::session;

/// The pause after a connection that could not be served, perhaps for lack of descriptors or
/// threads. Trying again at once would spin.
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(100);
/// How long [`interrupt`] tries to reach the listener.
const INTERRUPT_TIMEOUT: Duration = Duration::from_secs(1);

pub(super) fn start(socket: TcpListener, hub: Arc<Hub>) -> io::Result<()> {
    thread::Builder::new()
        .name("share listener".into())
        .spawn(move || accept_until_closed(&socket, &hub))?;
    Ok(())
}

fn accept_until_closed(socket: &TcpListener, hub: &Arc<Hub>) {
    for connection in socket.incoming() {
        if hub.lock().is_closed {
            return;
        }
        let started = connection.and_then(|connection| start_session(connection, hub));
        if started.is_err() {
            thread::sleep(PAUSE_AFTER_FAILURE);
        }
    }
}

fn start_session(connection: TcpStream, hub: &Arc<Hub>) -> io::Result<()> {
    let Some(id) = hub.add_pending(connection.try_clone()?) else {
        return Ok(());
    };

    let session_hub = hub.clone();
    let serve = move || {
        // The error is ignored: however a session ends, its connection is dropped.
        _ = session::serve(&connection, &session_hub, id);
        session_hub.disconnect(id);
    };
    let builder = thread::Builder::new().name("share guest".into());
    if let Err(error) = builder.spawn(serve) {
        hub.disconnect(id);
        return Err(error);
    }
    Ok(())
}

/// Makes the listener at `address` notice that the hub has closed. Only a connection can end its
/// wait, so one is made, on another thread because the UI must not wait for it.
pub(super) fn interrupt(mut address: SocketAddr) {
    match address.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => address.set_ip(Ipv4Addr::LOCALHOST.into()),
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => address.set_ip(Ipv6Addr::LOCALHOST.into()),
        _ => {}
    }
    let connect = move || TcpStream::connect_timeout(&address, INTERRUPT_TIMEOUT);
    _ = thread::Builder::new().spawn(connect);
}
