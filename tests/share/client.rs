//! Just enough of an RFB 3.8 client.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::thread;

use des::cipher::{BlockCipherEncrypt, KeyInit};
use smalltalk_mvc::graphics::Form;
use smalltalk_mvc::share::Sharing;
use smalltalk_mvc::testing::Harness;

use crate::support::SECOND;

pub const PASSWORD: &str = "sesame";

/// Keeps the program running while `blocking` talks to it.
pub fn meanwhile<R: Send>(app: &mut Harness, blocking: impl FnOnce() -> R + Send) -> R {
    thread::scope(|scope| {
        let talker = scope.spawn(blocking);
        app.wait_until(|_| talker.is_finished());
        talker.join().unwrap()
    })
}

fn read<const N: usize>(socket: &mut TcpStream) -> [u8; N] {
    let mut bytes = [0; N];
    socket.read_exact(&mut bytes).unwrap();
    bytes
}

fn read_words<const N: usize>(socket: &mut TcpStream) -> [u32; N] {
    [(); N].map(|()| u16::from_be_bytes(read(socket)).into())
}

pub fn greet(address: SocketAddr, security_type: u8) -> TcpStream {
    let mut socket = TcpStream::connect(address).unwrap();
    socket.set_read_timeout(Some(SECOND * 30)).unwrap();
    socket.set_nodelay(true).unwrap();
    let version: [u8; 12] = read(&mut socket);
    socket.write_all(&version).unwrap();
    assert_eq!(read(&mut socket), [1, 2], "a password is the only way in");
    socket.write_all(&[security_type]).unwrap();
    socket
}

pub fn answer_challenge(socket: &mut TcpStream, password: &str) {
    let key: [u8; 8] =
        std::array::from_fn(|index| password.as_bytes().get(index).unwrap_or(&0).reverse_bits());
    for mut half in [read::<8>(socket), read(socket)] {
        des::Des::new(&key.into()).encrypt_block((&mut half).into());
        socket.write_all(&half).unwrap();
    }
}

/// A shape from the Cursor pseudo-encoding.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub hot_spot: (u32, u32),
    /// `#` is black, `o` is white and `.` is transparent.
    pub rows: Vec<String>,
}

fn read_shape(socket: &mut TcpStream, hot_spot: (u32, u32), width: usize, height: usize) -> Shape {
    let pixels: Vec<_> = (0..width * height).map(|_| read::<4>(socket)).collect();
    let mut rows = Vec::new();
    for row in pixels.chunks(width) {
        let mut mask = vec![0; width.div_ceil(8)];
        socket.read_exact(&mut mask).unwrap();
        let mark = |(x, pixel): (usize, &[u8; 4])| match pixel {
            _ if mask[x / 8] & (0x80 >> (x % 8)) == 0 => '.',
            [0, 0, 0, _] => '#',
            [255, 255, 255, _] => 'o',
            _ => panic!("{pixel:?} is neither black nor white"),
        };
        rows.push(row.iter().enumerate().map(mark).collect());
    }
    Shape { hot_spot, rows }
}

pub struct Client {
    pub socket: TcpStream,
    pub name: String,
    pub screen: Form,
    pub shape: Option<Shape>,
}

impl Client {
    pub fn join(app: &mut Harness, sharing: &Sharing) -> Self {
        meanwhile(app, || {
            let mut socket = greet(sharing.address(), 2);
            answer_challenge(&mut socket, PASSWORD);
            assert_eq!(read(&mut socket), [0; 4]);
            socket.write_all(&[1]).unwrap();
            let ([width, height], _format) = (read_words(&mut socket), read::<16>(&mut socket));
            let mut name = vec![0; u32::from_be_bytes(read(&mut socket)) as usize];
            socket.read_exact(&mut name).unwrap();
            socket
                .write_all(&[&[2, 0, 0, 1][..], &(-223_i32).to_be_bytes()].concat())
                .unwrap();
            Self {
                socket,
                name: String::from_utf8(name).unwrap(),
                screen: Form::new(width, height),
                shape: None,
            }
        })
    }

    /// Tells the server that this viewer can draw the pointer.
    pub fn ask_for_shapes(&mut self) -> &mut Self {
        self.socket
            .write_all(
                &[
                    [2, 0, 0, 2],
                    (-223_i32).to_be_bytes(),
                    (-239_i32).to_be_bytes(),
                ]
                .concat(),
            )
            .unwrap();
        self
    }

    pub fn pointer(&mut self, buttons: u8, x: u16, y: u16) -> &mut Self {
        self.socket
            .write_all(&[[5, buttons], x.to_be_bytes(), y.to_be_bytes()].concat())
            .unwrap();
        self
    }

    pub fn click(&mut self, x: u16, y: u16) -> &mut Self {
        self.pointer(1, x, y).pointer(0, x, y)
    }

    pub fn keysym(&mut self, is_down: bool, keysym: u32) -> &mut Self {
        self.socket
            .write_all(&[[4, is_down.into(), 0, 0], keysym.to_be_bytes()].concat())
            .unwrap();
        self
    }

    pub fn key(&mut self, character: char) -> &mut Self {
        self.keysym(true, character.into())
            .keysym(false, character.into())
    }

    pub fn keysyms(&mut self, keysyms: &[u32]) -> &mut Self {
        for &keysym in keysyms {
            self.keysym(true, keysym).keysym(false, keysym);
        }
        self
    }

    pub fn shortcut(&mut self, letter: char) -> &mut Self {
        let command = if cfg!(target_os = "macos") {
            0xffeb
        } else {
            0xffe3
        };
        self.keysym(true, command)
            .key(letter)
            .keysym(false, command)
    }

    pub fn ask(&mut self, is_incremental: bool) {
        self.socket
            .write_all(&[3, is_incremental.into(), 0, 0, 0, 0, 255, 255, 255, 255])
            .unwrap();
    }

    pub fn read_update(&mut self) {
        let [_, rectangles] = read_words(&mut self.socket);
        for _ in 0..rectangles {
            let [left, top, width, height, _, encoding] = read_words(&mut self.socket);
            if encoding as i16 == -239 {
                self.shape = Some(read_shape(
                    &mut self.socket,
                    (left, top),
                    width as usize,
                    height as usize,
                ));
                continue;
            }
            if encoding != 0 {
                self.screen = Form::new(width, height);
                continue;
            }
            let mut bytes = vec![0; (width * height * 4) as usize];
            self.socket.read_exact(&mut bytes).unwrap();
            let stride = self.screen.width();
            for (pixel, index) in bytes.chunks(4).zip(0..) {
                let at = (top + index / width) * stride + left + index % width;
                self.screen.pixels_mut()[at as usize] =
                    u32::from_le_bytes([pixel[0], pixel[1], pixel[2], 255]);
            }
        }
    }

    /// Messages are read in order, so once an update comes, all before its request has reached the
    /// UI.
    pub fn catch_up(&mut self, app: &mut Harness) -> &mut Self {
        self.ask(false);
        meanwhile(app, || self.read_update());
        app.advance(SECOND);
        self
    }

    /// After the first, it asks only for what has changed.
    #[track_caller]
    pub fn assert_sees(&mut self, app: &mut Harness) {
        self.ask(self.screen.pixels()[0] != 0);
        app.advance(SECOND);
        meanwhile(app, || self.read_update());
        assert_eq!(self.screen, app.screenshot());
    }
}
