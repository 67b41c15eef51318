//! How the pace of an animation changes as it goes.

/// The pace of an [`Animation`](super::Animation). The curves are cubic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Easing {
    /// The same speed throughout.
    Linear,
    /// Starts gently, as suits something that leaves.
    In,
    /// Ends gently, as suits something that arrives.
    Out,
    /// Starts and ends gently, as suits something that moves from one place to another.
    InOut,
}

impl Easing {
    /// Returns the fraction of the way that has been covered after the fraction `time` of the time.
    pub fn at(self, time: f64) -> f64 {
        let time = time.clamp(0.0, 1.0);
        let time_left = 1.0 - time;
        match self {
            Self::Linear => time,
            Self::In => time.powi(3),
            Self::Out => 1.0 - time_left.powi(3),
            Self::InOut if time < 0.5 => 4.0 * time.powi(3),
            Self::InOut => 1.0 - 4.0 * time_left.powi(3),
        }
    }
}
