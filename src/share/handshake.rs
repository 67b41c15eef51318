//! From the greeting to the password. Nothing of the window is sent before that is right.

use std::io::{self, Read, Write};
use std::net::TcpStream;

use super::hub::{GuestId, Hub};
use super::password::random_bytes;

const VNC_AUTHENTICATION: u8 = 2;

pub(super) fn read<const N: usize>(mut from: impl Read) -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    from.read_exact(&mut bytes).map(|()| bytes)
}

pub(super) fn malformed(what: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, what)
}

pub(super) fn authenticate(mut socket: &TcpStream, hub: &Hub, id: GuestId) -> io::Result<()> {
    socket.write_all(b"RFB 003.008\n")?;
    let minor_version = match &read(socket)? {
        b"RFB 003.008\n" => 8,
        b"RFB 003.007\n" => 7,
        // The RFC says to take any other version as 3.3.
        other if other.starts_with(b"RFB 003.") => 3,
        _ => return Err(malformed("not an RFB client")),
    };
    if minor_version == 3 {
        socket.write_all(&u32::from(VNC_AUTHENTICATION).to_be_bytes())?;
    } else {
        socket.write_all(&[1, VNC_AUTHENTICATION])?;
        if read(socket)? != [VNC_AUTHENTICATION] {
            return refuse(socket, minor_version, "a password is needed");
        }
    }
    let challenge = random_bytes()?;
    socket.write_all(&challenge)?;
    match hub.admit(id, challenge, read(socket)?) {
        Ok(()) => socket.write_all(&0_u32.to_be_bytes()),
        Err(reason) => refuse(socket, minor_version, reason),
    }
}

fn refuse(mut socket: &TcpStream, minor_version: u8, reason: &str) -> io::Result<()> {
    let explanation = if minor_version == 8 {
        counted(reason)
    } else {
        Vec::new()
    };
    socket.write_all(&[&1_u32.to_be_bytes()[..], &explanation].concat())?;
    Err(io::Error::new(io::ErrorKind::PermissionDenied, reason))
}

/// A string after its length.
pub(super) fn counted(text: &str) -> Vec<u8> {
    [&(text.len() as u32).to_be_bytes(), text.as_bytes()].concat()
}
