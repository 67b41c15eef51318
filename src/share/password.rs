//! VNC authentication, and the slowing of guesses.

use std::io;
use std::time::{Duration, Instant};

use des::Des;
use des::cipher::{BlockCipherEncrypt, KeyInit};

use super::Share;

const FIRST_PENALTY: Duration = Duration::from_millis(500);
const LONGEST_PENALTY: Duration = Duration::from_secs(8);

pub(super) type Challenge = [u8; 16];

pub(super) struct Password([u8; Share::PASSWORD_LENGTH]);

impl Password {
    pub(super) fn new(text: &str) -> Option<Self> {
        let is_usable = !text.is_empty() && text.bytes().all(|byte| matches!(byte, b' '..=b'~'));
        // The protocol's DES key has each byte's bits the other way round.
        is_usable.then(|| {
            Self(std::array::from_fn(|index| {
                text.as_bytes()
                    .get(index)
                    .map_or(0, |byte| byte.reverse_bits())
            }))
        })
    }

    pub(super) fn response_to(&self, mut challenge: Challenge) -> Challenge {
        let cipher = Des::new(&self.0.into());
        for block in challenge.as_chunks_mut::<8>().0 {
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

pub(super) fn random() -> io::Result<String> {
    // 64 of them, so that each is equally likely, with none that are easily confused.
    const ALPHABET: &[u8; 64] = b"abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789+=_.:@%";
    Ok(random_bytes::<{ Share::PASSWORD_LENGTH }>()?
        .iter()
        .map(|byte| char::from(ALPHABET[usize::from(byte % 64)]))
        .collect())
}

/// After a wrong guess, no guess from anyone is judged for a while. Holding back only the refusal
/// would slow nobody: a guesser could hang up early, or use many connections.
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
        let (mut throttle, now) = (Throttle::default(), Instant::now());
        let waits = [false, false, false, false, false, false, true, false].map(|was_right| {
            throttle.note_guess(was_right, now);
            throttle.time_to_wait(now).as_millis()
        });
        assert_eq!(waits, [500, 1000, 2000, 4000, 8000, 8000, 0, 500]);
    }

    #[test]
    fn random_passwords_differ_and_are_usable() {
        let (first, second) = (random().unwrap(), random().unwrap());
        assert!(first != second && first.len() == 8 && Password::new(&first).is_some());
    }
}
