//! The types of number that a slider can show.

/// What a [`SliderView`](crate::SliderView) can show: `f32`, `f64`, or an integer of up to 64 bits.
pub trait Number: sealed::Convert + Copy + 'static {}

mod sealed {
    /// Converts to and from the `f64` that a slider works in.
    pub trait Convert {
        /// The least difference between two values, for a whole number.
        const STEP: Option<f64>;
        fn to_f64(self) -> f64;
        fn from_f64(value: f64) -> Self;
    }
}

/// Implements [`Number`] for types that have the same step, and the same way to round.
macro_rules! numbers {
    ($step:expr, $round:expr, $($number:ty)*) => {$(
        impl Number for $number {}

        impl sealed::Convert for $number {
            const STEP: Option<f64> = $step;

            #[allow(clippy::cast_lossless, reason = "only some of the types have a `From`")]
            fn to_f64(self) -> f64 {
                self as f64
            }

            fn from_f64(value: f64) -> Self {
                $round(value) as Self
            }
        }
    )*};
}

numbers!(None, std::convert::identity, f32 f64);
numbers!(Some(1.0), f64::round, i8 i16 i32 i64 isize u8 u16 u32 u64 usize);
