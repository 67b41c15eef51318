//! VNC authentication, and the slowing of guesses.

use std::io;
use std::time::{Duration, Instant};

use des::Des;
use des::cipher::{BlockCipherEncrypt, KeyInit};

use super::Share;

/// The wait after a wrong guess starts at this, and doubles up to [`LONGEST_PENALTY`].
const FIRST_PENALTY: Duration = Duration::from_millis(500);
const LONGEST_PENALTY: Duration = Duration::from_secs(8);

const DES_BLOCK_BYTES: usize = 8;

/// The random bytes that a viewer must encrypt with the password, or the result of that.
pub(super) type Challenge = [u8; 16];

/// A password, in the form of the DES key that the protocol makes of it.
pub(super) struct Password {
    key: [u8; Share::PASSWORD_LENGTH],
}

impl Password {
    /// Returns `None` unless `text` is one or more printable ASCII characters.
    pub(super) fn new(text: &str) -> Option<Self> {
        let is_printable = text.bytes().all(|byte| matches!(byte, b' '..=b'~'));
        if text.is_empty() || !is_printable {
            return None;
        }

        // The key is the text, cut short or padded with zeros, with each byte's bits reversed.
        let mut key = [0; Share::PASSWORD_LENGTH];
        for (target, byte) in key.iter_mut().zip(text.bytes()) {
            *target = byte.reverse_bits();
        }
        Some(Self { key })
    }

    /// Returns what a viewer that knows the password sends back for `challenge`.
    pub(super) fn response_to(&self, mut challenge: Challenge) -> Challenge {
        let cipher = Des::new(&self.key.into());
        let (blocks, _) = challenge.as_chunks_mut::<DES_BLOCK_BYTES>();
        for block in blocks {
            cipher.encrypt_block(block.into());
        }
        challenge
    }
}

pub(super) fn random_bytes<const N: usize>() -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes).map_err(|error| io::Error::other(error.to_string()))?;
    Ok(bytes)
}

/// Returns a random password of the greatest length that counts.
pub(super) fn random() -> io::Result<String> {
    // There are 64, which divides 256, so each is equally likely. None is easily taken for another.
    const ALPHABET: &[u8; 64] = b"abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789+=_.:@%";

    let bytes: [u8; Share::PASSWORD_LENGTH] = random_bytes()?;
    let character_for = |byte: u8| char::from(ALPHABET[usize::from(byte) % ALPHABET.len()]);
    Ok(bytes.into_iter().map(character_for).collect())
}

/// Slows the guessing of passwords. After a wrong guess, no guess from anyone is judged for a
/// while. Holding back only the refusal would slow nobody: a guesser could hang up early, or use
/// many connections.
#[derive(Default)]
pub(super) struct Throttle {
    penalty: Duration,
    closed_until: Option<Instant>,
}

impl Throttle {
    pub(super) fn time_to_wait(&self, now: Instant) -> Duration {
        self.closed_until
            .map_or(Duration::ZERO, |until| until.saturating_duration_since(now))
    }

    pub(super) fn note_guess(&mut self, was_right: bool, now: Instant) {
        self.penalty = if was_right {
            Duration::ZERO
        } else {
            (self.penalty * 2).clamp(FIRST_PENALTY, LONGEST_PENALTY)
        };
        self.closed_until = Some(now + self.penalty);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_wrong_guess_doubles_the_wait_and_a_right_one_ends_it() {
        let mut throttle = Throttle::default();
        let now = Instant::now();
        let waits = [false, false, false, false, false, false, true, false].map(|was_right| {
            throttle.note_guess(was_right, now);
            throttle.time_to_wait(now).as_millis()
        });
        assert_eq!(waits, [500, 1000, 2000, 4000, 8000, 8000, 0, 500]);
    }

    #[test]
    fn random_passwords_differ_and_are_usable() {
        let first = random().unwrap();
        let second = random().unwrap();
        assert_ne!(first, second);
        assert_eq!(first.len(), 8);
        assert!(Password::new(&first).is_some());
    }
}
