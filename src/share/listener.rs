use std::io;
use std::net::{TcpListener, TcpStream};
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
            if connection
                .and_then(|connection| welcome(connection, &hub))
                .is_err()
            {
                thread::sleep(PAUSE);
            }
        }
    };
    thread::Builder::new()
        .name("share listener".into())
        .spawn(accept_all)
        .map(drop)
}

fn welcome(connection: TcpStream, hub: &Arc<Hub>) -> io::Result<()> {
    let Some(id) = hub.add_stranger(connection.try_clone()?) else {
        return Ok(());
    };
    let shared = hub.clone();
    let serve = move || {
        // However the session ends, the remedy is the same.
        _ = session::serve(&connection, &shared, id);
        shared.disconnect(id);
    };
    thread::Builder::new()
        .name("share guest".into())
        .spawn(serve)
        .map(drop)
        .inspect_err(|_| hub.disconnect(id))
}
