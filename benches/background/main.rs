//! What the UI takes from background work, and the reverse: `cargo bench --bench background`.
//! It needs Linux with two cores, Xvfb, xdotool and taskset. docs/performance.md gives the method.

#[cfg(target_os = "linux")]
#[path = "../../tests/real_window/desktop.rs"]
#[allow(dead_code, reason = "shared with the tests")]
mod desktop;
#[cfg(target_os = "linux")]
mod measure;
#[cfg(target_os = "linux")]
mod program;
#[cfg(target_os = "linux")]
mod user;

fn main() {
    #[cfg(target_os = "linux")]
    measure::main();
    #[cfg(not(target_os = "linux"))]
    eprintln!("this benchmark needs Linux");
}
