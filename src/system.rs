use mvc_controllers::{ControlManager, install_default_controllers};
use mvc_core::Fault;
use mvc_core::host::{Clock, Runtime};

use crate::tools::Notifiers;

/// What every host runs: the runtime, with the stock controllers and the notifier.
pub(crate) struct System {
    pub runtime: Runtime,
    notifiers: Notifiers,
}

impl System {
    pub(crate) fn new(clock: Clock) -> Self {
        let runtime = Runtime::new(clock, ControlManager);
        install_default_controllers(runtime.ui());
        Self { runtime, notifiers: Notifiers::default() }
    }

    /// Opens a notifier for what has gone wrong since the last call, and answers what that was.
    pub(crate) fn notify_faults(&mut self) -> Vec<Fault> {
        let faults = self.runtime.take_faults();
        faults.iter().for_each(|fault| self.notifiers.open(self.runtime.ui(), fault));
        faults
    }
}
