//! Burbeck's method-list browser, on real source code and on the public API of `smalltalk-mvc`.

pub mod browser;
pub mod saving;
pub mod source;
