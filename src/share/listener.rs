use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use super::hub::Hub;
use super::session;

const PAUSE: Duration = Duration::from_millis(100);

pub(super) fn start(socket: TcpListener, hub: Arc<Hub>) -> io::Result<()> {
    let accept_all = move || {
        for connection in socket.incoming().take_while(|_| !hub.lock().is_closed) {
            // Out of descriptors or threads, perhaps. Trying again at once would spin.
            if connection.and_then(|connection| welcome(connection, &hub)).is_err() {
                thread::sleep(PAUSE);
            }
        }
    };
    thread::Builder::new().name("share listener".into()).spawn(accept_all).map(drop)
}

fn welcome(connection: TcpStream, hub: &Arc<Hub>) -> io::Result<()> {
    let Some(id) = hub.add_stranger(connection.try_clone()?) else { return Ok(()) };
    let shared = hub.clone();
    let serve = move || {
        // However the session ends, the remedy is the same.
        _ = session::serve(&connection, &shared, id);
        shared.disconnect(id);
    };
    thread::Builder::new().name("share guest".into()).spawn(serve).map(drop).inspect_err(|_| hub.disconnect(id))
}

/// Only a connection can end the listener's wait. The UI must not wait for that.
pub(super) fn interrupt(mut address: SocketAddr) {
    match address.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => address.set_ip(Ipv4Addr::LOCALHOST.into()),
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => address.set_ip(Ipv6Addr::LOCALHOST.into()),
        _ => {}
    }
    _ = thread::Builder::new().spawn(move || TcpStream::connect_timeout(&address, PAUSE * 10));
}
