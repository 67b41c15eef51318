//! Just enough of an RFB 3.8 client. It is written from the RFC, and shares no code with the
//! server.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::thread;

use des::cipher::{BlockCipherEncrypt, KeyInit};
use smalltalk_mvc::graphics::Form;
use smalltalk_mvc::share::Sharing;
use smalltalk_mvc::testing::Harness;
use xkeysym::key::{Control_L, Super_L};

use crate::support::SECOND;

pub const PASSWORD: &str = "sesame";

// Security types.
pub const NO_SECURITY: u8 = 1;
pub const VNC_AUTHENTICATION: u8 = 2;

// The buttons that are down, in a pointer message.
pub const NO_BUTTON: u8 = 0;
pub const LEFT_BUTTON: u8 = 1;
pub const MIDDLE_BUTTON: u8 = 2;

// The first byte of each kind of message.
const SET_ENCODINGS: u8 = 2;
const UPDATE_REQUEST: u8 = 3;
const KEY_EVENT: u8 = 4;
const POINTER_EVENT: u8 = 5;

// Encodings.
const RAW: i32 = 0;
const DESKTOP_SIZE: i32 = -223;
const CURSOR: i32 = -239;

/// Keeps the program running while `blocking` talks to it.
pub fn meanwhile<R: Send>(app: &mut Harness, blocking: impl FnOnce() -> R + Send) -> R {
    thread::scope(|scope| {
        let client = scope.spawn(blocking);
        app.wait_until(|_| client.is_finished());
        client.join().unwrap()
    })
}

fn read<const N: usize>(socket: &mut TcpStream) -> [u8; N] {
    let mut bytes = [0; N];
    socket.read_exact(&mut bytes).unwrap();
    bytes
}

fn read_vec(socket: &mut TcpStream, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    socket.read_exact(&mut bytes).unwrap();
    bytes
}

/// Reads `N` numbers of 16 bits.
fn read_words<const N: usize>(socket: &mut TcpStream) -> [u32; N] {
    std::array::from_fn(|_| u16::from_be_bytes(read(socket)).into())
}

/// Connects, agrees to the server's version, and chooses `security_type`.
pub fn greet(address: SocketAddr, security_type: u8) -> TcpStream {
    let mut socket = TcpStream::connect(address).unwrap();
    socket.set_read_timeout(Some(SECOND * 30)).unwrap();
    socket.set_nodelay(true).unwrap();

    let version: [u8; 12] = read(&mut socket);
    socket.write_all(&version).unwrap();

    let offer = read(&mut socket);
    assert_eq!(
        offer,
        [1, VNC_AUTHENTICATION],
        "a password is the only way in"
    );
    socket.write_all(&[security_type]).unwrap();
    socket
}

/// Reads the server's challenge, and sends it back encrypted with `password`.
pub fn answer_challenge(socket: &mut TcpStream, password: &str) {
    let mut key = [0; 8];
    for (target, byte) in key.iter_mut().zip(password.bytes()) {
        *target = byte.reverse_bits();
    }
    let cipher = des::Des::new(&key.into());

    let challenge: [[u8; 8]; 2] = [read(socket), read(socket)];
    for mut block in challenge {
        cipher.encrypt_block((&mut block).into());
        socket.write_all(&block).unwrap();
    }
}

/// A shape from the Cursor pseudo-encoding.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub hot_spot: (u32, u32),
    /// `#` is black, `o` is white and `.` is transparent.
    pub rows: Vec<String>,
}

/// Reads a shape's pixels, and then the mask with a bit for each that shows.
fn read_shape(socket: &mut TcpStream, hot_spot: (u32, u32), width: usize, height: usize) -> Shape {
    let pixels: Vec<[u8; 4]> = (0..width * height).map(|_| read(socket)).collect();

    let mut rows = Vec::new();
    for pixel_row in pixels.chunks(width) {
        let mask = read_vec(socket, width.div_ceil(8));
        let mut row = String::new();
        for (x, pixel) in pixel_row.iter().enumerate() {
            let is_opaque = mask[x / 8] & (0x80 >> (x % 8)) != 0;
            let symbol = match pixel {
                _ if !is_opaque => '.',
                [0, 0, 0, _] => '#',
                [255, 255, 255, _] => 'o',
                _ => panic!("{pixel:?} is neither black nor white"),
            };
            row.push(symbol);
        }
        rows.push(row);
    }
    Shape { hot_spot, rows }
}

/// A guest's viewer.
pub struct Client {
    pub socket: TcpStream,
    /// The window's name, as the server gave it.
    pub name: String,
    /// The pixels that it has been sent.
    pub screen: Form,
    /// The pointer's shape that it was last sent.
    pub shape: Option<Shape>,
}

/// Joining.
impl Client {
    /// Joins as a viewer that can follow a change of size, and cannot draw the pointer.
    pub fn join(app: &mut Harness, sharing: &Sharing) -> Self {
        meanwhile(app, || {
            let mut socket = greet(sharing.address(), VNC_AUTHENTICATION);
            answer_challenge(&mut socket, PASSWORD);
            assert_eq!(read(&mut socket), [0; 4], "the password is accepted");

            let allows_other_guests = 1;
            socket.write_all(&[allows_other_guests]).unwrap();
            let [width, height] = read_words(&mut socket);
            let _pixel_format: [u8; 16] = read(&mut socket);
            let name_length = u32::from_be_bytes(read(&mut socket));
            let name = read_vec(&mut socket, name_length as usize);

            let mut client = Self {
                socket,
                name: String::from_utf8(name).unwrap(),
                screen: Form::new(width, height),
                shape: None,
            };
            client.set_encodings(&[DESKTOP_SIZE]);
            client
        })
    }

    /// Tells the server that this viewer can draw the pointer.
    pub fn ask_for_shapes(&mut self) -> &mut Self {
        self.set_encodings(&[DESKTOP_SIZE, CURSOR])
    }

    fn set_encodings(&mut self, encodings: &[i32]) -> &mut Self {
        let mut message = vec![SET_ENCODINGS, 0, 0, encodings.len() as u8];
        for encoding in encodings {
            message.extend(encoding.to_be_bytes());
        }
        self.send(&message)
    }

    pub fn send(&mut self, message: &[u8]) -> &mut Self {
        self.socket.write_all(message).unwrap();
        self
    }
}

/// Input.
impl Client {
    pub fn pointer(&mut self, buttons: u8, x: u16, y: u16) -> &mut Self {
        let message = [[POINTER_EVENT, buttons], x.to_be_bytes(), y.to_be_bytes()];
        self.send(message.as_flattened())
    }

    pub fn click(&mut self, x: u16, y: u16) -> &mut Self {
        self.pointer(LEFT_BUTTON, x, y).pointer(NO_BUTTON, x, y)
    }

    fn key_down(&mut self, keysym: u32) -> &mut Self {
        self.send([[KEY_EVENT, 1, 0, 0], keysym.to_be_bytes()].as_flattened())
    }

    fn key_up(&mut self, keysym: u32) -> &mut Self {
        self.send([[KEY_EVENT, 0, 0, 0], keysym.to_be_bytes()].as_flattened())
    }

    /// Presses and releases each key in turn.
    pub fn keysyms(&mut self, keysyms: &[u32]) -> &mut Self {
        for &keysym in keysyms {
            self.key_down(keysym).key_up(keysym);
        }
        self
    }

    pub fn key(&mut self, character: char) -> &mut Self {
        self.keysyms(&[character.into()])
    }

    pub fn shortcut(&mut self, letter: char) -> &mut Self {
        let command = if cfg!(target_os = "macos") {
            Super_L
        } else {
            Control_L
        };
        self.key_down(command).key(letter).key_up(command)
    }
}

/// Updates.
impl Client {
    /// Asks for an update with every pixel.
    pub fn ask_for_all(&mut self) {
        self.send(&[UPDATE_REQUEST, 0, 0, 0, 0, 0, 255, 255, 255, 255]);
    }

    /// Asks for an update with what has changed, once something has.
    pub fn ask_for_changes(&mut self) {
        self.send(&[UPDATE_REQUEST, 1, 0, 0, 0, 0, 255, 255, 255, 255]);
    }

    /// Waits for an update, and applies it.
    pub fn read_update(&mut self) {
        let [_kind, rectangle_count] = read_words(&mut self.socket);
        for _ in 0..rectangle_count {
            let [left, top, width, height] = read_words(&mut self.socket);
            match i32::from_be_bytes(read(&mut self.socket)) {
                RAW => self.read_pixels(left, top, width, height),
                DESKTOP_SIZE => self.screen = Form::new(width, height),
                CURSOR => {
                    let hot_spot = (left, top);
                    let socket = &mut self.socket;
                    let shape = read_shape(socket, hot_spot, width as usize, height as usize);
                    self.shape = Some(shape);
                }
                other => panic!("the encoding {other} was not asked for"),
            }
        }
    }

    fn read_pixels(&mut self, left: u32, top: u32, width: u32, height: u32) {
        let bytes = read_vec(&mut self.socket, (width * height * 4) as usize);
        let (pixels, _) = bytes.as_chunks();
        let screen_width = self.screen.width();
        for (index, &[blue, green, red, _]) in (0..).zip(pixels) {
            let x = left + index % width;
            let y = top + index / width;
            let color = u32::from_le_bytes([blue, green, red, u8::MAX]);
            self.screen.pixels_mut()[(y * screen_width + x) as usize] = color;
        }
    }

    /// Waits until the program has had all that was sent so far. Messages are read in order, so
    /// once an update comes, all before its request has reached the UI.
    pub fn catch_up(&mut self, app: &mut Harness) -> &mut Self {
        self.ask_for_all();
        meanwhile(app, || self.read_update());
        app.advance(SECOND);
        self
    }

    /// Checks that one update gives this viewer the window's pixels. After the first, it asks only
    /// for what has changed.
    #[track_caller]
    pub fn assert_sees(&mut self, app: &mut Harness) {
        let is_blank = self.screen.pixels()[0] == 0;
        if is_blank {
            self.ask_for_all();
        } else {
            self.ask_for_changes();
        }
        app.advance(SECOND);
        meanwhile(app, || self.read_update());
        assert_eq!(self.screen, app.screenshot());
    }
}
