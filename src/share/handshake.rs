//! The start of a connection, from the greeting to the password. Nothing of the window is sent
//! before that is right.

use std::io::{self, Write};
use std::net::TcpStream;

use super::guest::GuestId;
use super::hub::Hub;
use super::password::random_bytes;
use super::wire::{malformed, read, string_bytes};

/// The number of the one security type that is offered.
const VNC_AUTHENTICATION: u8 = 2;
// The results of authentication.
const ACCEPTED: u32 = 0;
const REFUSED: u32 = 1;

/// The version of RFB that a viewer speaks.
#[derive(Clone, Copy, PartialEq)]
enum Version {
    V3_3,
    V3_7,
    V3_8,
}

/// Asks for the password, and has `hub` make the connection a guest if it is right.
pub(super) fn authenticate(mut socket: &TcpStream, hub: &Hub, id: GuestId) -> io::Result<()> {
    let version = agree_on_version(socket)?;

    // In 3.3 the server dictates the security type. Later it offers a list, here of one.
    if version == Version::V3_3 {
        socket.write_all(&u32::from(VNC_AUTHENTICATION).to_be_bytes())?;
    } else {
        socket.write_all(&[1, VNC_AUTHENTICATION])?;
        let [chosen] = read(socket)?;
        if chosen != VNC_AUTHENTICATION {
            return refuse(socket, version, "a password is needed");
        }
    }

    let challenge = random_bytes()?;
    socket.write_all(&challenge)?;
    let response = read(socket)?;
    match hub.admit(id, challenge, response) {
        Ok(()) => socket.write_all(&ACCEPTED.to_be_bytes()),
        Err(reason) => refuse(socket, version, reason),
    }
}

fn agree_on_version(mut socket: &TcpStream) -> io::Result<Version> {
    socket.write_all(b"RFB 003.008\n")?;
    match &read(socket)? {
        b"RFB 003.008\n" => Ok(Version::V3_8),
        b"RFB 003.007\n" => Ok(Version::V3_7),
        // The RFC says to take any other version as 3.3.
        other if other.starts_with(b"RFB 003.") => Ok(Version::V3_3),
        _ => Err(malformed("not an RFB client")),
    }
}

/// Tells the viewer that it is refused, and returns an error. Only 3.8 can say why.
fn refuse(mut socket: &TcpStream, version: Version, reason: &str) -> io::Result<()> {
    let mut message = REFUSED.to_be_bytes().to_vec();
    if version == Version::V3_8 {
        message.extend(string_bytes(reason));
    }
    socket.write_all(&message)?;
    Err(io::Error::new(io::ErrorKind::PermissionDenied, reason))
}
