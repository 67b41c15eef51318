//! Tracing messages, and catching the classic mistakes.

use mvc_core::host::{Tap, tracer};

use super::{Harness, Trace};

/// Traces and mistakes.
impl Harness {
    /// Runs `script`, and returns the messages that the program sent meanwhile, as the tracer would
    /// show them.
    pub fn trace(&mut self, script: impl FnOnce(&mut Self)) -> Trace {
        let tap = Tap::new(self.settle().ui());
        script(self);
        self.settle();
        Trace::new(tap.take())
    }

    /// Sets whether a stale view, and a controller that never gives control back, are
    /// [faults](Self::take_faults). By default they are. Looking for them displays some views once
    /// more, so switch it off to time or count that.
    pub fn set_catching_mistakes(&mut self, is_on: bool) -> &mut Self {
        if self.catches_mistakes != is_on {
            self.catches_mistakes = is_on;
            tracer::watch_for_mistakes(self.ui(), is_on);
        }
        self
    }
}
