//! The renderings of SVG pictures that were drawn most recently.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::drawing::{Form, PixelRect};

/// The most pixels that all renderings together may have: 64 MB.
const MOST_PIXELS: usize = 16_000_000;
const MOST_RENDERINGS: usize = 1000;

/// The latest is at the front. One cache serves all pictures, so that its size is bounded however
/// many there are.
static RENDERINGS: Mutex<VecDeque<Rendering>> = Mutex::new(VecDeque::new());

/// What a rendering shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Key {
    pub picture: u64,
    /// The size of the whole picture, in device pixels.
    pub width: u32,
    pub height: u32,
    /// Which of those pixels were rendered.
    pub part: PixelRect,
}

struct Rendering {
    key: Key,
    form: Arc<Form>,
}

fn renderings() -> MutexGuard<'static, VecDeque<Rendering>> {
    RENDERINGS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Returns the rendering for `key`, which `render` makes if it is not at hand.
pub(super) fn get_or_render(key: Key, render: impl FnOnce() -> Form) -> Arc<Form> {
    let form = take(key).unwrap_or_else(|| Arc::new(render()));

    let mut renderings = renderings();
    let mut pixels = form.pixels().len();
    renderings.truncate(MOST_RENDERINGS - 1);
    renderings.retain(|older| {
        pixels += older.form.pixels().len();
        pixels <= MOST_PIXELS
    });
    renderings.push_front(Rendering {
        key,
        form: Arc::clone(&form),
    });
    form
}

fn take(key: Key) -> Option<Arc<Form>> {
    let mut renderings = renderings();
    let index = renderings.iter().position(|kept| kept.key == key)?;
    Some(renderings.remove(index)?.form)
}

/// Drops the renderings of a picture that has gone.
pub(super) fn forget(picture: u64) {
    renderings().retain(|kept| kept.key.picture != picture);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_oldest_renderings_make_room_and_the_latest_is_kept() {
        let key = |width| Key {
            picture: u64::MAX,
            width,
            height: 1,
            part: PixelRect::default(),
        };
        for width in 0..6 {
            get_or_render(key(width), || Form::new(2000, 2000));
        }
        assert!(take(key(1)).is_none());
        get_or_render(key(5), || unreachable!("it is in the cache"));
        forget(u64::MAX);
        assert!(take(key(5)).is_none());
    }
}
